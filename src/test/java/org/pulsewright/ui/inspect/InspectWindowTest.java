package org.pulsewright.ui.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.ui.inspect.InspectProblems.fidelity;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.PressingTest;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.workspace.Run;

class InspectWindowTest extends PressingTest {
  private Point2D screen(String pane, double x, double y) {
    PlotPane plot = lookup("#" + pane).queryAs(PlotPane.class);
    return onFx(() -> plot.toScreen(0, 0, x, y));
  }

  private Mark.HeatMap heat(int plot) {
    return figure("map").plots().get(plot).marks(Mark.HeatMap.class).get(0);
  }

  private void assertMapIsRabis(int plot, double turns, double offset) {
    Mark.HeatMap heat = heat(plot);
    for (int i = 0; i < heat.x().length; i += 10) {
      for (int j = 0; j < heat.y().length; j += 10) {
        assertThat(heat.values()[i][j])
            .isCloseTo(1 - fidelity(turns, heat.x()[i], heat.y()[j], offset), within(1e-5));
      }
    }
  }

  @Test
  void aRunWithoutUncertaintiesIsToldWhatTheMapNeeds() {
    ProblemSpec certain =
        InspectProblems.SPEC
            .remove(Section.UNCERTAINTY, 2)
            .remove(Section.UNCERTAINTY, 1)
            .remove(Section.UNCERTAINTY, 0);
    doFx(
        () ->
            workspace.runs().add("square", certain, certain.resolve(), InspectProblems.square(1)));
    awaitIdle();
    assertThat(from(lookup("#map")).lookup(".label").queryAllAs(Label.class))
        .extracting(Label::getText)
        .contains(MapModel.NO_UNCERTAINTIES);
  }

  @Test
  void theMapReadsOutCutsZoomsAndFollowsItsSliders() {
    InspectProblems.add(workspace, "square", 1);
    awaitIdle();
    assertMapIsRabis(0, 1, 0);
    assertThat(figure("map").plots().get(0).marks(Mark.Contour.class))
        .extracting(Mark.Contour::label)
        .containsExactly("0.99", "0.98", "0.95");
    assertThat(figure("map").plots().get(0).marks(Mark.Ellipse.class))
        .extracting(Mark.Ellipse::radiusY)
        .containsExactly(2.0, 4.0);

    press("#tab-cuts");
    clickOn(screen("map", 2, -4));
    awaitIdle();
    List<Double> point = onFx(workspace.errorPointProperty()::get);
    double gain = 100 * point.get(1);
    assertThat(Unit.MHZ.fromInternal(point.get(0))).isCloseTo(2, within(0.1));
    assertThat(gain).isCloseTo(-4, within(0.3));
    double clicked = fidelity(1, Unit.MHZ.fromInternal(point.get(0)), gain, 0);
    moveBy(0, 5).moveBy(0, -5);
    awaitIdle();
    assertThat(lookup("#map .chart-datapoint-tooltip-label").queryLabeled().getText())
        .contains("1 − F = " + Numbers.fixed(1 - clicked, 5).substring(0, 4));
    press("#tab-cuts");
    Series cut = figure("cuts").plots().get(0).marks(Series.class).get(0);
    assertThat(cut.y()[10]).isCloseTo(1 - fidelity(1, cut.x()[10], gain, 0), within(1e-5));

    drag(screen("map", -1, 6)).dropTo(screen("map", 3, -2));
    awaitIdle();
    assertThat(heat(0).x()).hasSize(MapRegion.DEFAULT_POINTS);
    assertThat(heat(0).x()[0]).isCloseTo(-1, within(0.1));
    assertMapIsRabis(0, 1, 0);

    press("#map-maximise");
    assertThat(figure("map-cuts").plots()).hasSize(2);
    doFx(() -> lookup("#map-hold-offset").queryAs(Slider.class).setValue(15));
    awaitIdle();
    assertMapIsRabis(0, 1, 1.5);
    assertThat(figure("map").plots().get(0).note()).startsWith("At offset = 1.5 MHz.");

    press("#map-log");
    assertThat(heat(0).scale().log()).isFalse();
    assertThat(heat(0).values()[0][0])
        .isCloseTo(fidelity(1, heat(0).x()[0], heat(0).y()[0], 1.5), within(1e-5));
  }

