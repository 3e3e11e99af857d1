package org.pulsewright.dynamics.cost;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The fidelity, J or J̃ of an observable, from the kets Ψ of an ensemble. The density matrix is
 * ΨΨ†, so its Taylor terms are ρ_p = Σ_(q+r=p) Ψ_q Ψ_r†.
 */
final class KetExpectation implements TerminalCost {
  private final Matrix ensemble;
  private final Matrix wanted;
  private final double purity;
  private final TaylorWeights weights;

  KetExpectation(Target.Expectation target, TaylorWeights weights) {
    this.weights = weights;
    ensemble = target.ensemble();
    wanted = target.wanted();
    purity = Math.pow(ensemble.dagger().times(ensemble).norm(), 2);
  }

  @Override
  public int states() {
    return ensemble.columns();
  }

  @Override
  public double[] initial(int state) {
    return ensemble.columns(state, state + 1).toArray();
  }

  @Override
  public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
    List<Matrix> kets =
        Stream.of(blocks).map(block -> Matrix.ofColumns(ensemble.rows(), block)).toList();
    double value = 0;
    for (int p = 0; p < blocks.length; p++) {
      int[] pairs = weights.splits(p);
      if (weights.linear(p) != 0) {
        value += overlap(wanted, weights.linear(p), 2, pairs, kets, cotangent);
      }
      if (weights.quadratic(p) != 0) {
        Matrix rho = Matrix.zero(wanted.rows(), wanted.rows());
        for (int i = 0; i < pairs.length; i += 2) {
          rho = rho.plus(kets.get(pairs[i]).times(kets.get(pairs[i + 1]).dagger()));
        }
        value += overlap(rho, -weights.quadratic(p) / purity / 2, 4, pairs, kets, cotangent);
      }
    }
    return value;
  }

  /** scale · tr(M ρ_p), which is of a given degree in the kets: 2, or 4 where M is ρ_p itself. */
  private static double overlap(
      Matrix m,
      double scale,
      int degree,
      int[] pairs,
      List<Matrix> kets,
      double @Nullable [][] cotangent) {
    double sum = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      double[] image = m.times(kets.get(pairs[i + 1])).toColumns();
      sum += Doubles.dot(kets.get(pairs[i]).toColumns(), image);
      if (cotangent != null) {
        Doubles.addScaled(cotangent[pairs[i]], degree * scale, image);
      }
    }
    return scale * sum;
  }
}
