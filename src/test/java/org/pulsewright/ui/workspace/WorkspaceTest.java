package org.pulsewright.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.SmallProblems;

class WorkspaceTest extends FxTest {
  private static final ProblemSpec SPEC = SmallProblems.QUBIT;
  private static final Problem PROBLEM = SPEC.resolve();

  private final Workspace workspace = workspaceOn(SPEC);
  private final Runs runs = workspace.runs();

  @Test
  void aFaultBlocksTheProblemUntilItIsUndone() {
    edit(SPEC.with(Keys.DURATION, "60"));
    assertThat(workspace.draft().problem()).isEmpty();
    assertThat(workspace.draft().resolutionProperty().get().obstacle())
        .contains("Duration", "unit");

    undo();
    assertThat(workspace.draft().problem()).contains(PROBLEM);
  }

  @Test
  void typingInOneFieldIsOneStep() {
    for (String typed : List.of("4", "40", "40 ns")) {
      doFx(() -> workspace.draft().edit("type", SPEC.with(Keys.DURATION, typed), "field"));
    }
    undo();
    assertThat(workspace.draft().spec()).isEqualTo(SPEC);

    doFx(workspace.undo()::redo);
    assertThat(workspace.draft().spec().get(Keys.DURATION)).isEqualTo("40 ns");
  }

  @Test
  void onlyPhysicsPutsARunOutOfDate() {
    Run run = add("Square", 0.05);
    edit(SPEC.withOrder(2).with(Keys.TITLE, "Renamed"));
    assertThat(run.outOfDateProperty().get()).isFalse();

    edit(SPEC.with(Keys.DURATION, "40 ns"));
    assertThat(run.outOfDateProperty().get()).isTrue();
    assertThat(run.problem()).isEqualTo(PROBLEM);

    undo();
    assertThat(run.outOfDateProperty().get()).isFalse();
  }

  @Test
  void undoingAnEditKeepsLaterRuns() {
    edit(SPEC.withOrder(2));
    Run run = add("Square", 0.05);
    undo();

    assertThat(runs.all()).containsExactly(run);
  }

  @Test
  void aDragIsOneStepOnACopyOfTheRun() {
    Run given = add("Square", 0.05);
    doFx(() -> workspace.handEdits().preview(SmallProblems.constant(PROBLEM, 0.06)));
    assertThat(runs.shownProperty().get().orElseThrow().changing()).isTrue();
    doFx(() -> workspace.handEdits().commit("draw", SmallProblems.constant(PROBLEM, 0.07)));
    doFx(() -> workspace.handEdits().commit("draw", SmallProblems.constant(PROBLEM, 0.08)));
    assertThat(runs.all()).extracting(run -> run.pulse().at(0, 0)).containsExactly(0.05, 0.08);

    undo();
    assertThat(runs.all()).extracting(run -> run.pulse().at(0, 0)).containsExactly(0.05, 0.07);
    undo();
    assertThat(runs.all()).containsExactly(given);
    assertThat(runs.selected()).contains(given);
  }

  @Test
  void aDeletedRunComesBackInItsPlace() {
    Run first = add("Square", 0.05);
    Run second = add("Square", 0.06);
    doFx(() -> runs.delete(first));
    assertThat(runs.all()).containsExactly(second);

    undo();
    assertThat(runs.all()).extracting(Run::name).containsExactly("Square", "Square (2)");
    assertThat(runs.all()).extracting(Run::colour).containsExactly(0, 1);
  }

  @Test
  void tickedRunsAreComparedWithTheSelectedOne() {
    Run first = add("A", 0.05);
    add("B", 0.06);
    add("C", 0.07);
    doFx(() -> first.tickedProperty().set(true));

    assertThat(runs.comparedProperty().get()).extracting(Shown::name).containsExactly("A", "C");
  }

  @Test
  void workThatIsSetAsideIsStillWhatIsSaved() {
    Run own = add("Mine", 0.05);
    SavedWork before = onFx(workspace::toSaved);
    doFx(workspace::setAside);
    add("Lesson", 0.06);
    assertThat(onFx(workspace::toSaved)).isEqualTo(before);

    doFx(workspace::bringBack);
    assertThat(runs.all()).containsExactly(own);
  }

