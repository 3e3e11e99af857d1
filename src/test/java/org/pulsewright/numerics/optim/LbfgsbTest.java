package org.pulsewright.numerics.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;

class LbfgsbTest {
  private static final Map<String, Differentiable> FUNCTIONS =
      Map.of("rosenbrock", LbfgsbTest::rosenbrock, "string", LbfgsbTest::loadedString);

  private static double rosenbrock(double[] x, double[] gradient) {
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
  private static double loadedString(double[] x, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double load = 0.02 * Math.sin(9.0 * i / x.length);
      double pull = 2 * x[i] - (i > 0 ? x[i - 1] : 0) - (i + 1 < x.length ? x[i + 1] : 0);
      sum += x[i] * (pull / 2 - load);
      gradient[i] = pull - load;
    }
    return sum;
  }

  private static double[] filled(int size, double value) {
    double[] array = new double[size];
    Arrays.fill(array, value);
    return array;
  }

  private static Lbfgsb inBox(Differentiable function, int size) {
    return new Lbfgsb(function, new double[size], filled(size, -2), filled(size, 2), 10);
  }

  private static void finish(Lbfgsb search) {
    int steps = 0;
    while (search.step()) {
      assertThat(++steps).isLessThan(2000);
    }
  }

  /** The last columns are SciPy 1.10.1's minimum at memory 10, and its evaluations to 1e-9. */
  @ParameterizedTest
  @CsvSource({
    "rosenbrock, 2, -1.2, -Infinity, Infinity, 0, 34",
    "rosenbrock, 25, 3, -Infinity, Infinity, 0, 52",
    "rosenbrock, 25, 3, 1.1, 100, 25.39699627942899, 69",
    "rosenbrock, 50, -1, -2, 0.8, 45.596891356878785, 195",
    "rosenbrock, 100, 0, -2, 2, 0, 603",
    "string, 200, 0, -1, 1, -2.234758170081852, 66",
    "string, 200, 0, 0, Infinity, -8.08877887077408, 299",
    "string, 1000, 0, -20, 20, -228.32784520769505, 219"
  })
  void findsTheMinimaOfSciPyInAboutAsManyEvaluations(
      String name, int size, double start, double low, double high, double minimum, int scipy) {
    Lbfgsb search =
        new Lbfgsb(
            FUNCTIONS.get(name), filled(size, start), filled(size, low), filled(size, high), 10);
    double tolerance = 1e-9 * Math.max(1, Math.abs(minimum));
    while (search.value() > minimum + tolerance) {
      assertThat(search.step()).isTrue();
    }
    assertThat(search.evaluations()).isLessThan((int) (1.3 * scipy));
    finish(search);
    assertThat(search.value()).isCloseTo(minimum, within(tolerance / 1000));
    assertThat(Arrays.stream(search.point()).allMatch(x -> low <= x && x <= high)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e30})
  void goesToRoundOffAtAnyScale(double scale) {
    Lbfgsb search =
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
    Lbfgsb search = new Lbfgsb(LbfgsbTest::rosenbrock, new double[2], lower, upper, 5);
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
    Lbfgsb search =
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
    Lbfgsb search =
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
    Lbfgsb search = inBox(LbfgsbTest::rosenbrock, 4);
    finish(search);
    search.replace((x, g) -> rosenbrock(Arrays.stream(x).map(v -> v - 0.01).toArray(), g));
    assertThat(search.value()).isGreaterThan(1e-3);
    finish(search);
    assertThat(search.point()).containsExactly(filled(4, 1.01), within(1e-12));
  }
}
