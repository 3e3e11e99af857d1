package org.pulsewright.ui.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

class MapModelTest extends FxTest {
  private Workspace workspace;
  private MapModel model;
  private final BooleanProperty showing = new SimpleBooleanProperty(true);

  @BeforeEach
  void showASquarePulse() {
    workspace = workspaceOn(InspectProblems.SPEC);
    model = onFx(() -> new MapModel(workspace));
    doFx(() -> model.addViewer(showing));
    InspectProblems.add(workspace, "square", 1);
  }

  private FidelityMap map() {
    awaitIdle(workspace);
    return onFx(() -> model.maps().get(0).value());
  }

  @Test
  void aDragGetsEstimatesAndItsEndTheExactMap() {
    assertThat(map().estimate()).isFalse();

    doFx(() -> workspace.handEdits().preview(InspectProblems.square(0.8)));
    assertThat(map().estimate()).isTrue();
    assertThat(map().at(0, 0)).isCloseTo(InspectProblems.fidelity(0.8, 0, 0, 0), within(1e-3));

    doFx(() -> workspace.handEdits().commit("drag", InspectProblems.square(0.7)));
    assertThat(map().estimate()).isFalse();
    assertThat(map().at(0, 0)).isCloseTo(InspectProblems.fidelity(0.7, 0, 0, 0), within(1e-5));
  }

  @Test
  void anyUncertaintyGivesACurveWithTheOthersHeld() {
    doFx(
        () -> {
          model.choose(now -> now.withX("offset").withY(""));
          model.hold("gain", 0.04);
        });

    assertThat(map().region().y()).isEmpty();
    assertThat(map().at(Unit.MHZ.toInternal(2), 0))
        .isCloseTo(InspectProblems.fidelity(1, 0, 4, 2), within(1e-5));
  }

  @Test
  void theMapFollowsAnOptimisationAndEndsExact() {
    List<Boolean> estimates = new ArrayList<>();
    doFx(
        () -> {
          workspace.runs().selectNone();
          model
              .results()
              .resultsProperty()
              .subscribe(all -> all.forEach(one -> estimates.add(one.value().estimate())));
          workspace.optimiser().start("", InspectProblems.SPEC, InitialGuess.RANDOM);
        });

    FidelityMap map = map();
    assertThat(estimates).startsWith(true).endsWith(false);
    assertThat(map.at(0, 0))
        .isCloseTo(
            onFx(() -> workspace.runs().selected().flatMap(Run::result)).orElseThrow().fidelity(),
            within(1e-5));
  }

  @Test
  void comparedCurvesGiveTheirWidths() {
    doFx(() -> workspace.runs().selected().orElseThrow().tickedProperty().set(true));
    InspectProblems.add(workspace, "three turns", 3);
    doFx(
        () -> {
          model.choose(now -> now.withX("gain").withY(""));
          model.setLevels("0.99");
        });
    awaitIdle(workspace);

    // F = cos²(nπε/2) stays above 0.99 over a width of 4 asin(0.1) / nπ.
    assertThat(onFx(() -> MapFigures.of(model, model.maps())).map().plots().get(0).note())
        .isEqualTo("Width at 0.99: 12.8 % (square), 4.25 % (three turns, 0.333×)");
  }

  @Test
  void choosingTheOtherAxisSwapsThem() {
    doFx(() -> model.choose(now -> now.withX("gain")));

    assertThat(map().region().axes()).extracting(MapAxis::uncertainty).containsExactly(1, 0);
  }

  @Test
  void aRangeWithAUnitMovesTheAxesOfThatKind() {
    doFx(() -> model.choose(now -> now.withReach(MapChoice.Reach.parse("20 %"))));

    assertThat(map().region().axes())
        .extracting(MapAxis::max)
        .containsExactly(5 * Unit.MHZ.toInternal(1), 0.2);
    assertThatThrownBy(() -> MapChoice.Reach.parse("0σ")).hasMessageContaining("above 0");
    assertThatThrownBy(() -> model.setLevels("0.99, 99")).hasMessageContaining("between 0 and 1");
  }

  @Test
  void aRunWithoutTheAxesIsLeftOutByName() {
    ProblemSpec other = InspectProblems.SPEC.remove(Section.UNCERTAINTY, 0);
    doFx(
        () -> {
          Run first = workspace.runs().selected().orElseThrow();
          workspace
              .runs()
              .add("other", other, other.resolve(), InspectProblems.square(1))
              .tickedProperty()
              .set(true);
          workspace.runs().select(first);
        });
    awaitIdle(workspace);

    Figure figure = onFx(() -> MapFigures.of(model, model.maps())).map();
    assertThat(figure.plots()).hasSize(1);
    assertThat(figure.plots().get(0).note()).startsWith("No such axes in other.");
  }

  @Test
  void nothingIsComputedWhileHiddenOrPaused() {
    FidelityMap before = map();
    doFx(() -> model.results().pausedProperty().set(true));
    doFx(() -> model.hold("offset", 0.01));
    assertThat(map()).isSameAs(before);
    assertThat(onFx(() -> MapFigures.of(model, model.maps())).map().plots().get(0).note())
        .startsWith("Paused");

    doFx(
        () -> {
          showing.set(false);
          model.results().pausedProperty().set(false);
          assertThat(model.results().slot().busyProperty().get()).isFalse();
          showing.set(true);
        });
    assertThat(map().region().rest()).containsExactly(0.0, 0.0, 0.01);

    doFx(() -> model.results().pausedProperty().set(true));
    InspectProblems.add(workspace, "another", 1);
    assertThat(map().estimate()).isFalse();
  }

  @Test
  void aRangeMayBeATime() {
    assertThat(MapChoice.Reach.parse("±0.2 ns"))
        .isEqualTo(new MapChoice.Reach(0.2, Optional.of(Unit.Kind.TIME)));
  }
}
