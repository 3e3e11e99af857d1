package org.pulsewright.dynamics.noise;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The error that a small Hermitian kick A causes, as a positive quadratic form in its first k
 * columns: Σ_j α_j ‖A e_j‖² − Σ_ij β_i β_j |A_ij|² − γ |Σ_j A_jj|², with i and j below k.
 */
@SuppressWarnings("ArrayRecordComponent")
record ErrorForm(double[] alpha, double[] beta, double gamma) {
  /** The average infidelity over the span of k kets. */
  static ErrorForm ofFidelity(int k) {
    return new ErrorForm(
        filled(k, 1.0 / k), filled(k, 1 / Math.sqrt(k * (k + 1.0))), 1 / (k * (k + 1.0)));
  }

  /**
   * What J loses: ½ ‖[A, ρ]‖² / tr ρ², over all matrix units ρ of an isometry or for a mixed start.
   */
  static ErrorForm ofObjective(Target target) {
    return target.match(
        new Target.Cases<ErrorForm>() {
          @Override
          public ErrorForm isometry(Target.Isometry isometry) {
            int k = isometry.kets();
            return new ErrorForm(filled(k, 1.0 / k), new double[k], 1.0 / k / k);
          }

          @Override
          public ErrorForm expectation(Target.Expectation expectation) {
            double[] p = expectation.populations();
            Doubles.scale(p, 1 / Math.sqrt(Doubles.dot(p, p)));
            return new ErrorForm(Arrays.stream(p).map(each -> each * each).toArray(), p, 0);
          }
        });
  }

  /** Half the gradient of the form at x, whose value is then the dot product with x. */
  double[] apply(double[] x) {
    int length = x.length / alpha.length;
    double[] image = new double[x.length];
    for (int part = 0; part < 2; part++) {
      double trace = 0;
      for (int j = 0; j < alpha.length; j++) {
        trace += x[j * (length + 2) + part];
      }
      for (int j = 0; j < alpha.length; j++) {
        for (int i = 0, at = j * length + part; i < length / 2; i++, at += 2) {
          image[at] =
              (alpha[j] - (i < beta.length ? beta[i] * beta[j] : 0)) * x[at]
                  - (i == j ? gamma * trace : 0);
        }
      }
    }
    return image;
  }

  private static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }
}
