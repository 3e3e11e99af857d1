package org.pulsewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

class BalancedErrorsTest {
  @ParameterizedTest
  @CsvSource({"normal, 3", "uniform, 1.8"})
  void theMomentsAreThoseOfTheDistribution(String distribution, double kurtosis) {
    Problem problem =
        Specs.change(Specs.PAIR, "uncertainty.distribution=" + distribution)
            .add(
                Table.of(Section.UNCERTAINTY)
                    .with(Keys.NAME, "gain")
                    .with(Keys.SCALES, "x")
                    .with(Keys.SIGMA, "3 %"))
            .resolve();
    double sigma = problem.uncertainties().get(0).sigma();
    double[][] points = BalancedErrors.of(problem, 256);
    assertThat(mean(points, p -> p[0] / sigma)).isCloseTo(0, within(1e-14));
    assertThat(mean(points, p -> p[0] / sigma * p[1])).isCloseTo(0, within(1e-14));
    assertThat(mean(points, p -> p[1] * p[1])).isCloseTo(0.03 * 0.03, within(1e-14));
    assertThat(mean(points, p -> Math.pow(p[0] / sigma, 4)))
        .isCloseTo(kurtosis, withinPercentage(15));
  }

  private static double mean(double[][] points, ToDoubleFunction<double[]> function) {
    return Arrays.stream(points).mapToDouble(function).average().orElseThrow();
  }
}
