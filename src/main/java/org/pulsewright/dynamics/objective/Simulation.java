package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.concurrent.WorkspacePool;
import org.pulsewright.dynamics.cost.TerminalCost;
import org.pulsewright.dynamics.generator.CoefficientMap;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.QubitPropagation;
import org.pulsewright.dynamics.propagator.QubitSplitting;
import org.pulsewright.dynamics.propagator.StatePropagation;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * Propagates the initial states of a {@link TerminalCost} under a {@link RobustnessModel}, and
 * evaluates a cost on the final ones. Each group of states in each round of blocks is a job for a
 * thread. All kets form one group, since their costs join them.
 */
final class Simulation {

  /** Further numbers to take from final states, which are passed as to a {@link TerminalCost}. */
  @FunctionalInterface
  interface Readout {
    Readout NONE = (first, blocks) -> new double[0];

    double[] of(int first, double[][] blocks);
  }

  /**
   * @param values one per sample, or the one value of an expansion
   * @param readout weighted as the costs are in the mean of the values
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(double[] values, double[] readout) {}

  private final Problem problem;
  private final RobustnessModel robustness;
  private final ExecutionContext execution;
  private final TerminalCost start;
  private final Generator generator;
  private final @Nullable SampleMaps samples;
  private final int substeps;
  private final Blocks blocks;
  private final @Nullable QubitSplitting splitting;
  private final int size;
  private final int batch;
  private final int group;
  private final int groups;
  private final int values;
  private final WorkspacePool<Workspace> pool = new WorkspacePool<>(Workspace::new);

  /**
   * @param start any cost with the initial states of those that {@link #run} will be given
   */
  Simulation(
      Problem problem,
      StateSpace space,
      RobustnessModel robustness,
      Stepping stepping,
      TerminalCost start,
      ExecutionContext execution) {
    this.problem = problem;
    this.robustness = robustness;
    this.execution = execution;
    this.start = start;
    Resolution resolution = Resolution.of(problem, robustness, stepping);
    ErrorTreatment treatment = robustness.treatment(problem);
    generator = resolution.generator(problem, space, treatment);
    samples =
        treatment == ErrorTreatment.PER_SAMPLE
            ? new SampleMaps(
                generator.coefficientMap(), ((RobustnessModel.Samples) robustness).points())
            : null;
    this.substeps = resolution.substeps();
    size = (int) generator.size(problem.sites().all());
    int states = start.states();
    Batching batching = Batching.of(problem, generator, robustness, this.substeps, states);
    blocks = batching.blocks();
    batch = batching.batch();
    splitting = batching.inLanes() ? new QubitSplitting(generator, blocks, this.substeps) : null;
    group = space == StateSpace.KETS ? states : batch;
    groups = (states + group - 1) / group;
    values = robustness instanceof RobustnessModel.Samples all ? all.points().size() : 1;
  }

  /** Adds the gradient of the mean value, if there is a place for it. */
  Result run(
      double[] amplitudes, TerminalCost cost, double @Nullable [] gradient, Readout readout) {
    Result[] results = new Result[jobs()];
    Job work =
        (job, coefficients, part) ->
            pool.lend(
                workspace -> results[job] = workspace.run(job, coefficients, cost, part, readout));
    SampleMaps own = samples;
    if (own == null) {
      through(
          generator.coefficientMap(),
          amplitudes,
          gradient,
          (coefficients, by) ->
              Jobs.run(jobs(), execution, by, (job, part) -> work.run(job, coefficients, part)));
    } else {
      Jobs.run(
          jobs(),
          execution,
          gradient,
          (job, part) ->
              through(
                  own.get(job / groups),
                  amplitudes,
                  part,
                  (coefficients, by) -> work.run(job, coefficients, by)));
    }
    Result total = new Result(new double[values], new double[results[0].readout.length]);
    for (int job = 0; job < results.length; job++) {
      for (int i = 0; i < results[job].values.length; i++) {
        total.values[job / groups * blocks.count() + i] += results[job].values[i];
      }
      Doubles.addScaled(total.readout, 1, results[job].readout);
    }
    return total;
  }

  @FunctionalInterface
  private interface Job {
    void run(int index, Coefficients coefficients, double @Nullable [] byCoefficients);
  }

  /**
   * Does some work on a pulse's coefficients, and adds its gradient by them to one by the pulse.
   */
  private static void through(
      CoefficientMap map,
      double[] amplitudes,
      double @Nullable [] gradient,
      BiConsumer<Coefficients, double @Nullable []> work) {
    Coefficients coefficients = map.apply(amplitudes);
    double[] byCoefficients = gradient == null ? null : new double[coefficients.size()];
    work.accept(coefficients, byCoefficients);
    if (gradient != null && byCoefficients != null) {
      map.pullBack(coefficients, byCoefficients, gradient);
    }
  }

