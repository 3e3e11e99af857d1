package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.propagator.KetBatch;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.tensor.Kernels;

/** Propagates kets in batches, which threads share. */
final class BatchedPropagation implements KetPropagation {
  /** Kets are batched up to about this many doubles in all blocks. */
  private static final int BATCH_DOUBLES = 2048;

  private final ExecutionContext execution;
  private final Propagator[] propagators;
  private final KetBatch[] batches;
  private final double[][] last;
  private @Nullable FirstOrderDecoherenceLoss exposure;
  private @Nullable Coefficients driven;

  /**
   * @param concurrent how many such courses run at once, and so share the memory for tapes
   */
  BatchedPropagation(
      Generator generator,
      Blocks blocks,
      double[] inputs,
      int substeps,
      ExecutionContext execution,
      int concurrent) {
    this.execution = execution;
    Problem problem = generator.problem();
    int kets = inputs.length / 2 / problem.sites().dimension();
    int batch = batch(problem, kets, blocks);
    propagators = new Propagator[(kets + batch - 1) / batch];
    batches = new KetBatch[propagators.length];
    last = new double[blocks.count()][inputs.length];
    double tape = Objective.tapeBytes(batches.length * concurrent);
    for (int index = 0; index < batches.length; index++) {
      PropagationContext context =
          PropagationContext.of(
              generator, blocks, batch, Objective.within(execution, batches.length));
      TrotterSequence schedule = TrotterSequence.of(context, substeps);
      if (kets == 1 && !problem.jumps().isEmpty()) {
        exposure = new FirstOrderDecoherenceLoss(context, substeps, 1.0 / blocks.rounds());
        schedule = schedule.then(exposure);
      }
      propagators[index] = new Propagator(context, schedule, tape);
      batches[index] = new KetBatch(context, index * batch, kets);
      for (int block = 0; block < blocks.seeded(); block++) {
        batches[index].write(inputs, propagators[index].input(), block);
      }
    }
  }

  /** How many of the kets lie side by side. */
  static int batch(Problem problem, int kets, Blocks blocks) {
    double doublesPerKet = 2.0 * problem.sites().dimension() * blocks.count();
    int batch = Math.min(kets, Kernels.lanes());
    while (batch < kets && 2 * batch * doublesPerKet <= BATCH_DOUBLES) {
      batch = Math.min(kets, 2 * batch);
    }
    return batch;
  }

  @Override
  public double[][] forward(Coefficients coefficients, int round, boolean forGradient) {
    driven = coefficients;
    execution.forEach(
        batches.length,
        index -> {
          propagators[index].beginRound(round);
          double[] tensor = propagators[index].forward(coefficients, forGradient);
          for (int block = 0; block < last.length; block++) {
            batches[index].read(tensor, block, last[block]);
          }
        });
    return last;
  }

  @Override
  public double loss() {
    return exposure == null ? 0 : exposure.loss();
  }

  @Override
  public void backward(double[][] derivative, double[] gradient) {
    Objective.share(
        batches.length,
        execution,
        gradient,
        (index, part) -> {
          double[] tensor = propagators[index].derivative();
          Arrays.fill(tensor, 0);
          for (int block = 0; block < derivative.length; block++) {
            batches[index].write(derivative[block], tensor, block);
          }
          propagators[index].backward(Objects.requireNonNull(driven), Objects.requireNonNull(part));
        });
  }
}
