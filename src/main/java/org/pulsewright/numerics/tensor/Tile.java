package org.pulsewright.numerics.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A dense piece of a stencil's program, small enough for its coefficients to stay in registers
 * while it sweeps many positions. It has four loads, and four rows or, if lane-wise, one. Where it
 * has fewer, the first stands in for the others with a coefficient of zero.
 *
 * @param rows the offsets of the vectors that it writes
 * @param columns the offsets of the vectors that it loads
 * @param loads the program's load for each row and column, or the spare one after the last
 * @param first whether no earlier tile writes these rows
 */
@SuppressWarnings("ArrayRecordComponent") // The kernel reads them, and nothing compares them.
record Tile(int[] rows, int[] columns, int[] loads, boolean first) {
  static final int SIDE = 4;

  /** Longer maps are too sparse for tiles, and slow to group. */
  private static final int MOST_ROWS = 256;

  /** At each position, a tile takes as long as so many loads of the program do. */
  private static final double COST = 6;

  private static final double LANE_WISE_COST = 2.2;

  /** Filling the registers takes as long as so many positions do. */
  private static final double SET_UP = 8;

  /** A written vector, whose loads are {@code from} up to {@code to}. */
  private record Row(int offset, int from, int to) {}

  /**
   * Tiles that do all of a program's work, or none where they would be slower.
   *
   * @param written the offset that each load adds to, in ascending order
   * @param loaded the offset that each load reads
   * @param sweep the positions of one sweep
   */
  static List<Tile> cover(int[] written, int[] loaded, boolean laneWise, int sweep) {
    List<Row> rows = new ArrayList<>();
    for (int from = 0, to = 1; to <= written.length; to++) {
      if (to == written.length || written[to] != written[from]) {
        rows.add(new Row(written[from], from, to));
        from = to;
      }
    }
    if (sweep < SET_UP || rows.size() > MOST_ROWS) {
      return List.of();
    }
    List<Tile> tiles = laneWise ? strips(rows, loaded) : squares(rows, loaded);
    double cost = (laneWise ? LANE_WISE_COST : COST) * (1 + SET_UP / sweep);
    return tiles.size() * cost < loaded.length ? tiles : List.of();
  }

  /** Each load has a shuffle of its own, so rows cannot share them. */
  private static List<Tile> strips(List<Row> rows, int[] loaded) {
    List<Tile> tiles = new ArrayList<>();
    for (Row row : rows) {
      for (int from = row.from; from < row.to; from += SIDE) {
        int[] columns = new int[SIDE];
        int[] loads = new int[SIDE];
        for (int i = 0; i < SIDE; i++) {
          columns[i] = loaded[from + i < row.to ? from + i : from];
          loads[i] = from + i < row.to ? from + i : loaded.length;
        }
        tiles.add(new Tile(new int[] {row.offset}, columns, loads, from == row.from));
      }
    }
    return tiles;
  }

  private static List<Tile> squares(List<Row> rows, int[] loaded) {
    int[] distinct = Arrays.stream(loaded).distinct().sorted().toArray();
    int[] ranks = Arrays.stream(loaded).map(at -> Arrays.binarySearch(distinct, at)).toArray();
    List<Row> left = new ArrayList<>(rows);
    List<Tile> tiles = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Row> group = new ArrayList<>();
      BitSet used = new BitSet();
      while (group.size() < SIDE && !left.isEmpty()) {
        Row row = left.remove(closest(left, ranks, used));
        group.add(row);
        Arrays.stream(ranks, row.from, row.to).forEach(used::set);
      }
      int[] columns = used.stream().map(rank -> distinct[rank]).toArray();
      for (int from = 0; from < columns.length; from += SIDE) {
        int[] own = Arrays.copyOfRange(columns, from, Math.min(columns.length, from + SIDE));
        tiles.add(square(group, own, loaded, from == 0));
      }
    }
    return tiles;
  }

  /** The index of the row that needs the fewest columns beyond those in use. */
  private static int closest(List<Row> rows, int[] ranks, BitSet used) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < rows.size(); i++) {
      int more = 0;
      for (int load = rows.get(i).from; load < rows.get(i).to; load++) {
        more += used.get(ranks[load]) ? 0 : 1;
      }
      if (more < fewest) {
        best = i;
        fewest = more;
      }
    }
    return best;
  }

  private static Tile square(List<Row> group, int[] own, int[] loaded, boolean first) {
    int[] rows = new int[SIDE];
    int[] columns = new int[SIDE];
    Arrays.setAll(rows, i -> group.get(i < group.size() ? i : 0).offset);
    Arrays.setAll(columns, i -> own[i < own.length ? i : 0]);
    int[] loads = new int[SIDE * SIDE];
    Arrays.fill(loads, loaded.length);
    for (int i = 0; i < group.size(); i++) {
      for (int load = group.get(i).from; load < group.get(i).to; load++) {
        int column = Arrays.binarySearch(own, loaded[load]);
        if (column >= 0) {
          loads[i * SIDE + column] = load;
        }
      }
    }
    return new Tile(rows, columns, loads, first);
  }
}
