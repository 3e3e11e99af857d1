package org.pulsewright.ui.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.advice.Advice.Action;
import org.pulsewright.ui.advice.Findings.Search;

class AdviceTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);
  private static final ProblemSpec TRANSMON =
      Examples.spec("transmon-x").with(Keys.OBJECTIVE, "sensitivity");
  private static final ProblemSpec SAMPLED = TRANSMON.with(Keys.OBJECTIVE, "sampled");

  /** The advice on a budget of 0.001 for the pulse itself, and some larger parts. */
  private static Advice advice(ProblemSpec spec, Search search, ErrorBudget.Part... parts) {
    List<ErrorBudget.Part> all = new ArrayList<>(List.of(parts));
    all.add(new ErrorBudget.Part(Cause.NOMINAL, "nominal pulse", 0.001));
    ErrorBudget budget = new ErrorBudget(all, Optional.empty());
    return Advice.of(new Findings(spec, spec.resolve(), budget, search, 2, Optional.empty()))
        .orElseThrow();
  }

  private static ErrorBudget.Part part(Cause cause, String name, double error) {
    return new ErrorBudget.Part(cause, name, error);
  }

  private static Optional<Advice> onLibraryPulse(ProblemSpec spec, PulseShape shape) {
    Problem problem = spec.resolve();
    Pulse pulse =
        PulseLibrary.fit(problem, Recipe.of(shape, Rotation.PI_ABOUT_X)).pulse().orElseThrow();
    ErrorBudget budget = ErrorBudget.estimate(problem, pulse, WORK);
    return Advice.of(Findings.of(spec, problem, pulse, budget, Search.NONE, WORK));
  }

  @Test
  void uncertaintiesCountTogetherAgainstDecoherence() {
    ErrorBudget.Part decay = part(Cause.DECOHERENCE, "decoherence", 0.004);
    ErrorBudget.Part first = part(Cause.UNCERTAINTY, "eps1", 0.003);
    Advice one = advice(TRANSMON, Search.CONVERGED, decay, first);
    Advice two =
        advice(TRANSMON, Search.CONVERGED, decay, first, part(Cause.UNCERTAINTY, "eps2", 0.0025));

    assertThat(one.finding()).isEqualTo("The largest share is decoherence.");
    assertThat(one.action()).isEqualTo(Action.FIND_SHORTEST);
    assertThat(two.finding()).isEqualTo("Most of this error is second order in eps1.");
    assertThat(
            advice(
                    TRANSMON,
                    Search.CONVERGED,
                    first,
                    part(Cause.UNCERTAINTY, "eps2", 0.003),
                    part(Cause.JOINT, "joint effects", 0.004))
                .finding())
        .isEqualTo("Most of this error is from the uncertainties.");
    assertThat(two.spec().resolve().settings().objective()).isEqualTo(Settings.Objective.SAMPLED);
  }

  @Test
  void aSearchIsFinishedBeforeThePulseIsLengthened() {
    ErrorBudget.Part error = part(Cause.UNCERTAINTY, "eps1", 0.01);
    ProblemSpec withGoal = SAMPLED.with(Keys.GOAL, "0.9");

    assertThat(advice(SAMPLED, Search.INTERRUPTED, error).action()).isEqualTo(Action.CONTINUE);
    assertThat(advice(withGoal, Search.GOAL_MET, error).spec().resolve().settings().goal())
        .isEmpty();
    assertThat(advice(SAMPLED, Search.CONVERGED, error).spec().resolve().grid().duration())
        .isCloseTo(1.5 * SAMPLED.resolve().grid().duration(), within(1.0));
    assertThat(advice(SAMPLED, Search.NONE, part(Cause.LEAKAGE, "leakage", 0.01)))
        .isEqualTo(
            new Advice(
                "Most of this error is leakage.", "Optimise this pulse", Action.OPTIMISE, SAMPLED));
  }

  @Test
  void thereIsNoAdviceWhereDecoherenceDoesTheWork() {
    ErrorBudget reset =
        new ErrorBudget(
            List.of(
                part(Cause.DECOHERENCE, "decoherence", -0.19),
                part(Cause.NOMINAL, "nominal pulse", 0.2)),
            Optional.empty());

    assertThat(
            Advice.of(
                new Findings(
                    TRANSMON, TRANSMON.resolve(), reset, Search.CONVERGED, 0, Optional.empty())))
        .isEmpty();
  }

  @Test
  void noiseThatASearchCouldNotLowerLeadsToItsFilterFunction() {
    Advice advice = advice(TRANSMON, Search.CONVERGED, part(Cause.NOISE, "flux", 0.01));

    assertThat(advice.finding()).isEqualTo("Most of this error is noise, mainly flux.");
    assertThat(advice.action()).isEqualTo(Action.SHOW_FILTER_FUNCTION);
  }

  /** SK1 cancels the first order of an amplitude error, and BB1 the second too. */
  @ParameterizedTest
  @CsvSource({"SQUARE, first", "SK1, second", "BB1, third"})
  void theOrderIsThatOfTheTextbookPulses(PulseShape shape, String order) {
    ProblemSpec qubit =
        TRANSMON
            .with(Keys.LEVELS, "2")
            .withTables(Section.DRIFT, List.of())
            .withTables(Section.DECOHERENCE, List.of())
            .remove(Section.UNCERTAINTY, 0)
            .with(Keys.SIGMA, "8 %");

    assertThat(onLibraryPulse(qubit, shape).orElseThrow().finding())
        .contains(" is " + order + " order in ");
    assertThat(onLibraryPulse(qubit.withTables(Section.UNCERTAINTY, List.of()), shape)).isEmpty();
  }

  @Test
  void aPulseThatClimbsACutLadderGetsMoreLevelsFirst() {
    ProblemSpec nearlyHarmonic = TRANSMON.with(Keys.STRENGTH, "-5 MHz");

    Advice advice = onLibraryPulse(nearlyHarmonic, PulseShape.SQUARE).orElseThrow();

    assertThat(advice.finding()).isEqualTo("The pulse leans on the top level.");
    assertThat(advice.spec().resolve().sites().levels(0)).isGreaterThan(3);
  }

  @Test
  void aLongerPulseKeepsTheFormulaOfItsDuration() {
    ProblemSpec spec =
        SAMPLED
            .with(Place.parameter("rabi"), "50 MHz")
            .with(Keys.DURATION, "2 / rabi")
            .with(Keys.STEP, "")
            .with(Keys.RATE, "2.4 GS/s");
    Advice advice = advice(spec, Search.CONVERGED, part(Cause.UNCERTAINTY, "eps1", 0.01));
    assertThat(advice.button()).isEqualTo("Lengthen to 60 ns");
    assertThat(advice.spec().get(Keys.DURATION)).isEqualTo("1.5 * (2 / rabi)");
  }
}
