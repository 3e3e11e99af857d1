package org.pulsewright.analysis.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;

class WignerFunctionTest {
  private static final Sites QUBIT_AND_CAVITY = new Sites(List.of(2, 64));

  private static void assertWigner(String cavity, DoubleBinaryOperator expected) {
    Matrix ket =
        States.parse("+", new Sites(List.of(2))).kron(States.parse(cavity, new Sites(List.of(64))));
    WignerFunction wigner = new WignerFunction(PartialTrace.ofKets(ket, QUBIT_AND_CAVITY, 1, 64));
    for (double re = -6; re <= 6; re += 0.375) {
      for (double im = -6; im <= 6; im += 0.375) {
        assertThat(wigner.at(re, im))
            .as("W(%s + %si)", re, im)
            .isCloseTo(2 / Math.PI * expected.applyAsDouble(re, im), within(1e-9));
      }
    }
  }

  private static double gaussian(double re, double im) {
    return Math.exp(-2 * (re * re + im * im));
  }

  @Test
  void aCoherentStateIsAGaussianAtItsAmplitude() {
    assertWigner("coherent(2.5-1.5j)", (re, im) -> gaussian(re - 2.5, im + 1.5));
  }

  @Test
  void aFockStateFollowsItsLaguerrePolynomial() {
    assertWigner(
        "3",
        (re, im) -> {
          double x = 4 * (re * re + im * im);
          return -(1 - 3 * x + 1.5 * x * x - x * x * x / 6) * gaussian(re, im);
        });
  }

  @Test
  void anOddCatHasFringesThatAreNegativeAtTheOrigin() {
    assertWigner(
        "|coherent(2)> - |coherent(-2)>",
        (re, im) ->
            (gaussian(re - 2, im) + gaussian(re + 2, im) - 2 * gaussian(re, im) * Math.cos(8 * im))
                / (2 - 2 * Math.exp(-8)));
  }
}
