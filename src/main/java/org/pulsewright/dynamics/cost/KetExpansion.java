package org.pulsewright.dynamics.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * J or J̃ of an isometry, from the Taylor terms U_q of its kets. The terms of the map on density
 * matrices are Λ_p = Σ_(q+r=p) U_q ⊗ conj(U_r). So its overlaps are Σ t_q conj(t_r) with t_q = ⟨W,
 * U_q⟩, and ‖Λ_p‖² = Σ G_qq' conj(G_rr') with G_qq' = ⟨U_q, U_q'⟩.
 */
final class KetExpansion implements TerminalCost {
  private final TaylorWeights weights;
  private final List<Double> stateWeights;

  /** Whether each ket counts by itself, as for {@code d+1}, rather than all matrix units. */
  private final boolean oneByOne;

  private final Matrix inputs;
  private final double[] wanted;

  KetExpansion(Matrix inputs, Matrix outputs, Settings settings, TaylorWeights weights) {
    this.weights = weights;
    stateWeights = settings.stateWeights();
    oneByOne = inputs.columns() > 1 && settings.gateStates() == Settings.GateStates.D_PLUS_ONE;
    this.inputs = oneByOne ? withSuperposition(inputs) : inputs;
    wanted = (oneByOne ? withSuperposition(outputs) : outputs).toColumns();
  }

  /** The kets, and then their even superposition. */
  private static Matrix withSuperposition(Matrix kets) {
    int k = kets.columns();
    double[] mixing = new double[2 * k * (k + 1)];
    for (int i = 0; i < k; i++) {
      mixing[2 * (i * (k + 1) + i)] = 1;
      mixing[2 * (i * (k + 1) + k)] = 1 / Math.sqrt(k);
    }
    return kets.times(Matrix.of(k, k + 1, mixing));
  }

  @Override
  public int states() {
    return inputs.columns();
  }

  @Override
  public double[] initial(int state) {
    return inputs.columns(state, state + 1).toArray();
  }

  @Override
  public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
    if (!oneByOne) {
      return onRange(0, wanted.length, 1.0 / states() / states(), blocks, cotangent);
    }
    int length = 2 * inputs.rows();
    double value = 0;
    for (int ket = 0; ket < states(); ket++) {
      double weight = stateWeights.isEmpty() ? 1.0 / states() : stateWeights.get(ket);
      value += onRange(ket * length, length, weight, blocks, cotangent);
    }
    return value;
  }

  /** The sum over all matrix units on the kets in a range of each block, times a scale. */
  private double onRange(
      int from, int span, double scale, double[][] blocks, double @Nullable [][] cotangent) {
    ComplexNumber[] traces = new ComplexNumber[blocks.length];
    Arrays.setAll(traces, q -> ComplexNumber.inner(wanted, from, blocks[q], from, span));
    Gram gram = new Gram(blocks, from, span);
    double value = 0;
    for (int p = 0; p < blocks.length; p++) {
      int[] pairs = weights.splits(p);
      for (int i = 0; i < pairs.length; i += 2) {
        int q = pairs[i];
        int r = pairs[i + 1];
        ComplexNumber linear = traces[r].times(scale * weights.linear(p));
        value += linear.realOfProductWith(traces[q].conjugate());
        if (cotangent != null && weights.linear(p) != 0) {
          linear.times(2).addTimes(wanted, from, cotangent[q], from, span);
        }
        for (int j = 0; weights.quadratic(p) != 0 && j < pairs.length; j += 2) {
          ComplexNumber quadratic = gram.at(pairs[j + 1], r).times(scale * weights.quadratic(p));
          value -= quadratic.realOfProductWith(gram.at(q, pairs[j])) / 2;
          if (cotangent != null) {
            quadratic.times(-2).addTimes(blocks[pairs[j]], from, cotangent[q], from, span);
          }
        }
      }
    }
    return value;
  }

  /** G_qq', worked out as it is needed: with many uncertainties, most pairs never meet. */
  private static final class Gram {
    private final double[][] blocks;
    private final int from;
    private final int span;
    private final Map<Integer, ComplexNumber> known = new HashMap<>();

    Gram(double[][] blocks, int from, int span) {
      this.blocks = blocks;
      this.from = from;
      this.span = span;
    }

    ComplexNumber at(int q, int other) {
      return q < other
          ? at(other, q).conjugate()
          : known.computeIfAbsent(
              q * blocks.length + other,
              key -> ComplexNumber.inner(blocks[q], from, blocks[other], from, span));
    }
  }
}
