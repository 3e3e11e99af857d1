package org.pulsewright.design.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.numerics.optim.FiniteDifferences;
import org.pulsewright.numerics.optim.Lbfgsb;
import org.pulsewright.text.InputException;

class PulseParameterizationTest {
  private static final ProblemSpec TRANSMON = Examples.spec("transmon-x");
  private static final ProblemSpec SHAPED =
      TRANSMON.with(Keys.BANDWIDTH, "200 MHz").with(Keys.RAMP, "4 ns");

  private static ProblemSpec limited(ProblemSpec spec, int control, int min, int max) {
    Table table = spec.tables(Section.CONTROL).get(control);
    return spec.replace(
        control, table.with("limit", "").with("min", min + " MHz").with("max", max + " MHz"));
  }

  private static ProblemSpec paired(ProblemSpec spec, int limit) {
    return spec.add(
        Table.of(Section.PAIR).with(Keys.CONTROLS, "x, y").with(Keys.PAIR_LIMIT, limit + " MHz"));
  }

  /** Any mixture of asymmetric limits, ramp, pair, bandwidth and power penalty. */
  private static Problem anyShaping(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemSpec spec = TRANSMON.with(Keys.GUESS_SIZE, random.nextInt(1, 101) + " %");
    for (int control = 0; control < 2; control++) {
      if (random.nextBoolean()) {
        spec = limited(spec, control, random.nextInt(-20, 15), random.nextInt(20, 90));
      }
    }
    spec = random.nextBoolean() ? paired(spec, random.nextInt(50, 110)) : spec;
    spec = spec.with(Keys.RAMP, random.nextBoolean() ? random.nextInt(1, 25) + " ns" : "");
    spec =
        spec.with(Keys.BANDWIDTH, random.nextInt(4) > 0 ? random.nextInt(100, 900) + " MHz" : "");
    return spec.with(Keys.POWER_PENALTY, random.nextBoolean() ? "0.1" : "").resolve();
  }

