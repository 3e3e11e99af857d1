package org.pulsewright.numerics.tensor;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "1e-6, 0", "0.3, 0", "5, 1e-3", "23, 0", "20, 0.2", "0, 2", "1, 1"})
  void chebyshevGivesTheExponentialThroughoutItsBox(double rotation, double decay) {
    assertThat(Polynomial.pieces(1, rotation, decay)).isEqualTo(1);
    Polynomial polynomial = Polynomial.chebyshev(1, rotation, decay);
    for (double along = -1; along <= 1; along += 0.125) {
      for (double across = -1; across <= 0; across += 0.5) {
        Complex z = new Complex(across * decay, along * rotation);
        assertThat(valueAt(polynomial, z).subtract(z.exp()).abs()).isLessThan(3e-14);
      }
    }
    assertThat((double) polynomial.degree()).isLessThan(24 + 1.6 * (rotation + decay));
  }

  private static Complex valueAt(Polynomial polynomial, Complex z) {
    Complex above = Complex.ONE;
    Complex twoAbove = Complex.ZERO;
    for (int k = polynomial.degree() - 1; k >= 0; k--) {
      Complex term =
          z.multiply(above)
              .multiply(polynomial.slope(k))
              .add(twoAbove.multiply(polynomial.carry(k)))
              .add(polynomial.constant(k));
      twoAbove = above;
      above = term;
    }
    return above;
  }
}
