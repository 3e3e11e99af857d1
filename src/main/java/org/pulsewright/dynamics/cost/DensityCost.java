package org.pulsewright.dynamics.cost;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Σ_i weight_i Σ_p (linear_p tr(W_i ρ_p) − ½ quadratic_p ‖ρ_p‖²) over the {@link TrackedStates}.
 */
final class DensityCost implements TerminalCost {
  /** The coordinates of the states are cached up to this many doubles. */
  private static final int MOST_CACHED_DOUBLES = 1 << 22;

  private final TrackedStates states;
  private final TaylorWeights weights;
  private final HermitianBasis basis;
  private final Map<Integer, double[]> initial = new ConcurrentHashMap<>();
  private final Map<Integer, double[]> wanted = new ConcurrentHashMap<>();

  DensityCost(TrackedStates states, TaylorWeights weights, Sites sites) {
    this.states = states;
    this.weights = weights;
    basis = new HermitianBasis(sites, sites.all());
  }

  @Override
  public int states() {
    return states.count();
  }

  @Override
  public double[] initial(int state) {
    return coordinates(initial, states::initial, state);
  }

  @Override
  public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
    int size = basis.size();
    double value = 0;
    for (int state = first, at = 0;
        state < states() && at < blocks[0].length;
        state++, at += size) {
      double[] w = coordinates(wanted, states::wanted, state);
      for (int p = 0; p < blocks.length; p++) {
        double linear = states.weight(state) * weights.linear(p);
        double quadratic = states.weight(state) * weights.quadratic(p);
        double sum = 0;
        for (int i = 0; i < size; i++) {
          double rho = blocks[p][at + i];
          sum += (linear * w[i] - quadratic / 2 * rho) * rho;
          if (cotangent != null) {
            cotangent[p][at + i] += linear * w[i] - quadratic * rho;
          }
        }
        value += sum;
      }
    }
    return value;
  }

  private double[] coordinates(
      Map<Integer, double[]> cache, IntFunction<Matrix> matrix, int state) {
    return (double) states() * basis.size() <= MOST_CACHED_DOUBLES
        ? cache.computeIfAbsent(state, missing -> basis.coordinates(matrix.apply(state)))
        : basis.coordinates(matrix.apply(state));
  }
}
