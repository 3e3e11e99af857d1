package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.pulsewright.model.Matrix;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** States on their way through a pulse, for looking at the dynamics. */
public final class Evolution {
  private final Problem problem;
  private final Frame frame;
  private final Propagator propagator;

  private Evolution(
      Problem problem, Space space, double[] point, int order, int batch, int substeps, Work work) {
    this.problem = problem;
    Blocks blocks = new Blocks.Taylor(problem.uncertainties(), new Terms(point.length, order));
    frame = Frame.of(new Generator(problem, space, point), blocks, batch, work);
    propagator = new Propagator(frame, Schedule.of(frame, substeps), 0);
    propagator.beginRound(0);
  }

  /** Hears of the state at each boundary from 0 to the number of slices, in order. */
  @FunctionalInterface
  public interface Observer {
    /** The blocks are density matrices, one for each of the {@link Terms}. */
    void at(int boundary, List<Matrix> blocks);
  }

  /** Hears of the kets at each boundary from 0 to the number of slices, in order. */
  @FunctionalInterface
  public interface KetObserver {
    void at(int boundary, Matrix kets);
  }

  /**
   * Follows a Hermitian matrix and its Taylor terms up to an order, exactly.
   *
   * @param point the ε of each uncertainty, about which the terms are taken
   */
  public static void observe(
      Problem problem,
      Pulse pulse,
      Matrix initial,
      double[] point,
      int order,
      Work work,
      Observer observer) {
    Evolution evolution = ofDensity(problem, initial, point, order, Objective.EXACT, work);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.blocks(state)));
  }

  /** Follows the columns of {@code kets} exactly, leaving decoherence out; up to one phase. */
  public static void observeKets(
      Problem problem, Pulse pulse, Matrix kets, double[] point, Work work, KetObserver observer) {
    Evolution evolution = ofKets(problem, kets, point, work);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.columns(state)));
  }

  /**
   * What the columns of {@code kets} become at a point, leaving decoherence out; up to one phase.
   */
  public static Matrix kets(Problem problem, Pulse pulse, Matrix kets, double[] point, Work work) {
    Evolution evolution = ofKets(problem, kets, point, work);
    return evolution.columns(evolution.propagate(pulse));
  }

  /**
   * Prepares to {@link #propagate} a Hermitian matrix and its Taylor terms about a point.
   *
   * @param substeps of the splitting in each slice, or {@link Objective#EXACT}
   */
  public static Evolution ofDensity(
      Problem problem, Matrix initial, double[] point, int order, int substeps, Work work) {
    Evolution evolution = new Evolution(problem, Space.DENSITY, point, order, 1, substeps, work);
    double[] coordinates = evolution.basis().coordinates(initial);
    int[] places = evolution.frame.coordinates();
    for (int i = 0; i < places.length; i++) {
      evolution.propagator.input()[evolution.frame.layout().start(0) + places[i]] = coordinates[i];
    }
    return evolution;
  }

  private static Evolution ofKets(Problem problem, Matrix kets, double[] point, Work work) {
    Evolution evolution =
        new Evolution(problem, Space.KETS, point, 0, kets.columns(), Objective.EXACT, work);
    evolution.batch().write(KetBatch.plain(kets), evolution.propagator.input(), 0);
    return evolution;
  }

  /** The final state, for {@link #blocks}. It lasts until the next call. */
  public double[] propagate(Pulse pulse) {
    return propagator.forward(drive(pulse), false);
  }

  /** The Taylor terms of a state from {@link #propagate}. */
  public List<Matrix> blocks(double[] state) {
    HermitianBasis basis = basis();
    int[] places = frame.coordinates();
    List<Matrix> blocks = new ArrayList<>();
    for (int block = 0; block < frame.blocks().count(); block++) {
      int start = frame.layout().start(block);
      double[] coordinates = new double[places.length];
      Arrays.setAll(coordinates, i -> state[start + places[i]]);
      blocks.add(basis.matrix(coordinates));
    }
    return blocks;
  }

  /** The multiply-adds of one slice with every control at its limit, roughly. */
  public double work() {
    return propagator.work();
  }

  private void follow(Pulse pulse, ObjIntConsumer<double[]> observer) {
    Drive drive = drive(pulse);
    double[] state = propagator.input();
    observer.accept(state, 0);
    for (int slice = 0; slice < drive.slices(); slice++) {
      state = propagator.step(drive, slice, state);
      observer.accept(state, slice + 1);
    }
  }

  private Matrix columns(double[] state) {
    int dimension = problem.sites().dimension();
    double[] kets = new double[2 * dimension * frame.batch()];
    batch().read(state, 0, kets);
    return KetBatch.columns(kets, dimension);
  }

  private KetBatch batch() {
    return new KetBatch(frame, 0, frame.batch());
  }

  private HermitianBasis basis() {
    return new HermitianBasis(problem.sites(), problem.sites().all());
  }

  private Drive drive(Pulse pulse) {
    return new Drive(pulse.toArray(), problem.grid().slices());
  }
}
