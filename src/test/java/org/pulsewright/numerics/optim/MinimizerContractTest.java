package org.pulsewright.numerics.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;

/** What the search needs of any {@link Minimizer}. The test of an implementation extends it. */
abstract class MinimizerContractTest {
  abstract Minimizer.Factory factory();

  static double rosenbrock(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int i = 0; i + 1 < x.length; i++) {
      double valley = x[i + 1] - x[i] * x[i];
      sum += 100 * valley * valley + (1 - x[i]) * (1 - x[i]);
      gradient[i] += -400 * valley * x[i] - 2 * (1 - x[i]);
      gradient[i + 1] += 200 * valley;
    }
    return sum;
  }

  /** The energy of a string with fixed ends under a load: the bounds are obstacles. */
  static double loadedString(double[] x, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double load = 0.02 * Math.sin(9.0 * i / x.length);
      double pull = 2 * x[i] - (i > 0 ? x[i - 1] : 0) - (i + 1 < x.length ? x[i + 1] : 0);
      sum += x[i] * (pull / 2 - load);
      gradient[i] = pull - load;
    }
    return sum;
  }

  static double[] filled(int size, double value) {
    double[] array = new double[size];
    Arrays.fill(array, value);
    return array;
  }

  private Minimizer inBox(Differentiable function, int size) {
    return factory().start(function, new double[size], filled(size, -2), filled(size, 2));
  }

  static void finish(Minimizer search) {
    int steps = 0;
    while (search.step()) {
      assertThat(++steps).isLessThan(2000);
    }
  }

  @Test
  void everyStepDescendsAndStaysWithinTheBounds() {
    Minimizer search =
        factory()
            .start(
                (x, gradient) -> {
                  assertThat(Arrays.stream(x).allMatch(v -> Math.abs(v) <= 1)).isTrue();
                  return loadedString(x, gradient);
                },
                filled(200, 3),
                filled(200, -1),
                filled(200, 1));
    for (double before = search.value(); search.step(); before = search.value()) {
      assertThat(search.value())
          .isLessThan(before)
          .isEqualTo(loadedString(search.point(), new double[200]));
    }
    // SciPy 1.10.1's minimum.
    assertThat(search.value()).isCloseTo(-2.234758170081852, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e30})
  void goesToRoundOffAtAnyScale(double scale) {
    Minimizer search =
        inBox(
            (x, gradient) -> {
              double value = rosenbrock(x, gradient);
              Arrays.setAll(gradient, i -> scale * gradient[i]);
              return scale * value;
            },
            6);
    finish(search);
    assertThat(search.point()).containsExactly(filled(6, 1), within(1e-13));
  }

  @Test
  void equalBoundsHoldAVariable() {
    double[] lower = {0.5, -2};
    double[] upper = {0.5, 2};
    Minimizer search =
        factory().start(MinimizerContractTest::rosenbrock, new double[2], lower, upper);
    finish(search);
    assertThat(search.point()).containsExactly(new double[] {0.5, 0.25}, within(1e-9));
  }

  @Test
  void aZeroGradientOrNoVariablesGiveNoStep() {
    assertThat(inBox((x, gradient) -> 1, 3).step()).isFalse();
    assertThat(inBox((x, gradient) -> 1, 0).step()).isFalse();
  }

  @Test
  void backsAwayFromWhereTheFunctionIsUndefined() {
    Minimizer search =
        inBox(
            (x, gradient) -> {
              gradient[0] = 1 / (0.5 - x[0]) - 10;
              return -Math.log(0.5 - x[0]) - 10 * x[0];
            },
            1);
    finish(search);
    assertThat(search.point()[0]).isCloseTo(0.4, within(1e-8));
  }

  @Test
  void cancellationKeepsThePointAndTheSearchCanGoOn() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Minimizer search =
        inBox(
            (x, gradient) -> {
              double value = rosenbrock(x, gradient);
              ExecutionContext.on(1).withCancellation(cancelled::get).checkCancelled();
              return value;
            },
            4);
    search.step();
    double[] before = search.point();
    cancelled.set(true);
    assertThatThrownBy(search::step).isInstanceOf(CancellationException.class);
    assertThat(search.point()).containsExactly(before);
    cancelled.set(false);
    finish(search);
    assertThat(search.value()).isLessThan(1e-20);
  }

  @Test
  void aReplacedFunctionIsMinimisedFromWhereTheSearchStands() {
    Minimizer search = inBox(MinimizerContractTest::rosenbrock, 4);
    finish(search);
    search.replace((x, g) -> rosenbrock(Arrays.stream(x).map(v -> v - 0.01).toArray(), g));
    assertThat(search.value()).isGreaterThan(1e-3);
    finish(search);
    assertThat(search.point()).containsExactly(filled(4, 1.01), within(1e-12));
  }
}
