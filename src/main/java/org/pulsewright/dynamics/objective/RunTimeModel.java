package org.pulsewright.dynamics.objective;

import java.util.List;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;

/**
 * Rough seconds for propagating a problem on one thread. They are counts of operations in disguise,
 * so that decisions made on them repeat exactly.
 */
public final class RunTimeModel {
  private static final double SECONDS_PER_PASS_AND_DOUBLE = 2.4e-10;

  /** A pass over a small tensor takes as long as one over this many more doubles. */
  private static final double PASS_OVERHEAD_DOUBLES = 400;

  /** The matrix of a controlled flow takes this long for each cube of its rows. */
  private static final double FLOW_SECONDS = 4.5e-9;

  private static final double SPLIT_PASSES_PER_SUPPORT = 1.5;
  private static final double EXACT_PASSES_PER_SUPPORT = 0.6;

  /** A dense product costs about this many passes for each row of its matrix. */
  private static final double DENSE_PASSES_PER_ROW = 25;

  /** A series has about this many terms, and this many more for each radian of a slice. */
  private static final double LEAST_TERMS = 12;

  private static final double TERMS_PER_RADIAN = 2.2;

  private final Problem problem;
  private final List<GeneratorTerm> parts;

  public RunTimeModel(Problem problem) {
    this.problem = problem;
    parts = GeneratorTerm.of(problem);
  }

  /** One value of an objective. A gradient takes three to four times as long. */
  public double seconds(StateSpace space, RobustnessModel errors, int substeps) {
    if (errors instanceof RobustnessModel.Expansion expansion) {
      return seconds(space, trackedStates(problem), expansion.score().terms().count(), substeps);
    }
    int points = ((RobustnessModel.Samples) errors).points().size();
    return seconds(space, Math.pow(problem.target().kets(), 2), points, substeps);
  }

  double seconds(StateSpace space, double densities, double blocks, int substeps) {
    double states = space == StateSpace.KETS ? problem.target().kets() : densities;
    double doubles = space.size(problem.sites(), problem.sites().all()) * states * blocks;
    double passes = 0;
    for (List<Integer> sites : parts.stream().map(GeneratorTerm::sites).distinct().toList()) {
      boolean sparse = space.tabulates(problem.sites(), sites);
      passes += sparse ? 1 : DENSE_PASSES_PER_ROW * problem.sites().dimension(sites);
    }
    passes *=
        substeps == Objective.EXACT
            ? EXACT_PASSES_PER_SUPPORT * terms(space)
            : SPLIT_PASSES_PER_SUPPORT * substeps;
    double perSlice = SECONDS_PER_PASS_AND_DOUBLE * passes * (doubles + PASS_OVERHEAD_DOUBLES);
    // A splitting has one kind of controlled flow between slices, and another between sub-steps.
    return (perSlice + Math.min(substeps, 2) * flowSeconds(space)) * problem.grid().slices();
  }

  private double flowSeconds(StateSpace space) {
    return parts.stream()
        .filter(GeneratorTerm::controlled)
        .map(GeneratorTerm::sites)
        .distinct()
        .mapToDouble(sites -> space.size(problem.sites(), sites))
        .filter(rows -> rows <= TrotterSequence.MOST_CONTROLLED_ROWS)
        .map(rows -> FLOW_SECONDS * rows * rows * rows)
        .sum();
  }

  /** The terms of the exact series of a slice. */
  private double terms(StateSpace space) {
    NormBound bound = nominal(space);
    double decay = space == StateSpace.KETS ? 0 : bound.decay();
    double rate = bound.rotation(Coefficients.atLimits(problem), 0) + decay;
    return LEAST_TERMS + TERMS_PER_RADIAN * rate * problem.grid().step();
  }

  /** The most that one local term can turn ρ in a slice, in radians. Splitting needs it small. */
  public double sliceAngle() {
    NormBound bound = nominal(StateSpace.DENSITY);
    double rate = bound.fastestLocalRotation(Coefficients.atLimits(problem), 0) + bound.decay();
    return rate * problem.grid().step();
  }

  /** About the fidelity that decoherence takes, to first order. */
  public double exposure() {
    return FirstOrderDecoherenceLoss.ofGate(problem);
  }

  static double trackedStates(Problem problem) {
    return TrackedStates.count(problem.target().kets(), problem.settings().gateStates());
  }

  private NormBound nominal(StateSpace space) {
    return new NormBound(
        parts.stream().filter(part -> part.error() == GeneratorTerm.NONE).toList(), space);
  }
}
