package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.numerics.tensor.LaneMatrices;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;

/**
 * The matrices E_k = exp(time · G_k) of a varying cluster and their derivatives, for a window of
 * consecutive steps at once, one step to a vector lane. A joint exponential is E_k E_(k−1), with E
 * = 1 outside the pulse; its windows begin a step early and overlap by one.
 */
final class ExponentialBatch implements VaryingExponential {
  private static final int NONE = -1;

  private final int lanes = Kernels.lanes();
  private final ClusterMatrix matrix;
  private final double time;
  private final boolean joint;

  /** The steps that a window serves. */
  private final int span;

  private final LaneMatrices matrices;
  private final SparseMap pattern;
  private final double[] norms;
  private final double[] amplitudes = new double[lanes];
  private final double[] generator;
  private final double[] exponential;
  private final double[] later;
  private final double[] derivative;
  private final double[] first;
  private final double[] second;

  /**
   * The exponentials, and the derivatives by factors after them, by entry of the pattern and lane.
   */
  private final double[] entries;

  private final double[] collected;
  private double norm;
  private @Nullable Coefficients loadedCoefficients;
  private int loaded = NONE;
  private int chosenStep = NONE;
  private int collecting = NONE;

  ExponentialBatch(ClusterMatrix matrix, SparseMap pattern, double time, boolean joint) {
    this.matrix = matrix;
    this.pattern = pattern;
    this.time = time;
    this.joint = joint;
    span = joint ? lanes - 1 : lanes;
    matrices = new LaneMatrices(pattern.size());
    norms = IntStream.range(0, matrix.count()).mapToDouble(i -> matrix.map(i).norm()).toArray();
    generator = matrices.allocate();
    exponential = matrices.allocate();
    later = matrices.allocate();
    derivative = matrices.allocate();
    first = matrices.allocate();
    second = matrices.allocate();
    entries = new double[pattern.count() * lanes];
    collected = new double[entries.length];
  }

  @Override
  public void choose(Coefficients coefficients, int step, StencilPair stencils) {
    load(coefficients, step / span);
    if (step != chosenStep) {
      chosenStep = step;
      stencils.use(entries, step % span, lanes);
    }
  }

  private void load(Coefficients coefficients, int window) {
    if (coefficients == loadedCoefficients && window == loaded) {
      return;
    }
    loadedCoefficients = coefficients;
    loaded = window;
    chosenStep = NONE;
    fillGenerator(coefficients, window);
    matrices.exponential(1, generator, norm, exponential);
    if (joint) {
      System.arraycopy(exponential, 1, later, 0, later.length - 1);
      matrices.multiply(later, exponential, first);
    }
    for (int entry = 0; entry < pattern.count(); entry++) {
      int place = matrices.index(pattern.row(entry), pattern.column(entry));
      System.arraycopy(joint ? first : exponential, place, entries, entry * lanes, lanes);
    }
  }

  /** Sets time · G for the steps of a window, and a bound on their norms. */
  private void fillGenerator(Coefficients coefficients, int window) {
    Arrays.fill(generator, 0);
    norm = 0;
    for (int i = 0; i < norms.length; i++) {
      double largest = 0;
      for (int lane = 0; lane < lanes; lane++) {
        int step = step(window, lane);
        amplitudes[lane] =
            coefficients.holds(step)
                ? time * coefficients.share(step) * coefficients.at(matrix.coefficient(i), step)
                : 0;
        largest = Math.max(largest, Math.abs(amplitudes[lane]));
      }
      norm += largest * norms[i];
      SparseMap map = matrix.map(i);
      for (int entry = 0; entry < map.count(); entry++) {
        int place = matrices.index(map.row(entry), map.column(entry));
        for (int lane = 0; lane < lanes; lane++) {
          generator[place + lane] += map.value(entry) * amplitudes[lane];
        }
      }
    }
  }

  @Override
  public void collect(Coefficients coefficients, int step, Stencil stencil, double[] gradient) {
    if (step / span != collecting) {
      flush(coefficients, gradient);
      Arrays.fill(collected, 0);
      collecting = step / span;
    }
    stencil.drain(collected, step % span, lanes);
  }

  @Override
  public void flush(Coefficients coefficients, double[] gradient) {
    if (collecting == NONE) {
      return;
    }
    load(coefficients, collecting);
    Arrays.fill(derivative, 0);
    for (int entry = 0; entry < pattern.count(); entry++) {
      int transposed = matrices.transposedIndex(pattern.row(entry), pattern.column(entry));
      System.arraycopy(collected, entry * lanes, derivative, transposed, lanes);
    }
    if (joint) {
      shareAmongSteps();
    }
    matrices.pullBack(generator, norm, derivative);
    for (int i = matrix.firstVarying(); i < matrix.count(); i++) {
      SparseMap map = matrix.map(i);
      for (int entry = 0; entry < map.count(); entry++) {
        int transposed = matrices.transposedIndex(map.row(entry), map.column(entry));
        for (int lane = 0; lane < lanes; lane++) {
          int step = step(collecting, lane);
          if (coefficients.holds(step)) {
            gradient[coefficients.index(matrix.coefficient(i), step)] +=
                time * coefficients.share(step) * map.value(entry) * derivative[transposed + lane];
          }
        }
      }
    }
    collecting = NONE;
  }

  /**
   * A joint's M belongs to its later step as it is, and to the earlier one as E⁻¹ M E, with the
   * later step's E. The last lane holds no joint, so its M is zero and the shifts carry nothing
   * across.
   */
  private void shareAmongSteps() {
    matrices.exponential(-1, generator, norm, first);
    System.arraycopy(first, 1, first, 0, first.length - 1);
    matrices.multiply(first, derivative, second);
    matrices.multiply(second, later, first);
    for (int i = derivative.length - 1; i > 0; i--) {
      derivative[i] = first[i] + derivative[i - 1];
    }
    derivative[0] = first[0];
  }

  private int step(int window, int lane) {
    return window * span + lane - (joint ? 1 : 0);
  }
}
