package org.pulsewright.dynamics.objective;

import java.util.List;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.Strengths;
import org.pulsewright.model.Problem;
import org.pulsewright.model.SignalRange;

/**
 * Upper bounds on how far ρ turns in a slice without errors, in radians, carriers included.
 *
 * @param local by the terms on any one set of sites
 * @param whole by all terms together
 */
public record SliceAngles(double local, double whole) {
  /** For any pulse within the limits. */
  public static SliceAngles atLimits(Problem problem) {
    return of(problem, Coefficients.atLimits(problem));
  }

  /** For one pulse, which may break them. */
  public static SliceAngles of(Problem problem, double[] amplitudes) {
    return of(problem, Coefficients.atPeaks(problem, amplitudes));
  }

  private static SliceAngles of(Problem problem, Coefficients largest) {
    List<GeneratorTerm> terms =
        GeneratorTerm.of(problem).stream()
            .filter(term -> term.error() == GeneratorTerm.NONE)
            .toList();
    NormBound bound = NormBound.forAnySigns(terms, StateSpace.DENSITY);
    double rest = bound.decay() + modulationRate(problem);
    double slice = problem.grid().step();
    return new SliceAngles(
        (bound.fastestLocalRotation(largest, 0) + rest) * slice,
        (bound.rotation(largest, 0) + rest) * slice);
  }

  /** How fast the carriers, the envelopes and the strengths that hold t change at most, in 1/ns. */
  static double modulationRate(Problem problem) {
    return Strengths.modulations(problem).stream()
            .mapToDouble(modulation -> Resolution.rate(modulation, problem.grid().duration()))
            .max()
            .orElse(0)
        + (problem.hasFormulas() ? new SignalRange(problem).fastestRate() : 0);
  }
}
