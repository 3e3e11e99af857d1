package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The places of a block-diagonal matrix, as dense groups of rows that share their loads. An array
 * of its entries holds another matrix in each vector lane.
 */
public final class LanePattern {
  private static final int ROWS = VectorKets.ROWS;

  /** The rows of each group, of which the last repeats a row where it has too few. */
  private final int[][] rows;

  private final int[][] columns;
  private final int loads;

  /**
   * @param closure the {@link SparseMap#closure} of a map whose places are symmetric
   */
  public LanePattern(SparseMap closure) {
    BitSet[] blocks = new BitSet[closure.size()];
    Arrays.setAll(blocks, row -> new BitSet());
    for (int entry = 0; entry < closure.count(); entry++) {
      blocks[closure.row(entry)].set(closure.column(entry));
    }
    rows = new int[(blocks.length + ROWS - 1) / ROWS][ROWS];
    columns = new int[rows.length][];
    BitSet left = new BitSet();
    left.set(0, blocks.length);
    int count = 0;
    for (int group = 0; group < rows.length; group++) {
      BitSet used = new BitSet();
      for (int i = 0; i < ROWS; i++) {
        int row = left.isEmpty() ? rows[group][0] : next(blocks, left, used, ROWS - i);
        rows[group][i] = row;
        left.clear(row);
        used.or(blocks[row]);
      }
      columns[group] = used.stream().toArray();
      count += columns[group].length;
    }
    loads = count;
  }

  /** A row that needs no further loads, or else one of the block that best fills the room left. */
  private static int next(BitSet[] blocks, BitSet left, BitSet used, int room) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int row = left.nextSetBit(0); row >= 0; row = left.nextSetBit(row + 1)) {
      int size = blocks[row].cardinality();
      int cost = used.get(row) ? -blocks.length : size <= room || room == ROWS ? -size : size;
      if (cost < least) {
        best = row;
        least = cost;
      }
    }
    return best;
  }

  int length() {
    return TensorLayout.MARGIN + loads * ROWS * Kernels.lanes();
  }

  public double[] allocate() {
    return new double[length()];
  }

  /** Gives a lane a matrix, or its transpose. */
  public void write(double[][] matrix, boolean transposed, double[] entries, int lane) {
    int at = TensorLayout.MARGIN + lane;
    for (int group = 0; group < rows.length; group++) {
      for (int column : columns[group]) {
        for (int row : rows[group]) {
          entries[at] = transposed ? matrix[column][row] : matrix[row][column];
          at += Kernels.lanes();
        }
      }
    }
  }

  /** The program of {@link VectorKets#apply}, given the offset of each index. */
  int[] program(int[] offsets) {
    int[] program = new int[loads + rows.length * (ROWS + 1) + 1];
    int at = 0;
    for (int group = 0; group < rows.length; group++) {
      for (int column : columns[group]) {
        program[at++] = offsets[column];
      }
      program[at++] = StencilPlan.END;
      for (int row : rows[group]) {
        program[at++] = offsets[row];
      }
    }
    program[at] = StencilPlan.END;
    return program;
  }
}
