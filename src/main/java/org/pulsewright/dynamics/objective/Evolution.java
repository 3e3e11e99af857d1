package org.pulsewright.dynamics.objective;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.StepGrid;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.StateBatch;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The states at each slice boundary of {@link Problem#span}, for inspecting the dynamics. It leaves
 * the noises out.
 */
public final class Evolution {
  private final Sites sites;

  private final PropagationContext context;
  private final Propagator propagator;
  private final StateBatch batch;

  private Evolution(
      Problem problem,
      StateSpace space,
      double[] initial,
      double[] point,
      int order,
      Stepping stepping,
      ExecutionContext execution) {
    sites = problem.sites();
    Resolution resolution =
        Resolution.of(problem, RobustnessModel.Samples.nominal(problem), stepping);
    Generator generator =
        resolution.generator(
            problem, space, order > 0 ? ErrorTreatment.SLOPES : ErrorTreatment.FIXED, point);
    int states = initial.length / (int) generator.size(sites.all());
    context = PropagationContext.of(generator, Blocks.upTo(problem, order), states, execution);
    propagator =
        new Propagator(
            context,
            TrotterSequence.of(context, resolution.substeps(), true),
            generator.grid().steps(),
            0);
    propagator.beginRound(0);
    batch = new StateBatch(context, 0);
    batch.write(initial, propagator.input(), 0);
  }

  /**
   * Receives the state at each boundary in order, from 0 to the last, at {@link Problem#endTime}.
   */
  @FunctionalInterface
  public interface Observer {
    /** The blocks are density matrices, one for each of the {@link TaylorIndices}. */
    void at(int boundary, List<Matrix> blocks);
  }

  /** The same for kets. */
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
    Stepping stepping = exact(problem, StateSpace.DENSITY, pulse, point, execution);
    Evolution evolution =
        new Evolution(
            problem,
            StateSpace.DENSITY,
            coordinates(problem, initial),
            point,
            order,
            stepping,
            execution);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.blocks(state)));
  }

  /** Follows the columns of {@code kets} exactly, up to one phase. Loss acts, and jumps do not. */
  public static void observeKets(
      Problem problem,
      Pulse pulse,
      Matrix kets,
      double[] point,
      ExecutionContext execution,
      KetObserver observer) {
    Evolution evolution = ofKets(problem, pulse, kets, point, execution);
    evolution.follow(pulse, (state, boundary) -> observer.at(boundary, evolution.columns(state)));
  }

  /** The last kets that {@link #observeKets} would give. */
  public static Matrix kets(
      Problem problem, Pulse pulse, Matrix kets, double[] point, ExecutionContext execution) {
    Evolution evolution = ofKets(problem, pulse, kets, point, execution);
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
    return new Evolution(
        problem,
        StateSpace.DENSITY,
        coordinates(problem, initial),
        point,
        order,
        Stepping.of(problem, substeps),
        execution);
  }

  /** The numbers of the final state of one ket, in either space. */
  static double[] last(
      Problem problem,
      StateSpace space,
      Pulse pulse,
      Matrix ket,
      double[] point,
      Stepping stepping,
      ExecutionContext execution) {
    double[] initial =
        space == StateSpace.KETS ? ket.toColumns() : coordinates(problem, ket.times(ket.dagger()));
    Evolution evolution = new Evolution(problem, space, initial, point, 0, stepping, execution);
    return evolution.plain(evolution.propagate(pulse), 0);
  }

  private static double[] coordinates(Problem problem, Matrix hermitian) {
    return new HermitianBasis(problem.sites(), problem.sites().all()).coordinates(hermitian);
  }

  private static Evolution ofKets(
      Problem problem, Pulse pulse, Matrix kets, double[] point, ExecutionContext execution) {
    Stepping stepping = exact(problem, StateSpace.KETS, pulse, point, execution);
    return new Evolution(problem, StateSpace.KETS, kets.toColumns(), point, 0, stepping, execution);
  }

  private static Stepping exact(
      Problem problem, StateSpace space, Pulse pulse, double[] point, ExecutionContext execution) {
    return MagnusTrial.stepping(
        problem, space, pulse.toArray(), point, MagnusTrial.SINGLE, execution);
  }

  /** The final state, for {@link #blocks}. It lasts until the next call. */
  public double[] propagate(Pulse pulse) {
    return propagator.forward(context.generator().coefficientMap().apply(pulse.toArray()), false);
  }

  /** The Taylor terms of a state from {@link #propagate}. */
  public List<Matrix> blocks(double[] state) {
    HermitianBasis basis = new HermitianBasis(sites, sites.all());
    return IntStream.range(0, context.blocks().count())
        .mapToObj(block -> basis.matrix(plain(state, block)))
        .toList();
  }

  /** The multiply-adds of one step with every control at its limit, roughly. */
  public double multiplyAdds() {
    return propagator.multiplyAdds();
  }

  private void follow(Pulse pulse, ObjIntConsumer<double[]> observer) {
    Coefficients coefficients = context.generator().coefficientMap().apply(pulse.toArray());
    int perSlice = context.generator().grid().stepsPerSlice();
    StepGrid grid = context.generator().grid();
    int last = grid.pulse().extendedBy(grid.settle()).slices();
    double[] state = propagator.input();
    observer.accept(state, 0);
    for (int step = 1; step <= coefficients.steps(); step++) {
      state = propagator.step(coefficients, step - 1, state);
      if (step % perSlice == 0 && step / perSlice < last) {
        observer.accept(state, step / perSlice);
      }
    }
    observer.accept(state, last);
  }

  private Matrix columns(double[] state) {
    return Matrix.ofColumns(sites.dimension(), plain(state, 0));
  }

  private double[] plain(double[] state, int block) {
    double[] plain = new double[context.batch() * (int) context.generator().size(sites.all())];
    batch.read(state, block, plain);
    return plain;
  }
}
