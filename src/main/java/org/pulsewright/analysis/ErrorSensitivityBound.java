package org.pulsewright.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.StepGrid;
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
      return spread(additive.operator()) * problem.endTime();
    }
    double sum = 0;
    for (int control :
        error instanceof Uncertainty.Amplitude gain ? gain.controls() : List.<Integer>of()) {
      Control scaled = problem.controls().get(control);
      double area =
          Arrays.stream(pulse.waveform(control)).map(Math::abs).sum() * pulse.grid().step()
              + Math.abs(scaled.idle()) * problem.settle();
      sum += area * scaled.modulation().peak() * spread(scaled.operator());
    }
    return problem.hasFormulas() || !problem.lines().isEmpty()
        ? Math.max(sum, fromSlopes(problem, pulse, uncertainty))
        : sum;
  }

  /** The same with E = ∂H/∂ε at zero error. Where H is not linear in ε, it is only an estimate. */
  private static double fromSlopes(Problem problem, Pulse pulse, int uncertainty) {
    StepGrid grid = new StepGrid(problem, 2, true);
    Generator generator = new Generator(problem, StateSpace.KETS, grid, ErrorTreatment.SLOPES);
    Coefficients coefficients = generator.coefficientMap().apply(pulse.toArray());
    NormBound bound =
        new NormBound(
            generator.terms().stream().filter(term -> term.error() == uncertainty).toList(),
            StateSpace.DENSITY);
    return IntStream.range(0, grid.steps())
        .mapToDouble(step -> bound.rotation(coefficients, step) * grid.share(step) * grid.step())
        .sum();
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
