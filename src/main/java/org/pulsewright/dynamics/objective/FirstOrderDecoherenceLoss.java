package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.PropagationContext;
import org.pulsewright.dynamics.propagator.SliceFactor;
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
 * The fidelity that weak decoherence takes from a single ket, to first order in the rates: the
 * integral of Σ γ (⟨c†c⟩ − |⟨c⟩|²) along its path. As a factor it changes nothing; it looks at the
 * first block once a slice, and on the way back adds the derivative of minus that loss. Each term
 * of a jump counts as a jump of its own.
 */
final class FirstOrderDecoherenceLoss implements SliceFactor {
  private final TensorLayout layout;
  private final double share;

  /** How far past the middle of a slice the ket is seen, in slices. */
  private final double lateness;

  private final Probe[] probes;
  private final double[] losses;

  /**
   * @param share multiplies the derivative
   */
  FirstOrderDecoherenceLoss(PropagationContext context, int substeps, double share) {
    this.share = share;
    // A splitting's state lags by the half sub-step that is joined to the next slice.
    lateness = substeps == Objective.EXACT ? 0.5 : 0.5 - 0.5 / substeps;
    layout = context.layout();
    Problem problem = context.generator().problem();
    losses = new double[problem.grid().slices()];
    Map<List<Integer>, List<Matrix>> bySites = new LinkedHashMap<>();
    for (Jump jump : problem.jumps()) {
      for (Operator.Term term : jump.operator().terms()) {
        Matrix scaled = term.matrix().times(Math.sqrt(jump.rate() * problem.grid().step()));
        bySites.computeIfAbsent(term.sites(), sites -> new ArrayList<>()).add(scaled);
      }
    }
    probes =
        bySites.entrySet().stream()
            .map(entry -> new Probe(entry.getKey(), entry.getValue()))
            .toArray(Probe[]::new);
  }

  /**
   * The same loss for a gate, were every state to stay within levels 0 and 1. It is then that of
   * the process fidelity, T Σ γ (tr c†c / k − |tr c / k|²), and does not depend on the pulse.
   */
  static double ofGate(Problem problem) {
    double rate = 0;
    for (Jump jump : problem.jumps()) {
      for (Operator.Term term : jump.operator().terms()) {
        Sites own = new Sites(term.sites().stream().map(problem.sites()::levels).toList());
        Matrix kets = new Target.Gate(Matrix.identity(1 << own.count())).inputs(own);
        Matrix moved = term.matrix().times(kets);
        Matrix within = kets.dagger().times(moved).times(1.0 / kets.columns());
        double squaredMean = Math.pow(within.trace(), 2) + Math.pow(within.times(0, 1).trace(), 2);
        rate += jump.rate() * (Math.pow(moved.norm(), 2) / kets.columns() - squaredMean);
      }
    }
    return rate * problem.grid().duration();
  }

  /** The loss along the last path. */
  double loss() {
    return Arrays.stream(losses).sum();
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
  public void forward(Coefficients coefficients, int slice, double[] in, double[] out) {
    layout.scale(1, in, out);
    losses[slice] = 0;
    for (Probe probe : probes) {
      losses[slice] += weight(slice) * probe.measure(slice, in);
    }
  }

  @Override
  public void backward(
      Coefficients coefficients,
      int slice,
      double[] state,
      double[] after,
      double[] before,
      double[] gradient) {
    layout.scale(1, after, before);
    for (Probe probe : probes) {
      probe.pullBack(slice, state, before);
    }
  }

  /** The midpoint rule, with its ends corrected for the lateness. */
  private double weight(int slice) {
    return 1 + (slice == 0 ? lateness : 0) - (slice == losses.length - 1 ? lateness : 0);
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

    double measure(int slice, double[] state) {
      Arrays.fill(entries, 0);
      stencil.correlate(1, state, state);
      stencil.drain(entries, 0, 1);
      double loss = Doubles.dot(number, entries);
      for (int i = 0; i < quadratures.length; i++) {
        double mean = Doubles.dot(quadratures[i], entries);
        means[slice * quadratures.length + i] = mean;
        loss -= mean * mean;
      }
      return loss;
    }

    void pullBack(int slice, double[] state, double[] derivative) {
      System.arraycopy(number, 0, entries, 0, entries.length);
      for (int i = 0; i < quadratures.length; i++) {
        Doubles.addScaled(entries, -2 * means[slice * quadratures.length + i], quadratures[i]);
      }
      stencil.load(entries, 0, 1);
      stencil.add(-2 * share * weight(slice), state, derivative);
    }
  }
}
