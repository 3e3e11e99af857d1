package org.pulsewright.dynamics.objective;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.StateBatch;
import org.pulsewright.dynamics.propagator.StatePropagation;
import org.pulsewright.dynamics.robustness.Blocks;

/**
 * Propagates states in batches that lie side by side in the vector lanes. Threads share the
 * batches.
 */
final class BatchedPropagation implements StatePropagation {
  private final ExecutionContext execution;
  private final Blocks blocks;
  private final Propagator[] propagators;
  private final StateBatch[] batches;
  private final double[][] last;

  /**
   * @param context that of each batch
   * @param propagator makes a propagator in that context
   */
  BatchedPropagation(
      PropagationContext context,
      int states,
      Supplier<Propagator> propagator,
      ExecutionContext execution) {
    this.execution = execution;
    blocks = context.blocks();
    propagators =
        Stream.generate(propagator)
            .limit((states + context.batch() - 1) / context.batch())
            .toArray(Propagator[]::new);
    batches = new StateBatch[propagators.length];
    Arrays.setAll(batches, index -> new StateBatch(context, index * context.batch()));
    last =
        new double[blocks.count()]
            [states * (int) context.generator().size(context.generator().sites().all())];
  }

  @Override
  public double[][] forward(
      Coefficients coefficients, double[] initial, int round, boolean forGradient) {
    execution.forEach(
        batches.length,
        index -> {
          for (int block = 0; block < blocks.seeded(); block++) {
            batches[index].write(initial, propagators[index].input(), block);
          }
          propagators[index].beginRound(round);
          double[] tensor = propagators[index].forward(coefficients, forGradient);
          for (int block = 0; block < last.length; block++) {
            batches[index].read(tensor, block, last[block]);
          }
        });
    return last;
  }

  @Override
  public void backward(Coefficients coefficients, double[][] cotangent, double[] gradient) {
    Jobs.run(
        batches.length,
        execution,
        gradient,
        (index, part) -> {
          double[] tensor = propagators[index].cotangent();
          Arrays.fill(tensor, 0);
          for (int block = 0; block < cotangent.length; block++) {
            batches[index].write(cotangent[block], tensor, block);
          }
          propagators[index].backward(coefficients, Objects.requireNonNull(part));
        });
  }
}
