package org.pulsewright.dynamics.propagator;

import java.util.List;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * What the factors of one propagator have in common.
 *
 * @param batch the states that lie side by side in each block
 */
public record PropagationContext(
    Generator generator,
    Blocks blocks,
    int batch,
    TensorLayout layout,
    ExecutionContext execution) {
  public static PropagationContext of(
      Generator generator, Blocks blocks, int batch, ExecutionContext execution) {
    TensorLayout layout =
        generator.space().layout(generator.sites(), batch, blocks.count(), execution.threads());
    return new PropagationContext(generator, blocks, batch, layout, execution);
  }

  List<GeneratorTerm> terms() {
    return blocks.acting(generator.terms());
  }

  /** The blocks that terms with this error join, or those with {@link GeneratorTerm#NONE}. */
  BlockPairs pairs(int error) {
    return error == GeneratorTerm.NONE ? BlockPairs.inPlace(blocks.count()) : blocks.pairs(error);
  }
}
