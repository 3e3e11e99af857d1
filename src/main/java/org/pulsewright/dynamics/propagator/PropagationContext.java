package org.pulsewright.dynamics.propagator;

import java.util.List;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.model.Sites;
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
    Sites system = generator.problem().sites();
    TensorLayout layout =
        generator.space().layout(system, batch, blocks.count(), execution.threads());
    return new PropagationContext(generator, blocks, batch, layout, execution);
  }

  /** The parts that act: all but those of uncertainties that lead nowhere. */
  List<GeneratorTerm> parts() {
    return generator.parts().stream().filter(part -> routes(part.error()).count() > 0).toList();
  }

  /** The routes of parts with this uncertainty, or with {@link GeneratorTerm#NONE}. */
  BlockPairs routes(int error) {
    return error == GeneratorTerm.NONE ? BlockPairs.inPlace(blocks.count()) : blocks.routes(error);
  }

  /** Where each coordinate of a block's first state lies, from the start of the block. */
  public int[] coordinates() {
    return layout.offsets(generator.space().axes(generator.problem().sites().all()));
  }
}