  private int jobs() {
    return Math.multiplyExact(blocks.rounds(), groups);
  }

  /** The buffers of one thread. */
  private final class Workspace {
    private final StatePropagation propagation;
    private final @Nullable FirstOrderDecoherenceLoss decoherence;
    private final double[] initial = new double[group * size];
    private int loaded = -1;
    private double[][] cotangent = new double[0][];

    Workspace() {
      ExecutionContext own = Jobs.within(execution, jobs());
      int batches = (group + batch - 1) / batch;
      PropagationContext context =
          PropagationContext.of(generator, blocks, batch, Jobs.within(own, batches));
      decoherence =
          generator.space() == StateSpace.KETS
                  && problem.mixesStates()
                  && Objective.ketsSuffice(problem)
              ? new FirstOrderDecoherenceLoss(
                  problem,
                  context,
                  substeps,
                  robustness instanceof RobustnessModel.Samples || group > problem.target().kets(),
                  group)
              : null;
      if (splitting != null) {
        propagation = new QubitPropagation(splitting, blocks, group, own);
      } else if (robustness instanceof RobustnessModel.Expansion expansion
          && TwoHalvesPropagation.supports(generator, group, batch)
          && (decoherence == null || !decoherence.dependsOnPath())) {
        ExecutionContext half = Jobs.within(own, 2);
        PropagationContext halved = PropagationContext.of(generator, blocks, batch, half);
        propagation =
            new TwoHalvesPropagation(
                generator, expansion.weights(), steps -> batched(halved, steps, 2, half), own);
      } else {
        propagation =
            batched(
                context,
                generator.grid().steps(),
                batches * Math.min(jobs(), execution.threads()),
                own);
      }
    }

    private StatePropagation batched(
        PropagationContext context, int steps, int concurrent, ExecutionContext own) {
      return new BatchedPropagation(
          context,
          group,
          () -> {
            TrotterSequence sequence = TrotterSequence.of(context, substeps, true);
            if (decoherence != null && decoherence.dependsOnPath()) {
              sequence = sequence.then(decoherence);
            }
            return new Propagator(context, sequence, steps, Propagator.tapeBytes() / concurrent);
          },
          own);
    }

    Result run(
        int job,
        Coefficients coefficients,
        TerminalCost cost,
        double @Nullable [] gradient,
        Readout readout) {
      int round = job / groups;
      int first = job % groups * group;
      for (int state = first;
          loaded != first && state < Math.min(first + group, start.states());
          state++) {
        System.arraycopy(start.initial(state), 0, initial, (state - first) * size, size);
      }
      loaded = first;
      double[][] last = propagation.forward(coefficients, initial, round, gradient != null);
      if (gradient != null && cotangent.length == 0) {
        cotangent = new double[last.length][initial.length];
      }
      Arrays.stream(cotangent).forEach(block -> Arrays.fill(block, 0));
      Result result = score(round, first, last, cost, gradient != null, readout);
      if (gradient != null) {
        propagation.backward(coefficients, cotangent, gradient);
      }
      return result;
    }

    /**
     * On kets, jumps scale a positive cost by their survival probability. Subtracting their loss
     * instead would outweigh the gradient of a tiny fidelity.
     */
    private Result score(
        int round,
        int first,
        double[][] last,
        TerminalCost cost,
        boolean forGradient,
        Readout readout) {
      int terms = blocks instanceof Blocks.Sampled ? 1 : last.length;
      double[] scores =
          new double[blocks instanceof Blocks.Sampled sampled ? sampled.filled(round) : 1];
      double survival = decoherence == null ? 1 : decoherence.survival();
      double surviving = 0;
      double[] sums = new double[0];
      for (int i = 0; i < scores.length; i++) {
        double[][] own = Arrays.copyOfRange(last, i, i + terms);
        double[][] derivative = forGradient ? Arrays.copyOfRange(cotangent, i, i + terms) : null;
        double value = cost.evaluate(first, own, derivative);
        double factor = value > 0 ? survival : 1;
        scores[i] = factor * value;
        surviving += Math.max(0, scores[i]) / values;
        for (int p = 0; derivative != null && p < terms; p++) {
          Doubles.scale(derivative[p], factor / values);
        }
        double[] read = readout.of(first, own);
        sums = i == 0 ? new double[read.length] : sums;
        Doubles.addScaled(sums, factor / values, read);
      }
      if (decoherence != null) {
        decoherence.weigh(surviving);
      }
      return new Result(scores, sums);
    }
  }
}
