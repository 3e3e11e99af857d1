package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A sparse map laid out for a kernel: a short program that is run at many positions of an array.
 * Each vector that it writes is a sum of loaded vectors times coefficients. Along high axes a
 * coefficient is one number. Where the map touches the low axes, which lie within a vector, each
 * load is shuffled or shifted, and each lane has its own coefficient. Strided runs always take that
 * form, with shifts.
 */
final class StencilPlan {
  static final int END = Integer.MIN_VALUE;

  /** The tiles take turns after so many positions, while their data is still in the cache. */
  private static final int LONGEST_SWEEP = 128;

  /** For each written vector its offset, the offsets of its loads and END; then END again. */
  final int[] program;

  /** The same work as the program, where that is faster in tiles. */
  final Tile[] tiles;

  /** The number of loads in the program. A spare one follows them, with coefficients of zero. */
  final int loads;

  final boolean laneWise;
  final double[] coefficients;

  /** One {@link Kernel#shuffle} for each load, if lane-wise. */
  final Object[] shuffles;

  /** The number of positions. The arrays repeat the last one, at weight 0, up to a full group. */
  final int positions;

  private final int positionsPerPair;
  final int[] sources;
  final int[] targets;
  final double[] weights;

  /** The coefficients that hold entry e of the map are slots[e · copies] and those after it. */
  final int[] slots;

  final int copies;

  final Runs runs;

  /** How each {@link Kernel#RUN} positions lie within their block. */
  enum Runs {
    NONE,
    ADJACENT,
    /** {@link Kernel#STRIDE} apart. */
    STRIDED
  }

  StencilPlan(TensorLayout layout, SparseMap map, BlockPairs pairs, boolean transposed) {
    int lanes = layout.kernel.lanes();
    int[] axes = map.axes();
    boolean crossesLanes = axes[axes.length - 1] >= layout.firstLowAxis();
    int[] within = positionsInBlock(layout, axes, crossesLanes);
    runs =
        !crossesLanes && layout.size() < 1 << 30 && inAdjacentRuns(within, lanes)
            ? Runs.ADJACENT
            : layout.allowsStridedRuns(axes) ? Runs.STRIDED : Runs.NONE;
    laneWise = crossesLanes || runs == Runs.STRIDED;
    if (runs == Runs.STRIDED) {
      within = inStridedRuns(positionsInBlock(layout, axes, true));
    }
    int[] own = layout.offsets(axes);
    int[] low =
        laneWise
            ? layout.offsets(TensorLayout.others(axes, layout.firstLowAxis(), layout.axes()))
            : new int[1];
    copies = low.length;
    boolean shuffled = laneWise && runs == Runs.NONE && layout.kernel.shuffles();
    // A key is a written vector, a loaded one plus a vector to keep it positive, and how often that
    // lane has loaded it before.
    long[] keys = new long[map.count() * copies];
    int[] taken = new int[keys.length];
    slots = new int[keys.length];
    Map<Long, int[]> repeats = new HashMap<>();
    for (int i = 0; i < keys.length; i++) {
      int row = own[map.row(i / copies)] + low[i % copies];
      int column = own[map.column(i / copies)] + low[i % copies];
      int written = transposed ? column : row;
      int loaded = transposed ? row : column;
      slots[i] = written % lanes;
      taken[i] = shuffled ? loaded % lanes : slots[i];
      keys[i] = (long) (written - slots[i]) << Integer.SIZE | (loaded - taken[i] + lanes);
      if (shuffled) {
        keys[i] += repeats.computeIfAbsent(keys[i], key -> new int[lanes])[slots[i]]++;
      }
    }
    long[] distinct = SparseMap.sortedDistinct(keys);
    loads = distinct.length;
    int width = laneWise ? lanes : 1;
    int[] takenBySlot = new int[(loads + 1) * width];
    for (int i = 0; i < keys.length; i++) {
      slots[i] += Arrays.binarySearch(distinct, keys[i]) * width;
      takenBySlot[slots[i]] = taken[i];
    }
    coefficients = new double[takenBySlot.length];
    shuffles = new Object[laneWise ? loads + 1 : 0];
    for (int load = 0; load < shuffles.length; load++) {
      shuffles[load] =
          layout.kernel.shuffle(Arrays.copyOfRange(takenBySlot, load * lanes, (load + 1) * lanes));
    }
    int[] written = new int[loads];
    int[] loaded = new int[loads];
    for (int load = 0; load < loads; load++) {
      written[load] = (int) (distinct[load] >> Integer.SIZE);
      loaded[load] =
          (shuffled ? (int) distinct[load] / lanes * lanes : (int) distinct[load]) - lanes;
    }
    program = program(written, loaded);

    positionsPerPair = within.length;
    int sweep = Math.min(positionsPerPair, LONGEST_SWEEP);
    tiles = Tile.cover(written, loaded, laneWise, sweep).toArray(Tile[]::new);
    positions = pairs.count() * within.length;
    int padded = (positions + Kernel.RUN - 1) / Kernel.RUN * Kernel.RUN;
    sources = new int[padded];
    targets = new int[padded];
    weights = new double[padded];
    Arrays.fill(weights, 0, positions, 1);
    for (int i = 0; i < padded; i++) {
      int position = Math.min(i, positions - 1);
      int pair = position / within.length;
      sources[i] = layout.start(pairs.from[pair]) + within[position % within.length];
      targets[i] = layout.start(pairs.to[pair]) + within[position % within.length];
    }
  }

  /** Where a sweep of tiles that begins at a position ends. It keeps to one pair of blocks. */
  int sweepEnd(int from, int to) {
    int pairEnd = Math.min(positions, (from / positionsPerPair + 1) * positionsPerPair);
    return Math.min(Math.min(to, pairEnd), from + LONGEST_SWEEP);
  }

  private static int[] program(int[] written, int[] loaded) {
    int[] program = new int[3 * loaded.length + 1];
    int at = 0;
    for (int i = 0; i < loaded.length; i++) {
      if (i == 0 || written[i] != written[i - 1]) {
        program[at++] = written[i];
      }
      program[at++] = loaded[i];
      if (i + 1 == loaded.length || written[i] != written[i + 1]) {
        program[at++] = END;
      }
    }
    program[at++] = END;
    return Arrays.copyOf(program, at);
  }

  private static boolean inAdjacentRuns(int[] positions, int lanes) {
    for (int i = 0; i < positions.length; i++) {
      if (i % Kernel.RUN != 0 && positions[i] != positions[i - 1] + lanes) {
        return false;
      }
    }
    return positions.length % Kernel.RUN == 0;
  }

  private static int[] inStridedRuns(int[] positions) {
    int[] ordered = new int[positions.length];
    int count = 0;
    for (int first : positions) {
      for (int i = 0; i < Kernel.RUN && first / Kernel.STRIDE % Kernel.RUN == 0; i++) {
        ordered[count++] = first + i * Kernel.STRIDE;
      }
    }
    return ordered;
  }

  private static int[] positionsInBlock(TensorLayout layout, int[] axes, boolean laneWise) {
    int[] high = layout.offsets(TensorLayout.others(axes, 0, layout.firstLowAxis()));
    int vectors = laneWise ? 1 : layout.groupSize() / layout.kernel.lanes();
    int[] positions = new int[high.length * vectors];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = high[i / vectors] + i % vectors * layout.kernel.lanes();
    }
    return positions;
  }
}
