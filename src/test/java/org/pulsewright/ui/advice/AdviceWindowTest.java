package org.pulsewright.ui.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.workspace.Run;

class AdviceWindowTest extends WindowTest {
  private static final ProblemSpec SAMPLED =
      SmallProblems.QUBIT.with(Keys.OBJECTIVE, "sampled").with(Keys.SAMPLES, "8");

  /** A π pulse only just fits, so that no search can make it robust. */
  private static final ProblemSpec SHORT =
      SAMPLED.with(Keys.DURATION, "6.5 ns").with(Keys.SLICES, "4");

  @Test
  void aPulseIsOptimisedThenContinuedAndThenTakenPastItsGoal() {
    ProblemSpec brief = SAMPLED.with(Keys.MAX_ITERATIONS, "2");
    showSquarePulse(brief);
    follow("Optimise this pulse");
    Run optimised = selectedRun();
    assertThat(optimised.result().orElseThrow().stop()).isEqualTo(Stop.ITERATIONS);

    int points = optimised.history().size();
    follow("Continue the search");
    assertThat(selectedRun()).isSameAs(optimised);
    assertThat(optimised.history()).hasSizeGreaterThan(points);

    design(SAMPLED.with(Keys.GOAL, "0.99").with(Keys.MAX_ITERATIONS, "40"));
    double atGoal = objective();
    follow("Optimise past the goal");
    assertThat(onFx(workspace.draft()::spec).resolve().settings().goal()).isEmpty();
    assertThat(objective()).isGreaterThan(atGoal);
  }

  @Test
  void aConvergedPulseIsLengthenedOrLeadsToTheNoiseThatLimitsIt() {
    ProblemSpec converging = SHORT.with(Keys.MAX_ITERATIONS, "").with(Keys.STARTS, "1");
    design(converging);
    double before = objective();
    follow("Lengthen to 9.75 ns");
    assertThat(selectedRun().problem().grid().duration()).isEqualTo(9.75);
    assertThat(objective()).isGreaterThan(before);

    design(
        added(
            converging.withTables(Section.UNCERTAINTY, List.of()),
            """
            [[noise]]
            name = 'flux'
            operator = 'N[1]'
            sigma = '5 MHz'
            spectrum = '1/f'
            band = ['1 MHz', '100 MHz']
            """));
    follow("See which frequencies");
    assertThat(figure("filter").plots()).isNotEmpty();
  }

  @Test
  void levelsAreAddedAndADecayingPulseIsShortened() {
    ProblemSpec brief = SAMPLED.with(Keys.MAX_ITERATIONS, "2");
    showSquarePulse(
        added(
            brief.with(Keys.LEVELS, "3"),
            "[[drift]]\noperator = '0.5 adag[1] adag[1] a[1] a[1]'\nstrength = '-5 MHz'"));
    follow("Add levels");
    assertThat(selectedRun().problem().sites().levels(0)).isGreaterThan(3);

    design(
        added(
            SmallProblems.QUBIT.withTables(Section.UNCERTAINTY, List.of()),
            "[[decoherence]]\nt1 = '2 us'"));
    Run slow = selectedRun();
    follow("Find the shortest pulse");
    assertThat(selectedRun().problem().grid().duration()).isLessThan(60);
    assertThat(1 - selectedRun().best().orElseThrow().fidelity())
        .isLessThan(0.85 * (1 - slow.best().orElseThrow().fidelity()));
  }

  @Test
  void aLineOfTheBandwidthThatAPulseNeedsIsAddedInOneClick() {
    design(SAMPLED.with(Keys.MAX_ITERATIONS, "20"));
    awaitIdle();
    Label bandwidth = lookup("#advice-bandwidth").queryAs(Label.class);
    String needed =
        NeededBandwidth.text(selectedRun().result().orElseThrow().neededBandwidth().orElseThrow());
    assertThat(onFx(bandwidth::getText)).isEqualTo("Needs " + needed);

    doFx(lookup("#advice-line").queryAs(Hyperlink.class)::fire);
    awaitIdle();

    assertThat(selectedRun().spec().parameters()).containsEntry("cutoff", needed);
    assertThat(selectedRun().problem().settle()).isPositive();
    assertThat(selectedRun().result().orElseThrow().neededBandwidth()).isEmpty();
    assertThat(onFx(bandwidth::getText)).isEmpty();
  }

  private static ProblemSpec added(ProblemSpec spec, String table) {
    return ProblemFile.parse(ProblemFile.text(spec) + "\n" + table, "test").spec();
  }

  private void showSquarePulse(ProblemSpec spec) {
    load(spec);
    Problem problem = spec.resolve();
    Pulse pulse = SmallProblems.constant(problem, Math.PI / problem.grid().duration());
    doFx(() -> workspace.runs().add("Square", spec, problem, pulse));
    awaitIdle();
  }

  private void design(ProblemSpec spec) {
    load(spec);
    clickOn("#run");
    awaitIdle();
  }

  private void follow(String advice) {
    assertThat(onFx(() -> lookup("#advice-action").queryLabeled().getText())).isEqualTo(advice);
    clickOn("#advice-action");
    awaitIdle();
  }

  private double objective() {
    return selectedRun().result().orElseThrow().objective();
  }
}
