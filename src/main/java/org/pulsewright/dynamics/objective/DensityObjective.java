package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.concurrent.WorkspacePool;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.numerics.tensor.TensorLayout;

/** Follows density matrices. Each batch of states in each round of blocks is a job of its own. */
final class DensityObjective extends Objective {
  /** States are batched up to about this many doubles in all blocks. */
  private static final int BATCH_DOUBLES = 2048;

  /**
   * From this size a single state fills vectors well enough, and a batch would outgrow the cache.
   */
  private static final int SINGLE_STATE_DOUBLES = 4096;

  private static final int MOST_REMEMBERED_DOUBLES = 1 << 22;

  private final TrackedStates states;
  private final HermitianBasis basis;
  private final Blocks blocks;
  private final int batch;
  private final int batches;
  private final WorkspacePool<Workspace> pool;
  private final Map<Integer, State> remembered = new ConcurrentHashMap<>();

  private static final class State {
    final double[] initial;
    final double[] wanted;

    State(double[] initial, double[] wanted) {
      this.initial = initial;
      this.wanted = wanted;
    }
  }

  DensityObjective(
      Problem problem, RobustnessModel errors, int substeps, ExecutionContext execution) {
    super(problem, errors, substeps, execution);
    boolean sampled = errors instanceof RobustnessModel.Samples;
    states = sampled ? TrackedStates.forFidelity(problem) : TrackedStates.of(problem);
    basis = new HermitianBasis(problem.sites(), problem.sites().all());
    int narrow =
        basis.size() >= SINGLE_STATE_DOUBLES ? 1 : Math.min(states.count(), Kernels.lanes());
    blocks = Blocks.of(problem, errors, (double) basis.size() * narrow);
    int wide = narrow;
    while (narrow > 1
        && 4 * wide <= states.count()
        && 2.0 * wide * basis.size() * blocks.count() <= BATCH_DOUBLES) {
      wide *= 2;
    }
    batch = wide;
    batches = (states.count() + batch - 1) / batch;
    Generator generator = new Generator(problem, StateSpace.DENSITY);
    pool = new WorkspacePool<>(() -> new Workspace(generator));
  }

  @Override
  double[] run(Coefficients coefficients, double @Nullable [] gradient) {
    double[][] scores = new double[jobs()][blocks.count()];
    share(
        jobs(),
        execution,
        gradient,
        (job, part) ->
            pool.lend(
                space -> space.run(coefficients, job / batches, job % batches, scores[job], part)));
    double[] values = new double[values()];
    for (int job = 0; job < scores.length; job++) {
      for (int block = 0; block < blocks.filled(job / batches); block++) {
        values[blocks.value(job / batches, block)] += scores[job][block];
      }
    }
    return values;
  }

  private int jobs() {
    return Math.multiplyExact(blocks.rounds(), batches);
  }

  private State state(int index) {
    Function<Integer, State> convert =
        i -> new State(basis.coordinates(states.initial(i)), basis.coordinates(states.wanted(i)));
    return (double) states.count() * basis.size() <= MOST_REMEMBERED_DOUBLES
        ? remembered.computeIfAbsent(index, convert)
        : convert.apply(index);
  }

  private final class Workspace {
    private final Propagator propagator;
    private final TensorLayout layout;
    private final int[] places;

    Workspace(Generator generator) {
      PropagationContext context =
          PropagationContext.of(generator, blocks, batch, within(execution, jobs()));
      double tape = tapeBytes(Math.min(jobs(), execution.threads()));
      propagator = new Propagator(context, TrotterSequence.of(context, substeps), tape);
      layout = context.layout();
      places = context.coordinates();
    }

    void run(
        Coefficients coefficients,
        int round,
        int index,
        double[] scores,
        double @Nullable [] gradient) {
      int first = index * batch;
      State[] own = new State[Math.min(batch, states.count() - first)];
      Arrays.setAll(own, column -> state(first + column));
      double[] input = propagator.input();
      Arrays.fill(input, 0);
      for (int block = 0; block < blocks.seeded(); block++) {
        for (int column = 0; column < own.length; column++) {
          for (int i = 0; i < places.length; i++) {
            input[layout.start(block) + column + places[i]] = own[column].initial[i];
          }
        }
      }
      propagator.beginRound(round);
      double[] last = propagator.forward(coefficients, gradient != null);
      double[] derivative = gradient == null ? null : propagator.derivative();
      if (derivative != null) {
        Arrays.fill(derivative, 0);
      }
      for (int block = 0; block < blocks.filled(round); block++) {
        for (int column = 0; column < own.length; column++) {
          double weight = states.weight(first + column);
          scores[block] += score(block, column, weight, own[column].wanted, last, derivative);
        }
      }
      if (gradient != null) {
        propagator.backward(coefficients, gradient);
      }
    }

    /** weight · (linear · tr(W ρ) − ½ quadratic · ‖ρ‖²) for one state in one block. */
    private double score(
        int block,
        int column,
        double weight,
        double[] wanted,
        double[] last,
        double @Nullable [] derivative) {
      double linear = weight;
      double quadratic = 0;
      if (errors instanceof RobustnessModel.Expansion expansion) {
        linear = weight * expansion.score().linear(block);
        quadratic = weight * expansion.score().quadratic(block);
      }
      int start = layout.start(block) + column;
      double share = 1.0 / values();
      double sum = 0;
      for (int i = 0; i < places.length; i++) {
        double rho = last[start + places[i]];
        sum += (linear * wanted[i] - quadratic / 2 * rho) * rho;
        if (derivative != null) {
          derivative[start + places[i]] = share * (linear * wanted[i] - quadratic * rho);
        }
      }
      return sum;
    }
  }
}
