package org.pulsewright.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.ScriptedChoosers;
import org.pulsewright.ui.editor.forms.TargetForms;
import org.pulsewright.ui.workspace.Workspace;

class EditorModelTest extends FxTest {
  private static final ProblemSpec TOFFOLI = Examples.spec("toffoli-30");
  private static final Place DURATION = Place.of(Keys.DURATION);

  private Workspace workspace;
  private EditorModel model;

  @BeforeEach
  void openToffoli() {
    workspace = workspaceOn(TOFFOLI);
    model = onFx(() -> new EditorModel(workspace, new ScriptedChoosers()));
  }

  @Test
  void typingInOneFieldIsOneUndoStep() {
    doFx(
        () -> {
          List.of("4", "40", "40 ns").forEach(text -> model.type(DURATION, text));
          model.leaveField();
          model.type(DURATION, "50 ns");
          workspace.undo().undo();
          assertThat(model.view().spec().get(DURATION)).isEqualTo("40 ns");
          workspace.undo().undo();
          assertThat(model.view().spec()).isEqualTo(TOFFOLI);
        });
  }

  @Test
  void aLineFollowsAControlsNameThroughOnesThatAreBlankOrTaken() {
    doFx(
        () -> {
          workspace.load("load", Specs.change(TOFFOLI, "line.controls=x & line.response=1"));
          List.of("", "y", "yy").forEach(text -> model.type(Place.of(Keys.NAME), text));
          assertThat(model.view().spec().resolve().lines().get(0).controls())
              .containsExactly(0, 1, 2);
        });
  }

  @Test
  void aDraggedT1OrT2TakesTheOtherAlong() {
    doFx(() -> workspace.load("load", Examples.spec("hadamard-3")));
    assertThat(dragged("t1", -240).get(Keys.T2)).isEqualTo("6 us");
    assertThat(dragged("t2", 240).get(Keys.T1)).isEqualTo("30 us");
    assertThat(dragged("t1", 240).get(Keys.T2)).isEqualTo("60 us");
  }

  @Test
  void aLinkThatIsGoneLosesTheFocus() {
    doFx(
        () -> {
          ProblemSpec chain = Examples.spec("hadamard-3");
          workspace.load("load", chain);
          model.focusOn(List.of(0, 1));
          model.choose(DURATION, "50 ns");
          assertThat(model.view().focus()).containsExactly(0, 1);
          workspace.draft().edit("unlink", chain.withTables(Section.DRIFT, List.of()));
          assertThat(model.view().focus()).isEmpty();
        });
  }

  private ProblemSpec dragged(String key, double pixels) {
    return onFx(
        () -> {
          EditorModel.Drag drag =
              model.beginDrag(new Place(Section.DECOHERENCE, 0, key)).orElseThrow();
          drag.moveTo(pixels);
          drag.end();
          return model.view().spec();
        });
  }

  @Test
  void everySectionIsInOneFold() {
    assertThat(Stream.of(Topic.values()).flatMap(topic -> topic.sections().stream()))
        .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(EnumSet.of(Section.TOP)));
  }

  @Test
  void aFaultIsToldAtItsPlace() {
    doFx(() -> model.type(DURATION, "30"));
    awaitIdle(workspace);

    assertThat(onFx(() -> model.faults(DURATION::equals))).contains("needs a unit");
    assertThat(onFx(() -> model.faults(place -> !place.equals(DURATION)))).isEmpty();
  }

  @Test
  void slicesReplaceTheStep() {
    doFx(() -> model.type(Place.of(Keys.SLICES), "120"));
    awaitIdle(workspace);

    assertThat(onFx(() -> model.derived(Place.of(Keys.STEP)))).contains("250 ps");
  }

  @Test
  void aFocusNarrowsTheTablesAndEndsWithItsQubit() {
    doFx(
        () -> {
          model.focusOn(List.of(1, 2));
          assertThat(
                  model
                      .view()
                      .indices(Section.UNCERTAINTY)
                      .mapToObj(index -> model.view().spec().table(Section.UNCERTAINTY, index)))
              .extracting(table -> table.get("name"))
              .containsExactly("eps4");
          assertThat(model.view().indices(Section.CONTROL)).isEmpty();
          assertThat(model.view().isShared(TOFFOLI.table(Section.DRIFT, 0))).isTrue();
          model.removeSite();
          assertThat(model.view().focus()).isEmpty();
          assertThat(model.view().outline().count()).isEqualTo(2);
        });
  }

  @Test
  void aGateBecomesItsOwnMatrix() {
    doFx(() -> model.setTargetKind(TargetForms.Kind.MATRIX));

    ProblemSpec spec = onFx(() -> model.view().spec());
    assertThat(spec.table(Section.TARGET, 0).values()).containsOnlyKeys("matrix");
    assertThat(spec.resolve().target()).isEqualTo(TOFFOLI.resolve().target());

    doFx(() -> model.setTargetKind(TargetForms.Kind.GATE));
    assertThat(onFx(() -> model.view().spec())).isEqualTo(TOFFOLI);
  }
}
