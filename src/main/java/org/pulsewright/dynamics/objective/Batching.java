package org.pulsewright.dynamics.objective;

import java.util.List;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.QubitSplitting;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.tensor.Kernels;

/**
 * How the states and samples of a {@link Simulation} share vectors and passes.
 *
 * @param batch the states that lie side by side in each block
 * @param inLanes whether a {@link QubitSplitting} propagates them, with the blocks side by side too
 */
record Batching(Blocks blocks, int batch, boolean inLanes) {
  /** Samples are stacked up to about this many doubles, which stay in the fastest cache. */
  private static final int STACK_DOUBLES = 1024;

  /** States are batched up to about this many doubles in all blocks. */
  private static final int BATCH_DOUBLES = 2048;

  /** From this size one density matrix fills the vectors, and a batch would outgrow the cache. */
  private static final int SINGLE_STATE_DOUBLES = 4096;

  /** Above this dimension, kets that leave most lanes idle are faster in stencils. */
  private static final int MOST_IDLE_DIMENSION = 32;

  /** The rotation of each qubit in each slice is kept with some forty numbers a lane. */
  private static final int MOST_ROTATIONS = 50_000;

  static Batching of(
      Problem problem, Generator generator, RobustnessModel robustness, int substeps, int states) {
    int size = (int) generator.size(problem.sites().all());
    if (generator.space() == StateSpace.DENSITY) {
      return ofDensities(problem, robustness, size, states);
    }
    return usesLanes(problem, generator.terms(), robustness, substeps)
            && !survivalDependsOnPath(problem)
        ? new Batching(Blocks.of(problem, robustness, Kernels.lanes()), states, true)
        : ofKets(problem, robustness, size, states);
  }

  /** Whether a {@link QubitSplitting} holds the problem's kets, its jumps apart, and is faster. */
  static boolean usesLanes(
      Problem problem, List<GeneratorTerm> terms, RobustnessModel robustness, int substeps) {
    Blocks blocks = Blocks.of(problem, robustness, Kernels.lanes());
    return substeps != TrotterSequence.UNSPLIT
        && !problem.isModulated()
        && (double) problem.sites().count() * problem.span().slices() <= MOST_ROTATIONS
        && (blocks.count() > 1 || !survivalDependsOnPath(problem))
        && (problem.sites().dimension() <= MOST_IDLE_DIMENSION
            || 2 * blocks.count() * problem.target().kets() >= Kernels.lanes())
        && QubitSplitting.supports(problem.sites(), terms, blocks);
  }

  /** Whether {@link FirstOrderDecoherenceLoss} has to watch the kets as they go. */
  static boolean survivalDependsOnPath(Problem problem) {
    return problem.mixesStates()
        && Objective.ketsSuffice(problem)
        && problem.target().kets() < problem.sites().dimension();
  }

  private static Batching ofKets(Problem problem, RobustnessModel robustness, int size, int kets) {
    Blocks blocks = stacked(problem, robustness, (double) size * kets);
    int batch = Math.min(kets, Kernels.lanes());
    while (batch < kets && mayDouble(batch, size, blocks)) {
      batch = Math.min(kets, 2 * batch);
    }
    return new Batching(blocks, batch, false);
  }

  private static Batching ofDensities(
      Problem problem, RobustnessModel robustness, int size, int states) {
    int batch = size >= SINGLE_STATE_DOUBLES ? 1 : Math.min(states, Kernels.lanes());
    Blocks blocks = stacked(problem, robustness, (double) size * batch);
    // They are left in at least two batches, for two threads.
    while (batch > 1 && 4 * batch <= states && mayDouble(batch, size, blocks)) {
      batch *= 2;
    }
    return new Batching(blocks, batch, false);
  }

  private static Blocks stacked(Problem problem, RobustnessModel robustness, double doubles) {
    return Blocks.of(problem, robustness, (int) Math.max(1, STACK_DOUBLES / doubles));
  }

  private static boolean mayDouble(int batch, int size, Blocks blocks) {
    return 2.0 * batch * size * blocks.count() <= BATCH_DOUBLES;
  }
}
