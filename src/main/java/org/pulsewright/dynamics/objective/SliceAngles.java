package org.pulsewright.dynamics.objective;

import java.util.List;
import org.pulsewright.dynamics.generator.CoefficientMap;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.model.Problem;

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
    double rest =
        bound.decay()
            + CoefficientMap.modulations(problem).stream()
                .mapToDouble(modulation -> Resolution.rate(modulation, problem.grid().duration()))
                .max()
                .orElse(0);
    double slice = problem.grid().step();
    return new SliceAngles(
        (bound.fastestLocalRotation(largest, 0) + rest) * slice,
        (bound.rotation(largest, 0) + rest) * slice);
  }
}
