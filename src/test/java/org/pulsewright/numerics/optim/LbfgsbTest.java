package org.pulsewright.numerics.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LbfgsbTest extends MinimizerContractTest {
  private static final Map<String, Differentiable> FUNCTIONS =
      Map.of("rosenbrock", LbfgsbTest::rosenbrock, "string", LbfgsbTest::loadedString);

  @Override
  Minimizer.Factory factory() {
    return (function, start, lower, upper) -> new Lbfgsb(function, start, lower, upper, 10);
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
}