  @Test
  void frozenControlsStayFrozenWhenARunIsReopenedAndContinued() {
    Pulse guess = SmallProblems.constant(PROBLEM, 0.04);
    ProblemSpec brief = SPEC.with(Keys.MAX_ITERATIONS, "2");
    InitialGuess origin = new InitialGuess(Optional.of(guess), Set.of(1), List.of());
    doFx(() -> workspace.optimiser().start("", brief, origin));
    awaitIdle(workspace);
    Workspace.Contents reopened = Workspace.Contents.of(onFx(workspace::toSaved));
    doFx(() -> workspace.replace(reopened));
    Run run = runs.all().get(0);
    doFx(() -> workspace.optimiser().resume(run));
    awaitIdle(workspace);

    assertThat(run.pulse().waveform(0)).isNotEqualTo(guess.waveform(0));
    assertThat(run.pulse().waveform(1)).containsOnly(0);
  }

  @Test
  void aRunIsNamedAfterWhatIsNewInItsProblem() {
    ProblemSpec longer = SPEC.withOrder(2).with(Keys.DURATION, "80 ns");

    assertThat(RunNames.of(longer, longer.withOrder(2).resolve(), Optional.empty()))
        .isEqualTo("Order 2");
    assertThat(RunNames.of(longer, longer.withOrder(2).resolve(), Optional.of(SPEC)))
        .isEqualTo("Order 2, duration 80 ns");
    assertThat(RunNames.of(SPEC.with(Keys.TITLE, "Spin"), SPEC.resolve(), Optional.of(SPEC)))
        .isEqualTo("Order 1, Spin");
  }

  @Test
  void stopDropsTheRunsThatWait() {
    doFx(() -> workspace.optimiser().start("First", SmallProblems.ENDLESS, InitialGuess.RANDOM));
    doFx(() -> workspace.optimiser().start("Second", SPEC, InitialGuess.RANDOM));
    await("the first run", () -> !runs.all().isEmpty());
    doFx(workspace.optimiser()::stop);
    awaitIdle(workspace);

    assertThat(runs.all()).extracting(Run::name).containsExactly("First");
    assertThat(runs.all().get(0).result().orElseThrow().stop()).isEqualTo(Stop.CANCELLED);
  }

  @Test
  void deletingTheRunUnderWayStopsIt() {
    doFx(() -> workspace.optimiser().start("", SmallProblems.ENDLESS, InitialGuess.RANDOM));
    await("the run", () -> !runs.all().isEmpty());
    doFx(() -> runs.delete(runs.all().get(0)));
    awaitIdle(workspace);
    undo();

    assertThat(runs.all().get(0).result()).isPresent();
  }

  @Test
  void aJobThatIsTooLargeIsRefusedAndLosesNothing() {
    Run kept = add("Kept", 0.05);
    ProblemSpec huge = SPEC.with(Keys.SITE_COUNT, "30");
    doFx(() -> workspace.optimiser().start("", huge, InitialGuess.RANDOM));
    awaitIdle(workspace);

    assertThat(workspace.messages().noticeProperty().get().orElseThrow().text())
        .contains("could not start");
    assertThat(runs.all()).containsExactly(kept);
  }

  private Run add(String name, double amplitude) {
    return onFx(() -> runs.add(name, SPEC, PROBLEM, SmallProblems.constant(PROBLEM, amplitude)));
  }

  private void edit(ProblemSpec changed) {
    doFx(() -> workspace.draft().edit("edit", changed));
    awaitIdle(workspace);
  }

  private void undo() {
    doFx(workspace.undo()::undo);
    awaitIdle(workspace);
  }

  @Test
  void aRunKeepsTheWarningsOfItsProblemAndOfItsStartingPulse() {
    ProblemSpec spec =
        Specs.change(
            Specs.PAIR, "system.levels=2, 3 & target.gate=x[1] & optimize.max_iterations=1");
    InitialGuess strong = InitialGuess.from(SmallProblems.constant(spec.resolve(), 1));
    doFx(() -> workspace.optimiser().start("Strong", spec, strong));
    await("the run", () -> workspace.optimiser().isIdle());

    assertThat(runs.selected().orElseThrow().result().orElseThrow().warnings())
        .containsOnlyOnce(spec.warnings().get(0).toString());
    assertThat(workspace.messages().noticeProperty().get().orElseThrow().text())
        .contains("Gate: ", "brought within its limits");
  }
}
