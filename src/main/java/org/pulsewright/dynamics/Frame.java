package org.pulsewright.dynamics;

import java.util.List;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.Layout;
import org.pulsewright.numerics.Routes;
import org.pulsewright.numerics.Work;

/**
 * What the factors of one propagator have in common.
 *
 * @param batch the states that lie side by side in each block
 */
record Frame(Generator generator, Blocks blocks, int batch, Layout layout, Work work) {
  static Frame of(Generator generator, Blocks blocks, int batch, Work work) {
    Sites system = generator.problem().sites();
    Layout layout = generator.space().layout(system, batch, blocks.count(), work.threads());
    return new Frame(generator, blocks, batch, layout, work);
  }

  /** The parts that act: all but those of uncertainties that lead nowhere. */
  List<Part> parts() {
    return generator.parts().stream().filter(part -> routes(part.error()).count() > 0).toList();
  }

  /** The routes of parts with this uncertainty, or with {@link Part#NONE}. */
  Routes routes(int error) {
    return error == Part.NONE ? Routes.inPlace(blocks.count()) : blocks.routes(error);
  }

  /** Where each coordinate of a block's first state lies, from the start of the block. */
  int[] coordinates() {
    return layout.offsets(generator.space().axes(generator.problem().sites().all()));
  }
}
