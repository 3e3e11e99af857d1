package org.pulsewright.numerics.linalg;

/**
 * Diagonalises a real symmetric tridiagonal matrix by implicit QR steps with Wilkinson's shift.
 * Commons Math's solver neglects an entry only beside its two neighbours on the diagonal, and gives
 * up on highly degenerate matrices. This one neglects what is round-off for the whole matrix.
 */
final class TridiagonalQr {
  /** Two or three steps per row are usual. */
  private static final int MOST_STEPS_PER_ROW = 100;

  private TridiagonalQr() {}

  /**
   * Leaves the eigenvalues in {@code diagonal}.
   *
   * @param beside entry i joins rows i and i + 1; it is overwritten
   * @param basis the vector that each row stands for, which is rotated into its eigenvector
   */
  static void diagonalise(double[] diagonal, double[] beside, double[][] basis) {
    double norm = 0;
    for (int i = 0; i < beside.length; i++) {
      norm =
          Math.max(norm, Math.abs(diagonal[i]) + Math.abs(beside[i]) + Math.abs(diagonal[i + 1]));
    }
    double negligible = 2 * Math.ulp(norm);
    long stepsLeft = (long) MOST_STEPS_PER_ROW * diagonal.length;
    int last = beside.length;
    while (last > 0) {
      int first = last;
      while (first > 0 && Math.abs(beside[first - 1]) > negligible) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (stepsLeft-- > 0) {
        step(diagonal, beside, basis, first, last);
      } else {
        throw new IllegalStateException("The eigenvalues did not converge");
      }
    }
  }

  /** One step on the rows from first to last: Givens rotations chase a bulge down the diagonal. */
  private static void step(double[] d, double[] e, double[][] basis, int first, int last) {
    double half = (d[last - 1] - d[last]) / 2;
    double shift =
        d[last]
            - e[last - 1]
                * (e[last - 1] / (half + Math.copySign(Math.hypot(half, e[last - 1]), half)));
    double pivot = d[first] - shift;
    double bulge = e[first];
    for (int k = first; k < last; k++) {
      double length = Math.hypot(pivot, bulge);
      double cos = length == 0 ? 1 : pivot / length;
      double sin = length == 0 ? 0 : bulge / length;
      if (k > first) {
        e[k - 1] = length;
      }
      double mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
      d[k] += sin * mixed;
      d[k + 1] -= sin * mixed;
      e[k] = cos * mixed - e[k];
      pivot = e[k];
      if (k + 1 < last) {
        bulge = sin * e[k + 1];
        e[k + 1] *= cos;
      }
      rotate(basis[k], basis[k + 1], cos, sin);
    }
  }

  private static void rotate(double[] one, double[] other, double cos, double sin) {
    for (int i = 0; i < one.length; i++) {
      double kept = one[i];
      one[i] = cos * kept + sin * other[i];
      other[i] = cos * other[i] - sin * kept;
    }
  }
}
