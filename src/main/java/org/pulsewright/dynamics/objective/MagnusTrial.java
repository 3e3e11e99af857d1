package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.model.Input;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Finds the Magnus steps that a pulse needs by trying them. No estimate bounds the error under an
 * arbitrary response or formula in t, so one state is propagated with ever more steps until it no
 * longer moves.
 */
final class MagnusTrial {
  /**
   * On the norm of a final state's error: for one value, for the many of a map or a sample, and in
   * a search.
   */
  static final double SINGLE = 2e-8;

  static final double MANY = 3e-6;
  static final double SEARCH = 3e-5;

  /** The error falls as h⁴ at best, and more slowly and unevenly where a coefficient has kinks. */
  private static final double ORDER = 4;

  /** The steps may be this many times those of the coarser trial. */
  private static final double MOST_EXTRAPOLATION = 4;

  /**
   * One step a slice errs by about this over a pulse, while it turns by no more than this angle.
   */
  private static final double LIKELY_ERROR = 1e-3;

  private static final double LIKELY_ANGLE = 4;

  private MagnusTrial() {}

  static boolean isNeeded(Problem problem) {
    return !problem.lines().isEmpty()
        || problem.varyingDrifts().stream().anyMatch(drift -> drift.strength().uses(Input.TIME));
  }

  /** A guess, for estimates of time. */
  static double likelySteps(Problem problem, double tolerance) {
    double angle =
        Math.max(
            1, SliceAngles.atLimits(RunTimeModel.withLikelyLimits(problem)).local() / LIKELY_ANGLE);
    return Math.ceil(angle * Math.pow(LIKELY_ERROR / tolerance, 0.25));
  }

  /** {@link Stepping#EXACT} where no trial is needed. */
  static Stepping stepping(
      Problem problem,
      StateSpace space,
      double[] amplitudes,
      double[] point,
      double tolerance,
      ExecutionContext execution) {
    if (!isNeeded(problem)) {
      return Stepping.EXACT;
    }
    Problem tried = problem.withoutNoise();
    double[] errors = Arrays.copyOf(point, problem.uncertainties().size());
    Pulse pulse = new Pulse(problem.grid(), amplitudes);
    Matrix ket = genericKet(problem);
    IntFunction<double[]> last =
        steps ->
            Evolution.last(
                tried, space, pulse, ket, errors, magnus(steps), execution.quiet().withThreads(1));
    // Steps that skip a carrier's periods could agree by chance.
    int steps =
        (int)
            Math.ceil(
                Math.min(
                    Limits.SLICES,
                    0.5 + SliceAngles.modulationRate(problem) * problem.grid().step()));
    double[] coarse = last.apply(steps);
    double earlier = 0;
    while (true) {
      double[] fine = last.apply(2 * steps);
      Doubles.addScaled(coarse, -1, fine);
      // A gap that has fallen faster than the order allows is small by chance.
      double gap = Math.max(Math.sqrt(Doubles.dot(coarse, coarse)), earlier / Math.pow(2, ORDER));
      if (!(gap > tolerance)) {
        return magnus(steps);
      }
      // With half an order less than was seen, as a margin.
      double order = Math.log(earlier / gap) / Math.log(2) - 0.5;
      double factor = Math.pow(gap / tolerance, 1 / order);
      if (order >= 1 && factor <= (order > ORDER - 1 ? MOST_EXTRAPOLATION : 2)) {
        return magnus((int) Math.ceil(steps * factor));
      }
      earlier = gap;
      steps *= 2;
      coarse = fine;
    }
  }

  static Stepping magnus(int steps) {
    return new Stepping(Stepping.Method.MAGNUS, steps);
  }

  /** A superposition of the target's inputs with unrelated phases. */
  private static Matrix genericKet(Problem problem) {
    Matrix inputs = problem.target().inputs(problem.sites());
    Matrix ket =
        inputs.times(
            Matrix.of(
                inputs.columns(), 1, (row, column) -> ComplexNumber.ofPhase((double) row * row)));
    return ket.times(1 / ket.norm());
  }
}
