package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.StepGrid;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.SliceFactor;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * The process fidelity that weak jumps take from k kets, to first order in the rates: the integral
 * of Σ γ (⟨c†c⟩ − |⟨c⟩|²), with ⟨·⟩ the mean over the kets. Each local term of a jump counts as a
 * jump of its own.
 *
 * <p>As a factor it leaves the state as it is. It measures the first block once a step, and adds
 * the derivative of the survival probability to the cotangent. That needs all kets in one batch.
 * Otherwise, and where the kets span the space, the loss is the constant of {@link #ofGate}.
 */
final class FirstOrderDecoherenceLoss implements SliceFactor {
  private final TensorLayout layout;
  private final StepGrid grid;
  private final int kets;

  /** A fidelity over states loses k / (k + 1) of what the process fidelity does. */
  private final double felt;

  /** How far past the middle of a step the kets are measured, in steps. */
  private final double lateness;

  private final Probe[] probes;
  private final double[] losses;
  private double share;

  /**
   * @param overStates whether the cost is a mean over states, rather than a process fidelity
   * @param followed the number of kets that are propagated
   */
  FirstOrderDecoherenceLoss(
      Problem problem, PropagationContext context, int substeps, boolean overStates, int followed) {
    layout = context.layout();
    kets = problem.target().kets();
    felt = overStates && kets > 1 ? kets / (kets + 1.0) : 1;
    // A splitting's state lags by the half sub-step that is joined to the next step.
    lateness = substeps == TrotterSequence.UNSPLIT ? 0.5 : 0.5 - 0.5 / substeps;
    grid = context.generator().grid();
    boolean measured =
        followed == kets && context.batch() == kets && kets < problem.sites().dimension();
    losses = measured ? new double[grid.steps()] : new double[] {ofGate(problem)};
    probes =
        measured
            ? localJumps(problem, grid.step()).entrySet().stream()
                .map(entry -> new Probe(entry.getKey(), entry.getValue()))
                .toArray(Probe[]::new)
            : new Probe[0];
  }

  /** √(γ · time) c for each local term of the jumps that kets leave out, by its sites. */
  private static Map<List<Integer>, List<Matrix>> localJumps(Problem problem, double time) {
    Map<List<Integer>, List<Matrix>> bySites = new LinkedHashMap<>();
    for (Jump jump : problem.jumps().stream().filter(jump -> !jump.lost()).toList()) {
      for (Operator.Term term : jump.operator().terms()) {
        bySites
            .computeIfAbsent(term.sites(), sites -> new ArrayList<>())
            .add(term.matrix().times(Math.sqrt(jump.rate() * time)));
      }
    }
    return bySites;
  }

  /**
   * The loss of a gate whose states fill the space, or else stay within levels 0 and 1. It is T Σ γ
   * (tr c†c / k − |tr c / k|²), whatever the pulse.
   */
  static double ofGate(Problem problem) {
    boolean whole = problem.target().kets() == problem.sites().dimension();
    double loss = 0;
    for (Map.Entry<List<Integer>, List<Matrix>> local :
        localJumps(problem, problem.endTime()).entrySet()) {
      Sites own = new Sites(local.getKey().stream().map(problem.sites()::levels).toList());
      Matrix kets =
          whole
              ? Matrix.identity(own.dimension())
              : new Target.Gate(Matrix.identity(1 << own.count())).inputs(own);
      for (Matrix jump : local.getValue()) {
        Matrix moved = jump.times(kets);
        Matrix within = kets.dagger().times(moved).times(1.0 / kets.columns());
        loss +=
            Math.pow(moved.norm(), 2) / kets.columns()
                - Math.pow(within.trace(), 2)
                - Math.pow(within.times(0, 1).trace(), 2);
      }
    }
    return loss;
  }

  /** Whether it must run as a factor of every step. */
  boolean dependsOnPath() {
    return probes.length > 0;
  }

  /** exp(−loss) along the last path. */
  double survival() {
    return Math.exp(-felt * Arrays.stream(losses).sum());
  }

  /** Sets the value that the survival is a factor of, before the adjoint runs. */
  void weigh(double value) {
    share = felt * value / kets;
  }

  @Override
  public Needs needs() {
    return Needs.OUTPUT;
  }

  @Override
  public double multiplyAdds() {
    return layout.size();
  }

  @Override
  public void forward(Coefficients coefficients, int step, double[] in, double[] out) {
    layout.scale(1, in, out);
    losses[step] = 0;
    for (Probe probe : probes) {
      losses[step] += weight(step) * probe.measure(step, in);
    }
  }

  @Override
  public void backward(
      Coefficients coefficients,
      int step,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient) {
    layout.scale(1, after, before);
    for (Probe probe : probes) {
      probe.pullBack(step, state, before);
    }
  }

  /** The midpoint rule, with its ends corrected for the lateness. */
  private double weight(int step) {
    return grid.share(step)
        * (1 + (step == 0 ? lateness : 0) - (step == losses.length - 1 ? lateness : 0));
  }

  /** The jumps on one set of sites, as ⟨Σ c†c⟩ − Σ ⟨Q⟩² over the Hermitian parts Q of each c. */
  private final class Probe {
    private final Stencil stencil;
    private final double[] number;
    private final double[][] quadratures;
    private final double[] entries;
    private final double[] means;

    Probe(List<Integer> sites, List<Matrix> jumps) {
      List<SparseMap> maps = new ArrayList<>();
      Matrix total =
          jumps.stream().map(c -> c.dagger().times(c)).reduce(Matrix::plus).orElseThrow();
      maps.add(StateSpace.ketMap(sites, total));
      for (Matrix c : jumps) {
        maps.add(StateSpace.ketMap(sites, c.plus(c.dagger()).times(0.5)));
        maps.add(StateSpace.ketMap(sites, c.minus(c.dagger()).times(0, -0.5)));
      }
      SparseMap pattern = SparseMap.sum(maps);
      stencil = Stencil.of(layout, pattern, BlockPairs.inPlace(1));
      number = maps.get(0).valuesIn(pattern);
      quadratures =
          maps.stream()
              .skip(1)
              .filter(map -> map.count() > 0)
              .map(map -> map.valuesIn(pattern))
              .toArray(double[][]::new);
      entries = new double[pattern.count()];
      means = new double[losses.length * quadratures.length];
    }

    double measure(int step, double[] state) {
      Arrays.fill(entries, 0);
      stencil.correlate(1.0 / kets, state, state);
      stencil.drain(entries, 0, 1);
      double loss = Doubles.dot(number, entries);
      for (int i = 0; i < quadratures.length; i++) {
        double mean = Doubles.dot(quadratures[i], entries);
        means[step * quadratures.length + i] = mean;
        loss -= mean * mean;
      }
      return loss;
    }

    void pullBack(int step, double[] state, double[] cotangent) {
      System.arraycopy(number, 0, entries, 0, entries.length);
      for (int i = 0; i < quadratures.length; i++) {
        Doubles.addScaled(entries, -2 * means[step * quadratures.length + i], quadratures[i]);
      }
      stencil.load(entries, 0, 1);
      stencil.add(-2 * share * weight(step), state, cotangent);
    }
  }
}
