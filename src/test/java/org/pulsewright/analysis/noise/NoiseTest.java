package org.pulsewright.analysis.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;

class NoiseTest {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);
  private static final double DURATION = 100;
  private static final double SIGMA = 1e-3;

  /** A qubit in |+⟩ under β Z/2, whose control can flip it within one slice. */
  private static Problem qubit(int slices, String target, String... spectrum) {
    return spec(slices, target, spectrum).resolve();
  }

  private static ProblemSpec spec(int slices, String target, String... spectrum) {
    Table noise =
        Table.of(Section.NOISE)
            .with(Keys.NAME, "b")
            .with(Keys.OPERATOR, "0.5 Z[1]")
            .with(Keys.SIGMA, SIGMA + " rad/ns");
    for (int i = 0; i < spectrum.length; i += 2) {
      noise = noise.with(spectrum[i], spectrum[i + 1]);
    }
    ProblemSpec spec =
        ProblemSpec.EMPTY
            .add(Table.of(Section.SYSTEM).with(Keys.SITE_COUNT, "1"))
            .add(
                Table.of(Section.CONTROL)
                    .with(Keys.NAME, "x")
                    .with(Keys.OPERATOR, "0.5 X[1]")
                    .with(Keys.LIMIT, Math.PI * slices / DURATION + " rad/ns"))
            .add(noise)
            .add(
                Table.of(Section.PULSE)
                    .with(Keys.DURATION, DURATION + " ns")
                    .with(Keys.SLICES, "" + slices));
    return Specs.change(spec, target);
  }

  private static Problem qubit(int slices, double correlationTime) {
    return qubit(
        slices, "target.initial=+ & target.state=+", "correlation_time", correlationTime + " ns");
  }

  private static double error(Problem problem, Pulse pulse) {
    return NoiseErrors.of(problem, pulse, ONE_THREAD).get("b");
  }

  /** The variance of the phase in free decay. */
  private static double freeVariance(double tau) {
    return 2 * Math.pow(SIGMA * tau, 2) * (DURATION / tau + Math.expm1(-DURATION / tau));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.3, 20, 1e5})
  void freeDecayFollowsItsClosedForm(double tau) {
    for (int slices : new int[] {1, 50}) {
      Problem problem = qubit(slices, tau);
      assertThat(error(problem, Pulse.zero(problem)))
          .isCloseTo(freeVariance(tau) / 4, withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 100, 1e4})
  void anEchoFollowsItsClosedForm(double tau) {
    int slices = 1001;
    Problem problem = qubit(slices, tau);
    double[] flip = new double[slices];
    flip[slices / 2] = problem.controls().get(0).limit();
    double x = DURATION / tau;
    double variance = 2 * Math.pow(SIGMA * tau, 2) * (x + 4 * Math.expm1(-x / 2) - Math.expm1(-x));
    // The flip takes a thousandth of the pulse, and adds the phase that it gathers meanwhile.
    double duringFlip = Math.pow(SIGMA * 2 / Math.PI * DURATION / slices, 2);
    assertThat(error(problem, new Pulse(problem.grid(), flip)))
        .isCloseTo((variance + duringFlip) / 4, withinPercentage(0.02));
  }

  /** The qubit with a limit that does not bind, driven about x at a constant Rabi frequency. */
  private static Problem driven(int slices, double limit, String target, String... spectrum) {
    return Specs.change(spec(slices, target, spectrum), "control.limit=" + limit + " rad/ns")
        .resolve();
  }

  private static Pulse constant(Problem problem, double rabi) {
    double[] amplitudes = new double[problem.grid().slices()];
    Arrays.fill(amplitudes, rabi);
    return new Pulse(problem.grid(), amplitudes);
  }

  /** Spin locking: σ²/2 ∫ (T − t) exp(−t/τ) cos(Ωt) dt. */
  private static double lockedError(double tau, double rabi) {
    Complex z = new Complex(1 / tau, rabi);
    Complex integral =
        z.multiply(-DURATION).exp().add(z.multiply(DURATION)).subtract(1).divide(z.multiply(z));
    return SIGMA * SIGMA / 2 * integral.getReal();
  }

  private static double lockedFilter(double frequency, double rabi) {
    return DoubleStream.of(frequency - rabi, frequency + rabi)
        .map(w -> Math.pow(DURATION / 2 * new Sinc().value(w * DURATION / 2), 2) / 2)
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "10, 100, 25, 20, target.state=+",
    "1, 100, 25, 0.3, target.state=+",
    "10, 100, 25, 20, target.observable=X[1]",
    "10, 0.01, 2, 20, target.state=+",
    "50, 0.2, 0.2, 1e4, target.state=+"
  })
  void spinLockingFollowsItsClosedFormHoweverStrong(
      int slices, double limit, double rabi, double tau, String aim) {
    Problem problem =
        driven(slices, limit, "target.initial=+ & " + aim, "correlation_time", tau + " ns");
    Pulse pulse = constant(problem, rabi);
    double expected = lockedError(tau, rabi);
    assertThat(error(problem, pulse)).isCloseTo(expected, withinPercentage(0.02));
    assertThat(1 - Evaluation.objective(problem, pulse, ONE_THREAD))
        .isCloseTo(expected, withinPercentage(0.02));
    FilterFunction function = FilterFunction.of(problem, pulse, ONE_THREAD).get(0);
    assertThat(function.values())
        .containsExactly(
            Arrays.stream(function.frequencies()).map(w -> lockedFilter(w, rabi)).toArray(),
            within(2e-3 * DURATION * DURATION / 8));
  }

  @Test
  void aNoiseFasterThanTheDynamicsIsResolved() {
    double rabi = 0.3;
    Problem problem =
        driven(
            10,
            rabi,
            "target.initial=+ & target.state=+",
            "spectrum",
            "1/f",
            "band",
            "[1 GHz, 3 GHz]");
    NoiseSpectrum spectrum = problem.noises().get(0).spectrum();
    double overlap =
        new IterativeLegendreGaussIntegrator(64, 1e-7, 0)
            .integrate(
                1 << 20,
                w -> spectrum.density(w) * lockedFilter(w, rabi),
                2 * Math.PI,
                6 * Math.PI);
    assertThat(error(problem, constant(problem, rabi)))
        .isCloseTo(SIGMA * SIGMA * overlap, withinPercentage(0.02));
  }

  @Test
  void aNoiseOnManySitesIsResolvedAtTheSumOfTheirFrequencies() {
    // Z⊗Z⊗Z⊗Z flips all four locked spins, at 4Ω.
    Problem problem =
        Specs.change(
                spec(10, "target.initial=++++ & target.state=++++", "correlation_time", "20 ns"),
                "system.sites=4 & control.operator=0.5 X[1] + 0.5 X[2] + 0.5 X[3] + 0.5 X[4] &"
                    + " noise.operator=0.5 Z[1] Z[2] Z[3] Z[4]")
            .resolve();
    assertThat(error(problem, constant(problem, 0.3)))
        .isCloseTo(lockedError(20, 4 * 0.3), withinPercentage(0.02));
  }

  @Test
  void sampledTracesResolveAStrongDrive() {
    Problem problem =
        driven(10, 12, "target.initial=+ & target.state=+", "correlation_time", "0.3 ns");
    ErrorDistribution errors =
        Sampling.run(problem, constant(problem, 12), Sampling.Draw.of(200), ONE_THREAD);
    assertThat(errors.mean()).isCloseTo(lockedError(0.3, 12), within(3 * errors.standardError()));
  }

  @Test
  void aMeasuredSpectrumOverlapsTheFilterFunctionOfFreeDecay() {
    Problem problem =
        qubit(
            10,
            "target.initial=+ & target.state=+",
            "frequencies",
            "[1 MHz, 24 MHz, 25 MHz, 26 MHz, 900 MHz]",
            "densities",
            "[3, 1, 400, 1, 0.5]");
    NoiseSpectrum.PowerLaws spectrum = (NoiseSpectrum.PowerLaws) problem.noises().get(0).spectrum();
    DoubleUnaryOperator filter = w -> Math.pow(Math.sin(w * DURATION / 2) / w, 2);
    double overlap = 0;
    for (int i = 1; i < spectrum.frequencies().size(); i++) {
      overlap +=
          new IterativeLegendreGaussIntegrator(16, 1e-9, 0)
              .integrate(
                  1 << 20,
                  w -> spectrum.density(w) * filter.applyAsDouble(w),
                  spectrum.frequencies().get(i - 1),
                  spectrum.frequencies().get(i));
    }
    assertThat(error(problem, Pulse.zero(problem)))
        .isCloseTo(SIGMA * SIGMA * overlap, withinPercentage(0.02));
    FilterFunction function = FilterFunction.of(problem, Pulse.zero(problem), ONE_THREAD).get(0);
    assertThat(function.values())
        .containsExactly(Arrays.stream(function.frequencies()).map(filter).toArray(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 5, 1e4})
  void sampledTracesDephaseAsGaussianNoiseDoes(double tau) {
    Problem problem = qubit(20, tau);
    ErrorDistribution errors =
        Sampling.run(problem, Pulse.zero(problem), Sampling.Draw.of(3000), ONE_THREAD);
    assertThat(errors.mean())
        .isCloseTo(-Math.expm1(-freeVariance(tau) / 2) / 2, within(3 * errors.standardError()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target.gate=h",
        "target.initial_density=1 + 0.5 Y[1] & target.observable=X[1] + 2 Z[1]"
      })
  void theLeadingOrderIsTheMeanLossOverTraces(String target) {
    Problem problem = qubit(12, target, "spectrum", "1/f", "band", "[2 MHz, 80 MHz]");
    Pulse pulse = new Pulse(problem.grid(), new SplittableRandom(4).doubles(12, 0, 0.1).toArray());
    // Traces are judged by how much they move the final state, so the fidelity's own value drops
    // out.
    Matrix inputs = problem.target().inputs(problem.sites());
    Problem reached =
        problem.target() instanceof Target.Gate
            ? problem.withTarget(
                new Target.Gate(Evolution.kets(problem, pulse, inputs, new double[0], ONE_THREAD)))
            : problem;
    double[][] points =
        Stream.of(Sampling.points(reached, Sampling.Draw.of(4000)))
            .flatMap(point -> Stream.of(point, Arrays.stream(point).map(b -> -b).toArray()))
            .toArray(double[][]::new);
    double lost =
        Evaluation.fidelity(reached, pulse, ONE_THREAD)
            - Arrays.stream(Evaluation.fidelities(reached, pulse, points, ONE_THREAD))
                .average()
                .orElseThrow();
    assertThat(error(problem, pulse)).isCloseTo(lost, withinPercentage(6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target.gate=h",
        "target.state=1",
        "target.initial_density=1 + 0.5 Y[1] & target.observable=X[1]"
      })
  void aVerySlowNoiseCostsTheObjectiveWhatAConstantErrorDoes(String target) {
    Problem noisy = qubit(12, target, "correlation_time", "1 s");
    Problem constant =
        noisy
            .withErrors(noisy.errorCouplings(), List.of())
            .withSettings(Specs.PAIR.resolve().settings());
    Pulse pulse = new Pulse(noisy.grid(), new SplittableRandom(4).doubles(12, 0, 0.1).toArray());
    double plain = Evaluation.objective(noisy.withoutNoise(), pulse, ONE_THREAD);
    assertThat(plain - Evaluation.objective(noisy, pulse, ONE_THREAD))
        .isCloseTo(
            plain - Evaluation.objective(constant, pulse, ONE_THREAD), withinPercentage(0.01));
  }
}
