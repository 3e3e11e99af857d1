package org.pulsewright.design.shortest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.design.shortest.DurationBracket.Step;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;

/** Searches made-up curves of the error against the duration, from 20 ns down. */
class DurationBracketTest {
  private static final double GOAL = 1 - 1e-8;
  private static final ProblemSpec SPEC =
      ProblemFile.parse(SquarePulse.text(SquarePulse.GAIN), "flip.toml").spec();

  private final List<Trial> trials = new ArrayList<>();

  private DurationBracket search(ProblemSpec spec, ToDoubleFunction<Step> errors) {
    Durations durations = new Durations(spec, spec.resolve());
    while (true) {
      DurationBracket bracket = new DurationBracket(List.copyOf(trials));
      Optional<Step> next = bracket.next(durations, GOAL);
      if (next.isEmpty()) {
        return bracket;
      }
      double error = errors.applyAsDouble(next.get());
      trials.add(new Trial(next.get().duration(), next.get().fresh(), error, error <= 1 - GOAL));
      assertThat(trials).hasSizeLessThan(100);
    }
  }

  private static double below(double limit, Step step, double power) {
    return Math.pow(Math.max(0, 1 - step.duration() / limit), power);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 2})
  void anyCurveIsBracketedToHalfAPercent(double power) {
    DurationBracket found = search(SPEC, step -> below(7.3, step, power));
    assertThat(found.upper().orElseThrow()).isBetween(7.299, 7.3 * 1.005);
    assertThat(found.upper().orElseThrow() / found.lower()).isLessThan(1.0051);
  }

  @Test
  void extrapolationNeedsFewerTrialsThanTheSixOfBisection() {
    search(SPEC, step -> below(19, step, 2));
    assertThat(
            trials.stream().skip(2).filter(trial -> !trial.fresh()).map(Trial::duration).distinct())
        .hasSizeLessThan(4);
  }

  @Test
  void aStepIsKeptAndEndsTheSearch() {
    ProblemSpec stepped = SPEC.with(Keys.SLICES, "").with(Keys.STEP, "0.1 ns");
    DurationBracket found = search(stepped, step -> below(7.25, step, 2));
    assertThat(List.of(found.lower(), found.upper().orElseThrow())).containsExactly(7.2, 7.3);
  }

  @Test
  void aRandomGuessOverturnsTheMissesOfALocalOptimum() {
    ToDoubleFunction<Step> errors =
        step ->
            below(step.fresh() || trials.stream().skip(1).anyMatch(Trial::fresh) ? 9 : 12, step, 2);
    assertThat(search(SPEC, errors).upper().orElseThrow()).isBetween(8.999, 9.045);
  }

  @Test
  void aGoalThatDecoherenceDeniesTheFullDurationIsFoundBelowIt() {
    DurationBracket found = search(SPEC, step -> below(9, step, 1) + 1e-9 * step.duration() * 0.8);
    assertThat(trials.get(0).met()).isFalse();
    assertThat(found.upper().orElseThrow()).isBetween(9.0, 9.045);
  }

  @Test
  void stretchingAveragesTheSlicesThatEachNewOneCovers() {
    Pulse three = new Pulse(new TimeGrid(3, 3), new double[] {3, 6, 12});
    assertThat(Durations.stretched(three, new TimeGrid(2, 2)).toArray()).containsExactly(4, 10);
  }
}
