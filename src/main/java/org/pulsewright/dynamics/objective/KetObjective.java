package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.concurrent.WorkspacePool;
import org.pulsewright.dynamics.cost.KetCost;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.KetBatch;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Follows kets, which cost d numbers each where a density matrix costs d². Decoherence enters as an
 * estimate, by its {@link FirstOrderDecoherenceLoss}. Each round of blocks is a job.
 */
final class KetObjective extends Objective {
  private final TrackedStates states;

  /** Whether J follows each ket by itself, as for {@code d+1}, rather than all matrix units. */
  private final boolean oneByOne;

  private final double[] inputs;
  private final KetCost score;
  private final int kets;
  private final Blocks blocks;
  private final double survival;
  private final WorkspacePool<Workspace> pool;

  KetObjective(Problem problem, RobustnessModel errors, int substeps, ExecutionContext execution) {
    super(problem, errors, substeps, execution);
    boolean sampled = errors instanceof RobustnessModel.Samples;
    states = sampled ? TrackedStates.all(problem) : TrackedStates.of(problem);
    Target target = problem.target();
    int k = target.kets();
    oneByOne =
        !sampled && k > 1 && problem.settings().gateStates() == Settings.GateStates.D_PLUS_ONE;
    kets = oneByOne ? k + 1 : k;
    inputs = KetBatch.plain(followed(target.inputs(problem.sites())));
    score = new KetCost(followed(((Target.Isometry) target).outputs(problem.sites())));
    blocks = Blocks.of(problem, errors, inputs.length);
    // A fidelity over states loses k / (k + 1) of what the process fidelity does.
    double felt = sampled || oneByOne ? k / (k + 1.0) : 1;
    survival = k == 1 ? 1 : Math.exp(-felt * FirstOrderDecoherenceLoss.ofGate(problem));
    Supplier<KetPropagation> courses = courses();
    pool = new WorkspacePool<>(() -> new Workspace(courses.get()));
  }

  /** The kets of the target and, for {@code d+1}, their even superposition. */
  private Matrix followed(Matrix columns) {
    if (!oneByOne) {
      return columns;
    }
    int k = columns.columns();
    double[] mixing = new double[2 * k * (k + 1)];
    for (int i = 0; i < k; i++) {
      mixing[2 * (i * (k + 1) + i)] = 1;
      mixing[2 * (i * (k + 1) + k)] = 1 / Math.sqrt(k);
    }
    return columns.times(Matrix.of(k, k + 1, mixing));
  }

  @Override
  double[] run(Coefficients coefficients, double @Nullable [] gradient) {
    double[] values = new double[values()];
    share(
        blocks.rounds(),
        execution,
        gradient,
        (round, part) -> pool.lend(space -> space.run(coefficients, round, values, part)));
    return values;
  }

  /** Several batches keep threads busy. A gate that is one batch is shared out by time instead. */
  private Supplier<KetPropagation> courses() {
    ExecutionContext roundWork = within(execution, blocks.rounds());
    int concurrent = Math.min(blocks.rounds(), execution.threads());
    if (errors instanceof RobustnessModel.Expansion expansion
        && TwoHalvesPropagation.suits(problem, kets, blocks)) {
      return () ->
          new TwoHalvesPropagation(problem, expansion.score(), inputs, substeps, execution);
    }
    Generator generator = new Generator(problem, StateSpace.KETS);
    return () -> new BatchedPropagation(generator, blocks, inputs, substeps, roundWork, concurrent);
  }

  private final class Workspace {
    private final KetPropagation course;
    private final double[][] derivative = new double[blocks.count()][inputs.length];

    Workspace(KetPropagation course) {
      this.course = course;
    }

    void run(Coefficients coefficients, int round, double[] values, double @Nullable [] gradient) {
      double[][] last = course.forward(coefficients, round, gradient != null);
      if (gradient != null) {
        Arrays.stream(derivative).forEach(block -> Arrays.fill(block, 0));
      }
      score(last, round, values, gradient != null);
      if (gradient != null) {
        course.backward(derivative, gradient);
      }
    }

    private void score(double[][] last, int round, double[] values, boolean forGradient) {
      double loss = course.loss();
      if (errors instanceof RobustnessModel.Expansion expansion) {
        int together = oneByOne ? 1 : kets;
        values[0] = -loss;
        for (int first = 0; first < kets; first += together) {
          double weight = survival * (oneByOne ? states.weight(first) : 1);
          values[0] +=
              score.expansion(
                  expansion.score(),
                  first,
                  together,
                  weight,
                  last,
                  forGradient ? derivative : null);
        }
        return;
      }
      // The round's loss is shared out so that it counts in the mean as it does in the gradient.
      double each = loss * values.length / blocks.rounds() / blocks.filled(round);
      for (int block = 0; block < blocks.filled(round); block++) {
        double fidelity =
            score.fidelity(
                last[block], survival / values.length, forGradient ? derivative[block] : null);
        values[blocks.value(round, block)] = survival * fidelity - each;
      }
    }
  }
}