  /** The share below the bandwidth in a plain transform of the slices, padded fourfold. */
  private static double paddedShare(Problem problem, double[] amplitudes) {
    int length = 4 * amplitudes.length;
    double below = 0;
    for (int bin = 0; bin <= length / 2; bin++) {
      double angle = 2 * Math.PI * bin / length;
      if (angle <= problem.shaping().bandwidth() * problem.grid().step()) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < amplitudes.length; k++) {
          re += amplitudes[k] * Math.cos(angle * k);
          im += amplitudes[k] * Math.sin(angle * k);
        }
        below += (bin == 0 ? 1 : 2) * (re * re + im * im);
      }
    }
    return below / (length * Doubles.dot(amplitudes, amplitudes));
  }

  private static void assertPlayable(Problem problem, Pulse pulse) {
    assertThat(PulseLimits.broken(problem, pulse)).isEmpty();
    for (int control = 0; control < pulse.controls(); control++) {
      assertThat(paddedShare(problem, pulse.waveform(control))).isGreaterThan(0.99);
    }
  }

  @Property(tries = 30, seed = "1")
  void everyPulseKeepsToTheLimitsAndComesBackAsItWas(@ForAll long seed) {
    Problem problem = anyShaping(seed);
    PulseParameterization waveform = PulseParameterization.of(problem, InitialGuess.RANDOM);
    double[] wild = new SplittableRandom(seed).doubles(waveform.size(), -2, 2).toArray();
    assertPlayable(problem, waveform.pulse(wild));
    assertPlayable(problem, waveform.pulse(waveform.upper()));
    assertPlayable(problem, waveform.pulse(waveform.variables(new Pulse(problem.grid(), wild))));
    assertPlayable(
        problem, PulseParameterization.playable(problem, new Pulse(problem.grid(), wild)));

    Pulse guess = waveform.pulse(waveform.guess(seed));
    assertPlayable(problem, guess);
    assertThat(waveform.pulse(waveform.variables(guess)).toArray())
        .containsExactly(guess.toArray(), within(1e-12));
  }

  @Property(tries = 30, seed = "2")
  void theChainHasAnExactGradientAndSeesThePlayedPulse(@ForAll long seed) {
    Problem problem = anyShaping(seed);
    PulseParameterization waveform = PulseParameterization.of(problem, InitialGuess.RANDOM);
    double[] strong = new double[waveform.size()];
    Arrays.setAll(strong, i -> 0.6 * Math.sin(0.07 * i));
    Differentiable distance =
        (amplitudes, gradient) -> {
          Arrays.setAll(gradient, i -> (amplitudes[i] - strong[i]) / 100);
          return 50 * Doubles.dot(gradient, gradient);
        };
    Differentiable chain = waveform.chain(distance);
    Lbfgsb search = new Lbfgsb(chain, waveform.guess(seed), waveform.lower(), waveform.upper(), 10);
    for (int i = 0; i < 3; i++) {
      search.step();
    }
    double[] point = search.point();
    FiniteDifferences.assertGradient(chain, point, 1e-4);
    assertThat(distance.evaluate(waveform.pulse(point).toArray(), new double[point.length]))
        .isCloseTo(search.value() - waveform.surcharge(point), within(1e-12));
  }

  @Test
  void theRampIsASineSquaredAtSliceCentres() {
    Problem problem = limited(TRANSMON, 0, -20, 80).with(Keys.RAMP, "4 ns").resolve();
    PulseParameterization waveform = PulseParameterization.of(problem, InitialGuess.RANDOM);
    double rise = Math.pow(Math.sin(Math.PI / 2 * 1.25 / 4), 2);
    assertThat(waveform.pulse(waveform.upper()).at(0, 2))
        .isCloseTo(Unit.MHZ.toInternal(80) * rise, within(1e-15));
    assertThat(waveform.pulse(waveform.lower()).at(0, 97))
        .isCloseTo(Unit.MHZ.toInternal(-20) * rise, within(1e-15));
  }

  @Test
  void aPairCanReachItsLimit() {
    PulseParameterization waveform =
        PulseParameterization.of(paired(TRANSMON, 80).resolve(), InitialGuess.RANDOM);
    double[] variables = waveform.upper();
    Arrays.fill(variables, 100, 200, 0);
    assertThat(waveform.pulse(variables).at(0, 0))
        .isCloseTo(Unit.MHZ.toInternal(80), within(1e-12));
  }

  @Test
  void theRampAppliesToTheLimitOfAPair() {
    ProblemSpec abrupt = paired(TRANSMON, 20);
    Problem problem = abrupt.with(Keys.RAMP, "10 ns").resolve();
    PulseParameterization waveform = PulseParameterization.of(problem, InitialGuess.RANDOM);
    PulseParameterization before = PulseParameterization.of(abrupt.resolve(), InitialGuess.RANDOM);
    Pulse square = before.pulse(before.upper());
    PulseParameterization besideFrozen =
        PulseParameterization.of(
            problem, new InitialGuess(Optional.of(Pulse.zero(problem)), Set.of(1), List.of()));

    assertThat(PulseLimits.broken(problem, square))
        .contains(
            "x and y have a magnitude of 20 MHz at 0 ns, above the ramp's limit of 0.0308267 MHz.");
    for (Pulse strongest :
        List.of(
            waveform.pulse(waveform.upper()),
            waveform.pulse(waveform.variables(square)),
            PulseParameterization.playable(problem, square),
            besideFrozen.pulse(besideFrozen.upper()))) {
      for (int k = 0; k < 100; k++) {
        double fromEnd = Math.min(10, 0.25 + 0.5 * Math.min(k, 99 - k));
        assertThat(Unit.MHZ.fromInternal(Math.hypot(strongest.at(0, k), strongest.at(1, k))))
            .isCloseTo(20 * Math.pow(Math.sin(Math.PI / 20 * fromEnd), 2), within(1e-9));
      }
    }
  }

  @Test
  void frozenControlsKeepTheirWaveform() {
    Problem problem = paired(SHAPED, 60).resolve();
    PulseParameterization free = PulseParameterization.of(problem, InitialGuess.RANDOM);
    Pulse guess = free.pulse(free.guess(5));
    PulseParameterization frozen =
        PulseParameterization.of(
            problem, new InitialGuess(Optional.of(guess), Set.of(1), List.of()));
    Pulse pulse = frozen.pulse(free.upper());
    assertThat(pulse.waveform(1)).containsExactly(guess.waveform(1));
    assertPlayable(problem, pulse);

    PulseParameterization fixed =
        PulseParameterization.of(limited(TRANSMON, 0, 7, 7).resolve(), InitialGuess.RANDOM);
    assertThat(fixed.pulse(fixed.guess(1)).waveform(0)).containsOnly(Unit.MHZ.toInternal(7));
  }

  @Test
  void theGuessSpansItsShareOfTheRangeAboutTheAmplitudeNearestZero() {
    PulseParameterization waveform =
        PulseParameterization.of(limited(TRANSMON, 0, 10, 60).resolve(), InitialGuess.RANDOM);
    var amplitudes =
        Arrays.stream(waveform.pulse(waveform.guess(1)).waveform(0))
            .map(Unit.MHZ::fromInternal)
            .summaryStatistics();
    assertThat(amplitudes.getMin()).isBetween(10.0, 11.0);
    assertThat(amplitudes.getMax()).isBetween(19.0, 20.0);
  }

  @Test
  void thePowerPenaltyIsTheMeanSquareAgainstTheLimits() {
    Problem problem = TRANSMON.with(Keys.POWER_PENALTY, "0.4").resolve();
    double[] half = new double[100];
    Arrays.fill(half, Unit.MHZ.toInternal(40));
    assertThat(
            PulseParameterization.of(problem, InitialGuess.RANDOM)
                .penalty(Pulse.zero(problem).withWaveform(0, half)))
        .isCloseTo(0.4 * 0.25 / 2, within(1e-15));
  }

  @Test
  void repairLeavesSoundControlsAloneAndBrokenLimitsAreNamed() {
    Problem problem = SHAPED.resolve();
    PulseParameterization waveform = PulseParameterization.of(problem, InitialGuess.RANDOM);
    double[] spike = new double[100];
    spike[40] = Unit.MHZ.toInternal(90);
    Pulse broken = waveform.pulse(waveform.guess(1)).withWaveform(0, spike);
    assertThat(PulseLimits.broken(problem, broken))
        .containsExactly(
            "x is 90 MHz at 20 ns, above its limit of 80 MHz.",
            "x has 80 % of its energy above the bandwidth of 200 MHz, where 1 % is allowed.");
    assertThat(PulseParameterization.playable(problem, broken).waveform(1))
        .containsExactly(broken.waveform(1));
  }

  @Test
  void limitsThatNoPulseCanMeetAreRefused() {
    Problem narrow = TRANSMON.with(Keys.BANDWIDTH, "15 MHz").resolve();
    assertThatThrownBy(() -> PulseParameterization.of(narrow, InitialGuess.RANDOM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x cannot keep 99 % of its energy below 15 MHz in 50 ns");
    assertThatThrownBy(
            () ->
                PulseParameterization.of(
                    paired(limited(TRANSMON, 0, 30, 60), 20).resolve(), InitialGuess.RANDOM))
        .isInstanceOf(InputException.class);
  }
}
