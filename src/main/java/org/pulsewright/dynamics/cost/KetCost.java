package org.pulsewright.dynamics.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.propagator.KetBatch;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The objectives in terms of final kets, held as by {@link KetBatch}. Derivatives are by the real
 * and the imaginary part of each entry, and are added to arrays of the same shape.
 */
public final class KetCost {
  private final double[] wanted;
  private final int length;
  private final int kets;

  public KetCost(Matrix wanted) {
    this.wanted = KetBatch.plain(wanted);
    length = 2 * wanted.rows();
    kets = wanted.columns();
  }

  /** F = (|tr M|² + ‖M‖²) / (k² + k) with M = W†U. Its derivative is added times {@code share}. */
  public double fidelity(double[] last, double share, double @Nullable [] derivative) {
    double scale = 1.0 / kets / (kets + 1);
    ComplexNumber trace = ComplexNumber.inner(wanted, 0, last, 0, last.length);
    if (derivative != null) {
      trace.times(2 * share * scale).addTimes(wanted, 0, derivative, 0, last.length);
    }
    // Where the wanted kets span the space, ‖W†U‖ = ‖U‖.
    if (2 * kets == length) {
      if (derivative != null) {
        Doubles.addScaled(derivative, 2 * share * scale, last);
      }
      return scale * (trace.squared() + Doubles.dot(last, last));
    }
    double kept = 0;
    for (int a = 0; a < wanted.length; a += length) {
      for (int b = 0; b < last.length; b += length) {
        ComplexNumber entry = ComplexNumber.inner(wanted, a, last, b, length);
        kept += entry.squared();
        if (derivative != null) {
          entry.times(2 * share * scale).addTimes(wanted, a, derivative, b, length);
        }
      }
    }
    return scale * (trace.squared() + kept);
  }

  /**
   * A score over all matrix units on some of the kets, times a weight. With U_q the Taylor terms of
   * those k kets, the terms of the map are Λ_p = Σ_(q+r=p) U_q ⊗ conj(U_r). So its overlaps are Σ
   * t_q conj(t_r) with t_q = ⟨W, U_q⟩, and ‖Λ_p‖² = Σ G_qq' conj(G_rr') with G_qq' = ⟨U_q, U_q'⟩.
   */
  public double expansion(
      TaylorWeights score,
      int first,
      int count,
      double weight,
      double[][] last,
      double @Nullable [][] derivative) {
    int terms = last.length;
    int from = first * length;
    int span = count * length;
    double scale = weight / count / count;
    ComplexNumber[] traces = new ComplexNumber[terms];
    Arrays.setAll(traces, q -> ComplexNumber.inner(wanted, from, last[q], from, span));
    Gram gram = new Gram(last, from, span);
    double value = 0;
    for (int p = 0; p < terms; p++) {
      int[] pairs = score.splits(p);
      for (int i = 0; i < pairs.length; i += 2) {
        int q = pairs[i];
        int r = pairs[i + 1];
        ComplexNumber linear = traces[r].times(scale * score.linear(p));
        value += linear.realOfProductWith(traces[q].conjugate());
        if (derivative != null && score.linear(p) != 0) {
          linear.times(2).addTimes(wanted, from, derivative[q], from, span);
        }
        for (int j = 0; score.quadratic(p) != 0 && j < pairs.length; j += 2) {
          ComplexNumber quadratic = gram.at(pairs[j + 1], r).times(scale * score.quadratic(p));
          value -= quadratic.realOfProductWith(gram.at(q, pairs[j])) / 2;
          if (derivative != null) {
            quadratic.times(-2).addTimes(last[pairs[j]], from, derivative[q], from, span);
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
