package org.pulsewright.analysis.trajectory;

import java.util.stream.IntStream;
import org.pulsewright.numerics.linalg.Matrix;

/** The Wigner function W(α) = (2/π) tr[ρ D(α) (−1)^N D†(α)] of an oscillator's density matrix. */
public final class WignerFunction {
  /** No state has a larger |W|. The vacuum has this value at the origin. */
  public static final double BOUND = 2 / Math.PI;

  private final Matrix rho;
  private final double[] roots;

  public WignerFunction(Matrix rho) {
    this.rho = rho;
    roots = IntStream.rangeClosed(0, rho.rows()).mapToDouble(Math::sqrt).toArray();
  }

  /**
   * W = (2/π) Σ_k (2 − δ_k0) Re[e^(ik arg α) Σ_n (−1)ⁿ ρ_(n,n+k) f_n^k(4|α|²)], with the normalised
   * Laguerre functions f_n^k(x) = √(n!/(n+k)!) x^(k/2) e^(−x/2) L_n^k(x). These stay within ±1, so
   * their recurrence in n cannot overflow.
   */
  public double at(double re, double im) {
    double radius = Math.sqrt(re * re + im * im);
    double x = 4 * radius * radius;
    double angle = Math.atan2(im, re);
    double first = Math.exp(-x / 2);
    double sum = 0;
    for (int k = 0; k < rho.rows(); k++) {
      double cos = Math.cos(k * angle);
      double sin = Math.sin(k * angle);
      double before = 0;
      double signed = first;
      for (int n = 0; n + k < rho.rows(); n++) {
        sum += (k == 0 ? 1 : 2) * signed * (rho.re(n, n + k) * cos - rho.im(n, n + k) * sin);
        double next =
            ((x - 2 * n - 1 - k) * signed - roots[n] * roots[n + k] * before)
                / (roots[n + 1] * roots[n + k + 1]);
        before = signed;
        signed = next;
      }
      first *= 2 * radius / roots[k + 1];
    }
    return BOUND * sum;
  }
}
