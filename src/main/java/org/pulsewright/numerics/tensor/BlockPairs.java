package org.pulsewright.numerics.tensor;

import java.util.Arrays;

/** Which block a map reads and which it writes, pair by pair. No block occurs twice on a side. */
public final class BlockPairs {
  final int[] from;
  final int[] to;

  public BlockPairs(int[] from, int[] to) {
    this.from = from.clone();
    this.to = to.clone();
  }

  /** Each of the first blocks to itself. */
  public static BlockPairs inPlace(int blocks) {
    int[] each = new int[blocks];
    Arrays.setAll(each, block -> block);
    return new BlockPairs(each, each);
  }

  public int count() {
    return from.length;
  }

  public int from(int pair) {
    return from[pair];
  }

  public int to(int pair) {
    return to[pair];
  }

  BlockPairs reversed() {
    return new BlockPairs(to, from);
  }
}
