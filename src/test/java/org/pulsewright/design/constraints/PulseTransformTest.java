package org.pulsewright.design.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.FiniteDifferences;

/** The contract of every {@link PulseTransform}. A new one adds a line to {@link #transforms}. */
class PulseTransformTest {
  private static final int SLICES = 12;
  private static final List<ControlBounds> BOUNDS =
      List.of(bounds(0.9, -0.9), bounds(1.2, 0.2), bounds(3, -1));

  private static final ControlBounds WIDE = bounds(9, -9);

  /** Its steps may be 0.8 and 1, from an idle value of 0.1 and of 0. */
  private static final Problem SLEWED =
      Specs.with(
          "pulse.duration=12 ns & pulse.step=1 ns & control.slew=0.8 rad/ns / 1 ns & control.idle=0.1 rad/ns & control2.slew=1 rad/ns / 1 ns");

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] point = random.doubles((long) BOUNDS.size() * SLICES, -1, 1).toArray();

  static Stream<PulseTransform> transforms() {
    double[] rising = BOUNDS.get(0).map(k -> Math.min(0.8, 0.5 + 0.1 * k));
    List<PulseTransform> each =
        List.of(
            new AmplitudeScale(BOUNDS),
            new ConstantControl(2),
            new PairLimit(new Shaping.Pair(0, 1, 0.8), rising, BOUNDS),
            new SlewLimit(SLEWED, new int[] {0, 2}, List.of(WIDE, WIDE, WIDE)));
    return Stream.concat(each.stream(), Stream.of(new TransformChain(each)));
  }

  @ParameterizedTest
  @MethodSource("transforms")
  void theAdjointMatchesFiniteDifferences(PulseTransform transform) {
    double[] weights = random.doubles(point.length, -1, 1).toArray();
    FiniteDifferences.assertGradient(
        (at, gradient) -> {
          double[][] cotangent = rows(weights);
          double penalty = transform.pullBack(rows(at), cotangent);
          System.arraycopy(flat(cotangent), 0, gradient, 0, gradient.length);
          return Doubles.dot(weights, flat(transform.apply(rows(at)))) + penalty;
        },
        point,
        1e-6);
  }

  @ParameterizedTest
  @MethodSource("transforms")
  void theInverseGivesTheOutputBackAndNoArgumentChanges(PulseTransform transform) {
    double[][] input = rows(point);
    double[][] output = transform.apply(input);
    double[] expected = flat(output);

    assertThat(flat(transform.apply(transform.invert(output))))
        .containsExactly(expected, within(1e-12));
    transform.pullBack(input, rows(point));
    assertThat(flat(input)).containsExactly(point);
    assertThat(flat(output)).containsExactly(expected).isNotEqualTo(point);
  }

  private static ControlBounds bounds(double upper, double lower) {
    double[][] sides = new double[2][SLICES];
    Arrays.fill(sides[0], lower);
    Arrays.fill(sides[1], upper);
    return new ControlBounds("u", upper, false, sides[0], sides[1]);
  }

  private static double[][] rows(double[] flat) {
    double[][] rows = new double[BOUNDS.size()][];
    Arrays.setAll(rows, c -> Arrays.copyOfRange(flat, c * SLICES, (c + 1) * SLICES));
    return rows;
  }

  private static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }
}
