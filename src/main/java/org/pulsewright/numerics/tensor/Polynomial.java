package org.pulsewright.numerics.tensor;

/**
 * A polynomial in an operator A, as a recurrence that runs down from b_n = x to the result b_0:
 *
 * <p>b_k = constant_k · x + slope_k · A b_(k+1) + carry_k · b_(k+2).
 *
 * <p>That is Horner's rule where nothing is carried, and else Clenshaw's.
 */
public final class Polynomial {
  private static final double ROUND_OFF = Math.ulp(1.0);

  /** Bounds the degree, and with it the stored terms of a gradient. */
  private static final double LONGEST_REACH = 24;

  /** Terms outgrow the result by exp(√(reach · width)), which costs digits. */
  private static final double MOST_GROWTH = 2.5;

  private static final double SHORTEST_REACH = 1e-2;

  private final double[] constant;
  private final double[] slope;
  private final double[] carry;

  private Polynomial(int degree) {
    constant = new double[degree];
    slope = new double[degree];
    carry = new double[degree];
  }

  /** The Taylor series of exp(time · A) up to a degree. */
  public static Polynomial taylor(double time, int degree) {
    Polynomial taylor = new Polynomial(degree);
    for (int k = 0; k < degree; k++) {
      taylor.constant[k] = 1;
      taylor.slope[k] = time / (k + 1);
    }
    return taylor;
  }

  /**
   * Into how many equal times to cut exp(time · A) for {@link #chebyshev}.
   *
   * @param rotation bounds the norm of the antisymmetric part of A
   * @param decay bounds the norm of the rest
   */
  public static double pieces(double time, double rotation, double decay) {
    double reach = time * (rotation + decay);
    double growth = Math.sqrt(reach * time * decay);
    return Math.max(1, Math.ceil(Math.max(reach / LONGEST_REACH, growth / MOST_GROWTH)));
  }

  /**
   * exp(time · A) to round-off, as J_0(a) + 2 Σ J_k(a) P_k(time · A / a), where P_(k+1)(z) = 2 z
   * P_k + P_(k−1) are Chebyshev's polynomials turned to the imaginary axis (Tal-Ezer and Kosloff).
   */
  public static Polynomial chebyshev(double time, double rotation, double decay) {
    double reach = Math.max(SHORTEST_REACH, time * (rotation + decay));
    // P_k grows as radius^k on the ellipse through the corner of the box that holds the spectrum.
    double along = time * rotation / reach;
    double across = time * decay / reach;
    double major = (hypot(along - 1, across) + hypot(along + 1, across)) / 2;
    double radius = major + Math.sqrt(Math.max(0, major * major - 1));
    // |J_k(a)| ≤ (a/2)^k / k!, which is loose for large a, so the values themselves trim the
    // degree.
    int enough = Math.max(3, LaneMatrices.taylorTerms(reach * radius / 2, ROUND_OFF));
    double[] bessel = bessel(reach, enough + 1);
    int degree = enough;
    double growth = Math.pow(radius, degree);
    while (degree > Math.max(3, reach) && Math.abs(bessel[degree]) * growth < ROUND_OFF) {
      degree--;
      growth /= radius;
    }
    Polynomial series = new Polynomial(degree);
    for (int k = 0; k < degree; k++) {
      double twice = k == 0 ? 1 : 2;
      series.constant[k] = twice * bessel[k];
      series.slope[k] = twice * time / reach;
      series.carry[k] = k + 2 < degree ? 1 : 0;
    }
    // Clenshaw's b_n is 2 J_n · x; the steps that use it take that factor instead.
    series.slope[degree - 1] *= 2 * bessel[degree];
    series.constant[degree - 2] += 2 * bessel[degree];
    return series;
  }

  private static double hypot(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** J_0(x) … J_last(x) by Miller's downward recurrence, for a J_last(x) below round-off. */
  private static double[] bessel(double x, int last) {
    double[] values = new double[last + 2];
    values[last] = 1;
    double norm = 0;
    for (int k = last; k > 0; k--) {
      values[k - 1] = 2 * k / x * values[k] - values[k + 1];
      norm += k % 2 == 0 ? 2 * values[k] : 0;
    }
    double scale = 1 / (norm + values[0]);
    for (int k = 0; k <= last; k++) {
      values[k] *= scale;
    }
    return values;
  }

  public int degree() {
    return constant.length;
  }

  public double constant(int k) {
    return constant[k];
  }

  public double slope(int k) {
    return slope[k];
  }

  /** Zero for the two highest k. */
  public double carry(int k) {
    return carry[k];
  }
}
