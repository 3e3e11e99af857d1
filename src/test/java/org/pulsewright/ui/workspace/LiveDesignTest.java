package org.pulsewright.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.SmallProblems;

class LiveDesignTest extends FxTest {
  private static final ProblemSpec SPEC = SmallProblems.QUBIT;

  private final Workspace workspace = workspaceOn(SPEC);
  private Run first;

  @BeforeEach
  void designAndSwitchOn() {
    act(() -> workspace.optimiser().start("First", SPEC, InitialGuess.RANDOM));
    first = shown();
    doFx(() -> workspace.live().onProperty().set(true));
  }

  @Test
  void dragsShareOneRunThatGoesOnFromThePulseOnShow() {
    StoredRun before = first.stored();
    dragDuration(62, 64, 66);
    dragDuration(68, 70);

    Run live = shown();
    assertThat(runs()).containsExactly(first, live);
    assertThat(first.stored()).isEqualTo(before);
    assertThat(live.spec()).isEqualTo(lasting(70));
    assertThat(live.outOfDateProperty().get()).isFalse();
    assertThat(live.history().get(0).estimate())
        .as("the start is no random guess")
        .isGreaterThan(0.9);
    assertThat(Evaluation.fidelity(lasting(70).resolve(), live.pulse(), ExecutionContext.on(1)))
        .isGreaterThan(0.999);
  }

  @Test
  void aPreviewClaimsNoExactFigure() {
    List<Run.State> states = new ArrayList<>();
    doFx(
        () ->
            workspace
                .runs()
                .shownProperty()
                .subscribe(
                    (before, now) ->
                        now.ifPresent(run -> states.add(run.run().stateProperty().get()))));
    dragDuration(70);

    assertThat(states)
        .filteredOn(state -> state.activity().equals("preview"))
        .isNotEmpty()
        .allMatch(state -> state.best().isEmpty())
        .flatExtracting(state -> state.stored().history())
        .allMatch(point -> point.exact().isEmpty());
    assertThat(shown().best()).isPresent();
  }

  @Test
  void oneUndoTakesBackADragAndItsRun() {
    dragDuration(55, 50, 45);
    act(workspace.undo()::undo);

    assertThat(workspace.draft().spec()).isEqualTo(SPEC);
    assertThat(workspace.undo().undoLabelProperty().get()).isEmpty();
    assertThat(runs()).containsExactly(first);
    assertThat(shown()).isEqualTo(first);
  }

  @Test
  void aKeptRunOutlivesLaterDragsAndTheSwitch() {
    dragDuration(80);
    act(workspace.live()::keep);
    Run kept = shown();
    dragDuration(90);
    act(() -> workspace.live().onProperty().set(false));

    assertThat(runs()).containsExactly(first, kept);
    assertThat(shown()).isEqualTo(kept);
    assertThat(kept.name()).isEqualTo("Order 1, duration 80 ns");
    assertThat(kept.pulse().grid().duration()).isEqualTo(80);
  }

  @Test
  void aHalfTypedNumberIsSkipped() {
    doFx(() -> workspace.draft().edit("type", lasting(1)));
    await("the resolution", () -> workspace.live().searchingProperty().get());
    act(() -> workspace.draft().edit("type", lasting(100)));

    assertThat(shown().spec()).isEqualTo(lasting(100));
    assertThat(shown().history().get(0).estimate()).isGreaterThan(0.8);
  }

  @Test
  void nothingFollowsAnInvalidOrLargeProblemOrWithTheSwitchOff() {
    drag(SPEC.with(Keys.DURATION, "soon"));
    drag(Examples.spec("cccnot-100"));
    assertThat(workspace.draft().resolutionProperty().get().suitsLive()).isFalse();
    act(() -> workspace.live().onProperty().set(false));
    dragDuration(70);

    assertThat(runs()).containsExactly(first);
  }

  @Test
  void runTakesOverFromASearchUnderWay() {
    ProblemSpec slow = Examples.spec("hadamard-3");
    doFx(() -> workspace.draft().beginDrag("drag").moveTo(slow));
    await("a live pulse", () -> workspace.live().runProperty().get().isPresent());
    act(() -> workspace.optimiser().start("Second", SPEC, InitialGuess.RANDOM));

    assertThat(shown().name()).isEqualTo("Second");
    assertThat(runs()).noneMatch(Run::isChanging);
  }

  private static ProblemSpec lasting(int nanoseconds) {
    return SPEC.with(Keys.DURATION, nanoseconds + " ns");
  }

  private void dragDuration(Integer... durations) {
    drag(List.of(durations).stream().map(LiveDesignTest::lasting).toArray(ProblemSpec[]::new));
  }

  private void drag(ProblemSpec... moves) {
    Draft.Drag drag = onFx(() -> workspace.draft().beginDrag("drag"));
    for (ProblemSpec move : moves) {
      doFx(() -> drag.moveTo(move));
    }
    act(drag::end);
  }

  private void act(Runnable action) {
    doFx(action);
    awaitIdle(workspace);
  }

  private List<Run> runs() {
    return onFx(() -> List.copyOf(workspace.runs().all()));
  }

  private Run shown() {
    return onFx(() -> workspace.runs().selected().orElseThrow());
  }
}
