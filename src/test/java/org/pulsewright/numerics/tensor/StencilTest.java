package org.pulsewright.numerics.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both kernels against each other and against a plain sum over indices. */
class StencilTest {
  private static final int BLOCKS = 3;
  private static final BlockPairs ROUTES = new BlockPairs(new int[] {0, 1}, new int[] {2, 0});
  private static final double[] WEIGHTS = {0.5, -2};

  @Test
  void theTestsRunVectorInstructionsWhereTheProcessorHasThem() {
    assertThat(Kernels.vectorised()).isEqualTo(new VectorKernel().lanes() >= 2);
  }

  @ParameterizedTest
  @CsvSource({
    "4 1, 0",
    "4 4 4 1, 0",
    "4 4 4 1, 2",
    "4 4 4 1, 1 2",
    "4 4 4 4 1, 0 3",
    "9 9 9 1, 0",
    "9 9 9 1, 1 2",
    "9 4 3, 1",
    "2 3 2 5, 0 2",
    "2 2 2 8, 0 1 2",
    "4 4 7, 1",
    "4 4 4 4 4 4 4 1, 0 6",
    "4 4 4 4 4 4 4 1, 3"
  })
  void passesMatchASumOverIndices(String shape, String touched) {
    assertPassesMatch(numbers(shape), numbers(touched), 1.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({
    "4 4 4 4 4 4 1, 5",
    "4 4 4 4 4 4 1, 3 4",
    "4 4 4 4 4 4 1, 2 3 4 5",
    "2 2 8 16 2 8, 0 4",
    "4 4 4 4 4 4 4 1, 0 6"
  })
  void stridedRunsMatchASumOverIndices(String shape, String touched) {
    int[] axes = numbers(touched);
    TensorLayout layout = new TensorLayout(new VectorKernel(), numbers(shape), BLOCKS, 1);
    SparseMap diagonal =
        SparseMap.of(axes, layout.count(axes), (row, column) -> row == column ? 1 : 0, 0);
    assertThat(new StencilPlan(layout, diagonal, ROUTES, false).runs)
        .isEqualTo(StencilPlan.Runs.STRIDED);
    assertPassesMatch(numbers(shape), axes, 0.3);
  }

  /** Rows and columns that do not fill a tile, several tiles to a row, and uneven sweeps. */
  @ParameterizedTest
  @CsvSource({"4 33 16, 0", "9 131 8, 0", "3 5 7 3 16, 0 3", "35 4 4, 2", "131 5 3, 1 2"})
  void tilesMatchASumOverIndices(String shape, String touched) {
    int[] axes = numbers(touched);
    TensorLayout layout = new TensorLayout(new VectorKernel(), numbers(shape), BLOCKS, 1);
    SparseMap full = SparseMap.of(axes, layout.count(axes), (row, column) -> 1, 0);
    assertThat(new StencilPlan(layout, full, ROUTES, false).tiles).isNotEmpty();
    assertPassesMatch(numbers(shape), axes, 1);
    assertPassesMatch(numbers(shape), axes, 0.8);
  }

  private static void assertPassesMatch(int[] sizes, int[] axes, double density) {
    for (Kernel kernel : List.of(new VectorKernel(), new ScalarKernel(2), new ScalarKernel(8))) {
      TensorLayout layout = new TensorLayout(kernel, sizes, BLOCKS, 2);
      SplittableRandom random = new SplittableRandom(5);
      SparseMap map =
          SparseMap.of(
              axes,
              layout.count(axes),
              (row, column) ->
                  row == column || random.nextDouble() < density ? random.nextDouble(1, 2) : 0,
              0);
      double[] in = filled(layout, random);
      double[] left = filled(layout, random);
      double[] forward = left.clone();
      double[] backward = in.clone();
      double[] byEntry = new double[map.count()];
      int[] own = layout.offsets(axes);
      for (int route = 0; route < ROUTES.count(); route++) {
        for (int rest : layout.offsets(TensorLayout.others(axes, 0, sizes.length))) {
          for (int entry = 0; entry < map.count(); entry++) {
            int row = layout.start(ROUTES.to(route)) + rest + own[map.row(entry)];
            int column = layout.start(ROUTES.from(route)) + rest + own[map.column(entry)];
            forward[row] += 3 * WEIGHTS[route] * map.value(entry) * in[column];
            backward[column] += 3 * WEIGHTS[route] * map.value(entry) * left[row];
            byEntry[entry] += 3 * WEIGHTS[route] * left[row] * in[column];
          }
        }
      }

      Stencil stencil = Stencil.of(layout, map, ROUTES);
      stencil.weigh(WEIGHTS);
      double[] out = left.clone();
      stencil.add(3, in, out);
      assertThat(largestDifference(out, forward)).isLessThanOrEqualTo(1e-12);

      double[] collected = new double[map.count()];
      stencil.correlate(3, left, in);
      stencil.drain(collected, 0, 1);
      assertThat(collected).containsExactly(byEntry, within(1e-10));

      Stencil transposed = Stencil.transposed(layout, map, ROUTES);
      transposed.weigh(WEIGHTS);
      out = in.clone();
      transposed.add(3, left, out);
      assertThat(largestDifference(out, backward)).isLessThanOrEqualTo(1e-12);

      Stencil everywhere = Stencil.of(layout, map, BlockPairs.inPlace(BLOCKS));
      double[] added = layout.allocate();
      everywhere.add(1, in, added);
      everywhere.assign(in, out);
      assertThat(largestDifference(out, added)).isLessThanOrEqualTo(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 9})
  void theKernelsAgreeOnProductsAndSums(int n) {
    Kernel vector = new VectorKernel();
    int length = n * n * vector.lanes();
    SplittableRandom random = new SplittableRandom(n);
    double[] a = random.doubles(length).toArray();
    double[] b = random.doubles(length).toArray();
    double[][] results = new double[2][length];
    List<Kernel> kernels = List.of(vector, new ScalarKernel(vector.lanes()));
    for (int i = 0; i < 2; i++) {
      kernels.get(i).combine(2, a, -3, b, results[i], 0, length);
      kernels.get(i).multiply(n, 0.7, a, b, results[i], results[i]);
    }
    assertThat(results[0]).containsExactly(results[1], within(1e-14));
  }

  /** AssertJ would take hours to describe how two long arrays differ. */
  private static double largestDifference(double[] first, double[] second) {
    assertThat(first.length).isEqualTo(second.length);
    return IntStream.range(0, first.length)
        .mapToDouble(i -> Math.abs(first[i] - second[i]))
        .max()
        .orElseThrow();
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private static double[] filled(TensorLayout layout, SplittableRandom random) {
    double[] array = layout.allocate();
    for (int block = 0; block < BLOCKS; block++) {
      for (int offset : layout.offsets(TensorLayout.others(new int[0], 0, layout.axes()))) {
        array[layout.start(block) + offset] = random.nextDouble(-1, 1);
      }
    }
    return array;
  }
}
