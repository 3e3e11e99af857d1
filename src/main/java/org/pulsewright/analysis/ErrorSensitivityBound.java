package org.pulsewright.analysis;

import java.util.Arrays;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * How fast the fidelity can vary with an uncertainty. The term ε·E turns the elements of ρ at no
 * more than ε times the spread of E's eigenvalues, so F(ε) holds no frequency above that spread
 * times the duration.
 */
public final class ErrorSensitivityBound {
  private ErrorSensitivityBound() {}

  /** The bound, in radians per unit of ε. */
  public static double of(Problem problem, Pulse pulse, int uncertainty) {
    Uncertainty error = problem.uncertainties().get(uncertainty);
    if (error instanceof Uncertainty.Additive additive) {
      return spread(additive.operator()) * pulse.grid().duration();
    }
    double sum = 0;
    for (int control : ((Uncertainty.Amplitude) error).controls()) {
      double area =
          Arrays.stream(pulse.waveform(control)).map(Math::abs).sum() * pulse.grid().step();
      Control scaled = problem.controls().get(control);
      sum += area * scaled.modulation().peak() * spread(scaled.operator());
    }
    return sum;
  }

  /** Bounds the spread of each term's eigenvalues by Gershgorin's discs. */
  private static double spread(Operator operator) {
    double sum = 0;
    for (Operator.Term term : operator.terms()) {
      Matrix matrix = term.matrix();
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int r = 0; r < matrix.rows(); r++) {
        double radius = 0;
        for (int c = 0; c < matrix.columns(); c++) {
          radius += r == c ? 0 : Math.hypot(matrix.re(r, c), matrix.im(r, c));
        }
        low = Math.min(low, matrix.re(r, r) - radius);
        high = Math.max(high, matrix.re(r, r) + radius);
      }
      sum += high - low;
    }
    return sum;
  }
}
