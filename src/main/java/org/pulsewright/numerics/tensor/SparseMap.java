package org.pulsewright.numerics.tensor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pulsewright.numerics.linalg.Doubles;

/** An immutable sparse real matrix that acts on some axes of a tensor. */
public final class SparseMap {
  /** At a norm of 1 or less, the rest of the series is below 1/19!, which is round-off. */
  private static final int EXPONENTIAL_DEGREE = 18;

  private final int[] axes;
  private final int size;

  /** row · size + column, ascending. */
  private final long[] keys;

  private final int[] rows;
  private final int[] columns;
  private final double[] values;

  private SparseMap(int[] axes, int size, long[] keys, double[] values) {
    this.axes = axes;
    this.size = size;
    this.keys = keys;
    this.values = values;
    rows = new int[keys.length];
    columns = new int[keys.length];
    for (int entry = 0; entry < keys.length; entry++) {
      rows[entry] = (int) (keys[entry] / size);
      columns[entry] = (int) (keys[entry] % size);
    }
  }

  /** The entries of a matrix by row and column. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  /**
   * Keeps the entries that are larger in magnitude than {@code negligible}.
   *
   * @param axes ascending
   */
  public static SparseMap of(int[] axes, int size, Entries entries, double negligible) {
    long[] keys = new long[size];
    double[] values = new double[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (count + size > keys.length) {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        values = Arrays.copyOf(values, keys.length);
      }
      for (int column = 0; column < size; column++) {
        double value = entries.at(row, column);
        if (Math.abs(value) > negligible) {
          keys[count] = (long) row * size + column;
          values[count++] = value;
        }
      }
    }
    return new SparseMap(
        axes.clone(), size, Arrays.copyOf(keys, count), Arrays.copyOf(values, count));
  }

  /** From its entries, each under the key row · size + column. */
  public static SparseMap of(int[] axes, int size, Map<Long, Double> entries) {
    long[] keys = entries.keySet().stream().mapToLong(key -> key).sorted().toArray();
    double[] values =
        Arrays.stream(keys).mapToDouble(key -> entries.getOrDefault(key, 0.0)).toArray();
    return new SparseMap(axes.clone(), size, keys, values);
  }

  /** The sum of at least one map on the same axes. Entries that cancel keep their place. */
  public static SparseMap sum(List<SparseMap> maps) {
    SparseMap first = maps.get(0);
    long[] keys = new long[0];
    for (SparseMap map : maps) {
      keys = Arrays.copyOf(keys, keys.length + map.count());
      System.arraycopy(map.keys, 0, keys, keys.length - map.count(), map.count());
    }
    keys = sortedDistinct(keys);
    SparseMap sum = new SparseMap(first.axes, first.size, keys, new double[keys.length]);
    for (SparseMap map : maps) {
      int[] places = map.placesIn(sum);
      for (int entry = 0; entry < places.length; entry++) {
        sum.values[places[entry]] += map.values[entry];
      }
    }
    return sum;
  }

  public SparseMap times(double factor) {
    double[] scaled = values.clone();
    Doubles.scale(scaled, factor);
    return new SparseMap(axes, size, keys, scaled);
  }

  static long[] sortedDistinct(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long key : sorted) {
      if (count == 0 || sorted[count - 1] != key) {
        sorted[count++] = key;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** The same map on more axes of a layout, as the identity on the added ones. */
  public SparseMap on(int[] wider, TensorLayout layout) {
    if (Arrays.equals(axes, wider)) {
      return this;
    }
    // Offsets rise with the index, so searching them turns an offset into an index.
    int[] all = layout.offsets(wider);
    int[] own = layout.offsets(axes);
    int[] rest =
        layout.offsets(
            Arrays.stream(wider).filter(a -> Arrays.binarySearch(axes, a) < 0).toArray());
    long[] unsorted = new long[count() * rest.length];
    for (int i = 0; i < unsorted.length; i++) {
      int entry = i / rest.length;
      long row = Arrays.binarySearch(all, own[row(entry)] + rest[i % rest.length]);
      int column = Arrays.binarySearch(all, own[column(entry)] + rest[i % rest.length]);
      unsorted[i] = row * all.length + column;
    }
    long[] sorted = sortedDistinct(unsorted);
    double[] spread = new double[sorted.length];
    for (int i = 0; i < unsorted.length; i++) {
      spread[Arrays.binarySearch(sorted, unsorted[i])] = values[i / rest.length];
    }
    return new SparseMap(wider.clone(), all.length, sorted, spread);
  }

  /** Ones wherever the exponential of a matrix with these entries may differ from zero. */
  public SparseMap closure() {
    boolean[][] reaches = new boolean[size][size];
    for (int entry = 0; entry < count(); entry++) {
      reaches[row(entry)][column(entry)] = true;
    }
    for (int via = 0; via < size; via++) {
      reaches[via][via] = true;
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          reaches[row][column] |= reaches[row][via] && reaches[via][column];
        }
      }
    }
    return of(axes, size, (row, column) -> reaches[row][column] ? 1 : 0, 0);
  }

  /** exp(time · this) as rows, by scaling, a Taylor series and squaring. */
  public double[][] exponential(double time) {
    int squarings = Math.max(0, Math.getExponent(Math.abs(time) * norm()) + 1);
    double scale = Math.scalb(time, -squarings);
    double[][] result = new double[size][size];
    for (int power = EXPONENTIAL_DEGREE + 1; power > 0; power--) {
      double[][] next = new double[size][size];
      for (int entry = 0; entry < count(); entry++) {
        Doubles.addScaled(next[rows[entry]], scale * values[entry] / power, result[columns[entry]]);
      }
      for (int row = 0; row < size; row++) {
        next[row][row]++;
      }
      result = next;
    }
    for (int i = 0; i < squarings; i++) {
      double[][] square = new double[size][size];
      for (int row = 0; row < size; row++) {
        for (int via = 0; via < size; via++) {
          Doubles.addScaled(square[row], result[row][via], result[via]);
        }
      }
      result = square;
    }
    return result;
  }

  /** The number that each of these entries has in a map that holds them all. */
  public int[] placesIn(SparseMap other) {
    int[] places = new int[count()];
    for (int entry = 0; entry < places.length; entry++) {
      places[entry] = Arrays.binarySearch(other.keys, keys[entry]);
    }
    return places;
  }

  /** These values at their {@link #placesIn} another map, and zeros elsewhere. */
  public double[] valuesIn(SparseMap other) {
    double[] placed = new double[other.count()];
    int[] places = placesIn(other);
    for (int entry = 0; entry < places.length; entry++) {
      placed[places[entry]] = values[entry];
    }
    return placed;
  }

  /** An upper bound on the norm: the largest sum of magnitudes in a row or column. */
  public double norm() {
    double[] sums = new double[2 * size];
    for (int entry = 0; entry < count(); entry++) {
      sums[row(entry)] += Math.abs(values[entry]);
      sums[size + column(entry)] += Math.abs(values[entry]);
    }
    return Arrays.stream(sums).max().orElse(0);
  }

  public int[] axes() {
    return axes.clone();
  }

  /** The number of rows, and of columns. */
  public int size() {
    return size;
  }

  /** The number of entries. */
  public int count() {
    return keys.length;
  }

  public int row(int entry) {
    return rows[entry];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  public double[] values() {
    return values.clone();
  }
}
