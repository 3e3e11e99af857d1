package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.KetBatch;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Matrix;

/** States on their way through a pulse, for looking at the dynamics. */
public final class Evolution {
  private final Problem problem;
  private final PropagationContext context;
  private final Propagator propagator;

  private Evolution(
      Problem problem,
      StateSpace space,
      double[] point,
      int order,
      int batch,
      int substeps,
      ExecutionContext execution) {
    this.problem = problem;
    Blocks blocks =
        new Blocks.Taylor(problem.uncertainties(), new TaylorIndices(point.length, order));
    context = PropagationContext.of(new Generator(problem, space, point), blocks, batch, execution);
    propagator = new Propagator(context, TrotterSequence.of(context, substeps), 0);
    propagator.beginRound(0);
  }

  /** Hears of the state at each boundary from 0 to the number of slices, in order. */
  @FunctionalInterface
  public interface Observer {
    /** The blocks are density matrices, one for each of the {@link TaylorIndices}. */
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
      ExecutionContext execution,
      Observer observer) {
    Evolution evolution = ofDensity(problem, initial, point, order, Objective.EXACT, execution);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.blocks(state)));
  }

  /** Follows the columns of {@code kets} exactly, leaving decoherence out; up to one phase. */
  public static void observeKets(
      Problem problem,
      Pulse pulse,
      Matrix kets,
      double[] point,
      ExecutionContext execution,
      KetObserver observer) {
    Evolution evolution = ofKets(problem, kets, point, execution);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.columns(state)));
  }

  /**
   * What the columns of {@code kets} become at a point, leaving decoherence out; up to one phase.
   */
  public static Matrix kets(
      Problem problem, Pulse pulse, Matrix kets, double[] point, ExecutionContext execution) {
    Evolution evolution = ofKets(problem, kets, point, execution);
    return evolution.columns(evolution.propagate(pulse));
  }

  /**
   * Prepares to {@link #propagate} a Hermitian matrix and its Taylor terms about a point.
   *
   * @param substeps of the splitting in each slice, or {@link Objective#EXACT}
   */
  public static Evolution ofDensity(
      Problem problem,
      Matrix initial,
      double[] point,
      int order,
      int substeps,
      ExecutionContext execution) {
    Evolution evolution =
        new Evolution(problem, StateSpace.DENSITY, point, order, 1, substeps, execution);
    double[] coordinates = evolution.basis().coordinates(initial);
    int[] places = evolution.context.coordinates();
    for (int i = 0; i < places.length; i++) {
      evolution.propagator.input()[evolution.context.layout().start(0) + places[i]] =
          coordinates[i];
    }
    return evolution;
  }

  private static Evolution ofKets(
      Problem problem, Matrix kets, double[] point, ExecutionContext execution) {
    Evolution evolution =
        new Evolution(
            problem, StateSpace.KETS, point, 0, kets.columns(), Objective.EXACT, execution);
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
    int[] places = context.coordinates();
    List<Matrix> blocks = new ArrayList<>();
    for (int block = 0; block < context.blocks().count(); block++) {
      int start = context.layout().start(block);
      double[] coordinates = new double[places.length];
      Arrays.setAll(coordinates, i -> state[start + places[i]]);
      blocks.add(basis.matrix(coordinates));
    }
    return blocks;
  }

  /** The multiply-adds of one slice with every control at its limit, roughly. */
  public double multiplyAdds() {
    return propagator.multiplyAdds();
  }

  private void follow(Pulse pulse, ObjIntConsumer<double[]> observer) {
    Coefficients coefficients = drive(pulse);
    double[] state = propagator.input();
    observer.accept(state, 0);
    for (int slice = 0; slice < coefficients.slices(); slice++) {
      state = propagator.step(coefficients, slice, state);
      observer.accept(state, slice + 1);
    }
  }

  private Matrix columns(double[] state) {
    int dimension = problem.sites().dimension();
    double[] kets = new double[2 * dimension * context.batch()];
    batch().read(state, 0, kets);
    return KetBatch.columns(kets, dimension);
  }

  private KetBatch batch() {
    return new KetBatch(context, 0, context.batch());
  }

  private HermitianBasis basis() {
    return new HermitianBasis(problem.sites(), problem.sites().all());
  }

  private Coefficients drive(Pulse pulse) {
    return new Coefficients(pulse.toArray(), problem.grid().slices());
  }
}
