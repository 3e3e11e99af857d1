package org.pulsewright.dynamics.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.RandomProblems;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.FiniteDifferences;
import org.pulsewright.text.InputException;

class PaperCostTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");

  private static Problem by(String method, ProblemSpec spec) {
    return spec.with(Keys.METHOD, method).resolve();
  }

  private static PaperCost cost(Problem problem, int threads) {
    return new PaperCost(problem, TaylorWeights.of(problem), ExecutionContext.on(threads));
  }

  /** J and its gradient for the same waveform, with each slice cut into parts. */
  private static double objective(Problem problem, Pulse pulse, int parts, double[] gradient) {
    double[] coarse = pulse.toArray();
    double[] fine = new double[coarse.length * parts];
    Arrays.setAll(fine, i -> coarse[i / parts]);
    TimeGrid grid = new TimeGrid(problem.grid().duration(), problem.grid().slices() * parts);
    double[] slopes = new double[fine.length];
    double value = 1 - cost(problem.withGrid(grid), 1).evaluate(fine, slopes);
    Arrays.setAll(gradient, i -> Arrays.stream(slopes, i * parts, (i + 1) * parts).sum());
    return value;
  }

  @ParameterizedTest
  @ValueSource(strings = {"state", "gate", "general", "qudit", "scaled"})
  void theOdeGivesTheReferenceValueAndTheSplittingNearsItInSecondOrder(String name) {
    ProblemSpec spec = ProblemFile.read(REFERENCE.resolve(name + ".toml")).spec();
    Pulse pulse = PulseFile.read(REFERENCE.resolve(name + ".csv"), spec.resolve());
    String values = TextFile.read(REFERENCE.resolve("expected.json"));
    double expected = Json.parse(values, "expected.json").get(name).get("objective").number();
    double[] unused = pulse.toArray();

    assertThat(objective(by("grape", spec), pulse, 1, unused)).isCloseTo(expected, within(1e-8));
    double coarse = objective(by("st-grape", spec), pulse, 4, unused) - expected;
    double fine = objective(by("st-grape", spec), pulse, 8, unused) - expected;
    assertThat(coarse / fine).isCloseTo(4, within(0.2));
  }

  @Test
  void theSplittingStaysSecondOrderUnderStrongErrorsThatDoNotCommute() {
    ProblemSpec spec =
        Examples.spec("transmon-x")
            .withTables(
                Section.UNCERTAINTY, List.of(strongError("X[1]", "a"), strongError("N[1]", "b")))
            .withOrder(2)
            .with(Keys.DURATION, "4 ns");
    Pulse pulse = RandomProblems.pulse(spec.resolve(), 1);
    double[] unused = pulse.toArray();
    double exact = objective(by("grape", spec), pulse, 1, unused);
    double coarse = objective(by("st-grape", spec), pulse, 8, unused) - exact;
    double fine = objective(by("st-grape", spec), pulse, 16, unused) - exact;
    assertThat(coarse / fine).isCloseTo(4, within(0.05));
  }

  private static Table strongError(String operator, String name) {
    return Table.of(Section.UNCERTAINTY)
        .with(Keys.NAME, name)
        .with(Keys.OPERATOR, operator)
        .with(Keys.SIGMA, "40 MHz");
  }

  @Property(tries = 40, seed = "1")
  void theSplitGradientIsExact(@ForAll long seed, @ForAll boolean average) {
    ProblemSpec spec = RandomProblems.spec(seed);
    Problem problem = by("st-grape", average ? spec.with(Keys.OBJECTIVE, "average") : spec);
    double[] amplitudes = RandomProblems.pulse(problem, seed).toArray();
    FiniteDifferences.assertGradient(cost(problem, 2), amplitudes, 1e-6);
  }

  @Test
  void theOdeGradientIsOfFirstOrderInTheStep() {
    ProblemSpec spec = ProblemFile.read(REFERENCE.resolve("scaled.toml")).spec();
    Pulse pulse = RandomProblems.pulse(spec.resolve(), 1);
    double[] exact = pulse.toArray();
    objective(by("st-grape", spec), pulse, 64, exact);
    double[] errors = new double[2];
    for (int i = 0; i < errors.length; i++) {
      double[] gradient = pulse.toArray();
      objective(by("grape", spec), pulse, 4 << i, gradient);
      Doubles.addScaled(gradient, -1, exact);
      errors[i] = Math.sqrt(Doubles.dot(gradient, gradient));
    }
    assertThat(errors[0] / errors[1]).isCloseTo(2, within(0.1));
  }

  @Test
  void aCancelledGradientLeavesNoTraceInTheNext() {
    Problem problem = by("st-grape", ProblemFile.read(REFERENCE.resolve("gate.toml")).spec());
    double[] amplitudes = RandomProblems.pulse(problem, 1).toArray();
    AtomicInteger checksLeft = new AtomicInteger(Integer.MAX_VALUE);
    ExecutionContext execution =
        ExecutionContext.on(1).withCancellation(() -> checksLeft.decrementAndGet() == 0);
    PaperCost cost = new PaperCost(problem, TaylorWeights.of(problem), execution);
    double[] before = new double[amplitudes.length];
    double[] after = new double[amplitudes.length];
    cost.evaluate(amplitudes, before);
    checksLeft.set(100);
    assertThatThrownBy(() -> cost.evaluate(amplitudes, after))
        .isInstanceOf(CancellationException.class);
    cost.evaluate(amplitudes, after);
    assertThat(after).containsExactly(before);
  }

  @Test
  void statesThatWouldNotFitAreRefused() {
    Problem problem = by("st-grape", Examples.spec("hadamard-6").with(Keys.SITE_COUNT, "10"));
    Problem finely = problem.withGrid(new TimeGrid(40, 100_000));
    assertThatThrownBy(() -> cost(finely, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("reduce the sites, slices or order");
  }
}
