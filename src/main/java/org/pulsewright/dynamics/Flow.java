package org.pulsewright.dynamics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Matrix;
import org.pulsewright.numerics.Exponential;
import org.pulsewright.numerics.Kernels;
import org.pulsewright.numerics.LaneMatrices;
import org.pulsewright.numerics.SparseMap;
import org.pulsewright.numerics.Stencil;

/**
 * exp(time · G) for one cluster, as a small real matrix. Where G depends on the amplitudes, the
 * matrices of a window of slices are worked out together, one to a vector lane.
 */
final class Flow {
  /** Entries of a constant flow below this are zeros with round-off. */
  private static final double NEGLIGIBLE = 1e-17;

  private final int lanes = Kernels.lanes();
  private final LocalSum sum;
  private final double time;
  private final Passes passes;
  private final @Nullable Window window;

  Flow(Cluster cluster, Frame frame, double time) {
    this.time = time;
    sum = new LocalSum(cluster, frame);
    SparseMap map = sum.controlled() ? sum.from(0).closure() : constant(sum.map(0), time);
    passes = new Passes(frame.layout(), map, frame.routes(Part.NONE));
    window = sum.controlled() ? new Window(map) : null;
  }

  private static SparseMap constant(SparseMap generator, double time) {
    int n = generator.size();
    double[] entries = new double[2 * n * n];
    for (int entry = 0; entry < generator.count(); entry++) {
      entries[2 * (generator.row(entry) * n + generator.column(entry))] =
          time * generator.value(entry);
    }
    Matrix flow = Exponential.of(Matrix.of(n, n, entries));
    // A stencil writes only rows that have an entry, and strong decay can empty a row.
    return SparseMap.of(
        generator.axes(),
        n,
        (row, column) ->
            row == column && Math.abs(flow.re(row, row)) <= NEGLIGIBLE
                ? 2 * NEGLIGIBLE
                : flow.re(row, column),
        NEGLIGIBLE);
  }

  boolean controlled() {
    return window != null;
  }

  double work() {
    return passes.stencil(false).work();
  }

  void apply(Drive drive, int slice, double[] in, double[] out, boolean transposed) {
    if (window != null) {
      window.choose(drive, slice);
    }
    passes.loaded(transposed).assign(in, out);
  }

  /** Collects the derivative by this flow, from the state and its derivative after its layer. */
  void correlate(Drive drive, int slice, double[] after, double[] state, double[] gradient) {
    if (window != null) {
      window.collect(drive, slice, after, state, gradient);
    }
  }

  void finish(Drive drive, double[] gradient) {
    if (window != null) {
      window.flush(drive, gradient);
    }
  }

  private final class Window {
    private static final int NONE = -1;

    private final LaneMatrices matrices;

    /** Where the entries of the flow, and of each summand, lie in the lane matrices. */
    private final int[] flowPlaces;

    private final int[][] summandPlaces;
    private final double[] summandNorms;
    private final double[] generator;
    private final double[] amplitudes = new double[lanes];
    private final double[] flows;
    private final double[] collected;
    private final double[] derivative;
    private @Nullable Drive chosenDrive;
    private int chosenSlice = NONE;
    private int collecting = NONE;

    Window(SparseMap pattern) {
      matrices = new LaneMatrices(pattern.size());
      flowPlaces = places(matrices, pattern);
      summandPlaces = new int[sum.count()][];
      summandNorms = new double[sum.count()];
      for (int i = 0; i < sum.count(); i++) {
        summandPlaces[i] = places(matrices, sum.map(i));
        summandNorms[i] = sum.map(i).norm();
      }
      generator = matrices.allocate();
      derivative = matrices.allocate();
      flows = new double[pattern.count() * lanes];
      collected = new double[flows.length];
    }

    private static int[] places(LaneMatrices matrices, SparseMap map) {
      int[] places = new int[map.count()];
      Arrays.setAll(places, entry -> matrices.index(map.row(entry), map.column(entry)));
      return places;
    }

    void choose(Drive drive, int slice) {
      boolean sameDrive = drive == chosenDrive;
      if (sameDrive && slice == chosenSlice) {
        return;
      }
      if (!sameDrive || slice / lanes != chosenSlice / lanes) {
        double norm = fillGenerator(drive, slice / lanes);
        double[] exponential = matrices.exponential(generator, norm);
        for (int entry = 0; entry < flowPlaces.length; entry++) {
          System.arraycopy(exponential, flowPlaces[entry], flows, entry * lanes, lanes);
        }
      }
      chosenDrive = drive;
      chosenSlice = slice;
      passes.use(flows, slice % lanes, lanes);
    }

    /** Sets time · G for the slices of a window, and returns a bound on their norms. */
    private double fillGenerator(Drive drive, int index) {
      Arrays.fill(generator, 0);
      double norm = 0;
      for (int i = 0; i < summandPlaces.length; i++) {
        double largest = 0;
        for (int lane = 0; lane < lanes; lane++) {
          int slice = Math.min(index * lanes + lane, drive.slices() - 1);
          amplitudes[lane] = time * drive.at(sum.control(i), slice);
          largest = Math.max(largest, Math.abs(amplitudes[lane]));
        }
        norm += largest * summandNorms[i];
        int[] places = summandPlaces[i];
        for (int entry = 0; entry < places.length; entry++) {
          double value = sum.map(i).value(entry);
          for (int lane = 0; lane < lanes; lane++) {
            generator[places[entry] + lane] += value * amplitudes[lane];
          }
        }
      }
      return norm;
    }

    void collect(Drive drive, int slice, double[] after, double[] state, double[] gradient) {
      if (slice / lanes != collecting) {
        flush(drive, gradient);
        Arrays.fill(collected, 0);
        collecting = slice / lanes;
      }
      Stencil stencil = passes.stencil(false);
      stencil.correlate(1, after, state);
      stencil.drain(collected, slice % lanes, lanes);
    }

    void flush(Drive drive, double[] gradient) {
      if (collecting == NONE) {
        return;
      }
      for (int entry = 0; entry < flowPlaces.length; entry++) {
        System.arraycopy(collected, entry * lanes, derivative, flowPlaces[entry], lanes);
      }
      double norm = fillGenerator(drive, collecting);
      double[] byGenerator = matrices.pullBack(generator, norm, derivative);
      int first = collecting * lanes;
      for (int i = sum.firstControlled(); i < sum.count(); i++) {
        int[] places = summandPlaces[i];
        for (int lane = 0; lane < Math.min(lanes, drive.slices() - first); lane++) {
          double byAmplitude = 0;
          for (int entry = 0; entry < places.length; entry++) {
            byAmplitude += byGenerator[places[entry] + lane] * sum.map(i).value(entry);
          }
          gradient[drive.index(sum.control(i), first + lane)] += time * byAmplitude;
        }
      }
      collecting = NONE;
    }
  }
}