  @Test
  void tickedRunsShareAColourScaleAndOverlayTheirBudgetsAndCdfs() {
    Run first = InspectProblems.add(workspace, "exact", 1);
    doFx(() -> first.tickedProperty().set(true));
    InspectProblems.add(workspace, "short", 0.98);
    awaitIdle();

    assertMapIsRabis(0, 1, 0);
    assertMapIsRabis(1, 0.98, 0);
    assertThat(heat(0).scale()).isEqualTo(heat(1).scale());
    assertThat(figure("map").plots().get(1).note()).contains("×");

    press("#tab-budget");
    assertThat(figure("budget").plots().get(0).marks(Mark.Bar.class))
        .anySatisfy(
            bar -> assertThat(bar.value()).isCloseTo(1 - fidelity(0.98, 0, 0, 0), within(1e-9)));

    press("#tab-cdf");
    doFx(() -> lookup("#cdf-samples").queryTextInputControl().setText("50"));
    awaitIdle();
    Plot cdf = figure("cdf").plots().get(0);
    assertThat(cdf.legend()).extracting(Series::name).containsExactly("exact", "short");
    assertThat(cdf.marks(Series.class).get(0).y()[1]).isEqualTo(1.0 / 50);
  }

  @Test
  void aSweepRunsOpensItsPointsAndComesBackFromItsFolder() {
    load(InspectProblems.SPEC);
    press("#tab-sweep");
    assertThat(lookup(".sweep-choice").queryAll()).isEmpty();
    doFx(() -> lookup("#sweep-durations").queryTextInputControl().setText("2ns:1ns:1ns"));
    assertThat(lookup("#sweep-durations-fault").queryLabeled().getText()).contains("rises");
    doFx(() -> lookup("#sweep-durations").queryTextInputControl().setText("2ns, 3ns"));
    doFx(() -> lookup("#sweep-starts").queryTextInputControl().setText("1"));
    Path folder = scratch.resolve("sweep");
    choosers.answer(folder);
    press("#sweep-menu");
    press("#sweep-run-in");

    // Too short for a π pulse, so the best is the full amplitude, which turns by 0.6π in 3 ns.
    Series points = figure("sweep").plots().get(0).marks(Series.class).get(0);
    assertThat(points.x()).containsExactly(2, 3);
    assertThat(points.y()[1]).isCloseTo(Math.pow(Math.cos(0.3 * Math.PI), 2), within(1e-6));

    clickOn(screen("sweep", 3, points.y()[1]));
    awaitIdle();
    assertThat(selectedRun().name()).isEqualTo("3 ns, order 0, seed 1");
    assertThat(selectedRun().problem().grid().duration()).isEqualTo(3);

    Path cluster = scratch.resolve("cluster");
    choosers.answer(cluster);
    press("#sweep-menu");
    assertThat(lookup("#sweep-against").match(Node::isVisible).queryAll()).isEmpty();
    press("#sweep-cluster");
    assertThat(textOf("#notice")).contains("sh submit.sh");
    assertThat(cluster.resolve(SweepFolder.SUBMIT_SCRIPT)).exists();
    assertThat(SweepFolder.plan(cluster).points()).hasSize(2);

    closeWindow();
    openWindow(folder);
    awaitIdle();
    assertThat(figure("sweep").plots().get(0).marks(Series.class).get(0).y()).isEqualTo(points.y());
  }

  @Test
  void aParameterIsSweptInThreeClicksAndASecondAxisMakesAHeatMap() {
    load(InspectProblems.SPEC.with(Place.parameter("rabi"), "10 MHz").with(Keys.LIMIT, "rabi"));
    press("#tab-sweep", "#sweep-over-rabi", "#sweep-run");

    // Too weak for a π pulse, so the best is the full amplitude. The errors add little to that.
    Plot curve = figure("sweep").plots().get(0);
    Series best = curve.marks(Series.class).get(1);
    assertThat(curve.subplots().get(0).y().name()).isEqualTo("Mean error");
    assertThat(best.x()).containsExactly(4, 6, 8, 10, 12, 14, 16);
    assertThat(best.y()[3]).isCloseTo(Math.pow(Math.cos(0.2 * Math.PI), 2), within(0.01));

    press("#sweep-second-choice", "#sweep-second-choice-T");
    doFx(() -> lookup("#sweep-durations").queryTextInputControl().setText("5MHz, 10MHz"));
    doFx(() -> lookup("#sweep-second").queryTextInputControl().setText("20ns, 30ns"));
    press("#sweep-run");
    Mark.HeatMap map = figure("sweep").plots().get(0).marks(Mark.HeatMap.class).get(0);
    assertThat(map.values()[0][1]).isCloseTo(Math.pow(Math.cos(0.15 * Math.PI), 2), within(0.01));

    clickOn(screen("sweep", 6, 28));
    awaitIdle();
    assertThat(selectedRun().name()).startsWith("rabi = 5 MHz, 30 ns");
    assertThat(lookup("#sweep-over-rabi").queryAll()).hasSize(1);

    load(InspectProblems.SPEC.with(Place.parameter("rabi"), "20 MHz").with(Keys.LIMIT, "rabi"));
    assertThat(textOf("#sweep .panel-hint")).startsWith("Choose what to vary");
    assertThat(textOf("#sweep-durations-choice")).isEqualTo("Durations");
  }
}
