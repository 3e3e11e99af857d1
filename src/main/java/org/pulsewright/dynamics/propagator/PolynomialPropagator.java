package org.pulsewright.dynamics.propagator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.tensor.LaneMatrices;
import org.pulsewright.numerics.tensor.Polynomial;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * exp(time · A) for any sum of parts, as a polynomial in A. With all parts it is the exact
 * propagator of a slice. The derivative is that of the recurrence itself, so it is exact too.
 */
final class PolynomialPropagator implements SliceFactor {
  /** Norms are rounded up to so many steps an octave, so that slices share their polynomials. */
  private static final int STEPS_PER_OCTAVE = 8;

  /** Small sampled errors are cut off where the next term is this share of the first. */
  private static final double CUT_OFF = 2e-3;

  private static final double LARGEST_CUT_OFF_ANGLE = 0.5;

  private final PropagationContext context;
  private final TensorLayout layout;
  private final GeneratorAction sum;
  private final double time;
  private final boolean controlled;
  private final boolean errorsAlone;
  private final Coefficients limits;
  private final Map<Rates, Steps> known = new HashMap<>();
  private final Buffers terms;
  private final Buffers between;
  private @Nullable Steps shortened;

  private record Rates(double rotation, double decay) {}

  /** The polynomial, to be applied so many times. */
  private record Steps(Polynomial polynomial, int pieces) {}

  /** The factor of any parts, to round-off. */
  static PolynomialPropagator exact(
      List<GeneratorTerm> parts, PropagationContext context, double time) {
    return new PolynomialPropagator(parts, context, time, false);
  }

  /** The uncertainties' factor in a splitting, which a short series serves. */
  static PolynomialPropagator ofErrors(
      List<GeneratorTerm> parts, PropagationContext context, double time) {
    return new PolynomialPropagator(parts, context, time, true);
  }

  private PolynomialPropagator(
      List<GeneratorTerm> parts, PropagationContext context, double time, boolean errorsAlone) {
    this.context = context;
    this.time = time;
    layout = context.layout();
    sum = new GeneratorAction(parts, context);
    controlled = parts.stream().anyMatch(GeneratorTerm::controlled);
    this.errorsAlone = errorsAlone;
    limits = Coefficients.atLimits(context.generator().problem());
    terms = new Buffers(layout);
    between = new Buffers(layout);
  }

  @Override
  public Needs needs() {
    return controlled ? Needs.INPUT : Needs.NOTHING;
  }

  @Override
  public double multiplyAdds() {
    beginRound(0);
    Steps steps = steps(limits, 0);
    return (sum.multiplyAdds() + layout.size()) * steps.polynomial().degree() * steps.pieces();
  }

  @Override
  public void beginRound(int round) {
    sum.beginRound(round);
    shortened = errorsAlone ? shortSteps() : null;
  }

  /** Taylor terms make A nilpotent, so its series ends; sampled errors are merely small. */
  private @Nullable Steps shortSteps() {
    if (context.blocks() instanceof Blocks.Taylor taylor) {
      return new Steps(Polynomial.taylor(time, Math.max(1, taylor.terms().order())), 1);
    }
    double angle = time * sum.rotation(limits, 0);
    int degree = Math.max(2, LaneMatrices.taylorTerms(angle, CUT_OFF * angle));
    return angle > LARGEST_CUT_OFF_ANGLE ? null : new Steps(Polynomial.taylor(time, degree), 1);
  }

  private Steps steps(Coefficients coefficients, int slice) {
    if (shortened != null) {
      return shortened;
    }
    Rates rates =
        new Rates(
            roundUp(sum.rotation(coefficients, slice)), roundUp(sum.decay(coefficients, slice)));
    Steps steps = known.get(rates);
    if (steps == null) {
      double pieces = Polynomial.pieces(time, rates.rotation(), rates.decay());
      JobSize.requireFewPieces(pieces, time);
      Polynomial polynomial = Polynomial.chebyshev(time / pieces, rates.rotation(), rates.decay());
      steps = new Steps(polynomial, (int) pieces);
      known.put(rates, steps);
    }
    return steps;
  }

  private static double roundUp(double rate) {
    double step = Math.scalb(1.0 / STEPS_PER_OCTAVE, Math.getExponent(rate));
    return Math.ceil(rate / step) * step;
  }

  @Override
  public void forward(Coefficients coefficients, int slice, double[] in, double[] out) {
    sum.choose(coefficients, slice);
    repeat(steps(coefficients, slice), in, out, false);
  }

  private void repeat(Steps steps, double[] in, double[] out, boolean transposed) {
    double[] state = in;
    for (int left = steps.pieces() - 1; left >= 0; left--) {
      double[] next = left % 2 == 0 ? out : between.get(0);
      evaluate(steps.polynomial(), state, next, transposed, false);
      state = next;
    }
  }

  /** Runs the recurrence. To {@code keep} is to stop short of b_0, with each b_k in term k. */
  private void evaluate(
      Polynomial polynomial, double[] x, double[] out, boolean transposed, boolean keep) {
    double[] above = x;
    double[] twoAbove = x;
    for (int k = polynomial.degree() - 1; k >= (keep ? 1 : 0); k--) {
      context.execution().checkCancelled();
      double[] term = k == 0 ? out : terms.get(keep ? k : k % 2);
      layout.combine(polynomial.constant(k), x, polynomial.carry(k), twoAbove, term);
      sum.add(polynomial.slope(k), above, term, transposed);
      twoAbove = above;
      above = term;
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
    sum.choose(coefficients, slice);
    Steps steps = steps(coefficients, slice);
    if (!controlled) {
      repeat(steps, after, before, true);
      return;
    }
    for (int piece = 1; piece < steps.pieces(); piece++) {
      double[] in = piece == 1 ? state : between.get(piece - 1);
      evaluate(steps.polynomial(), in, between.get(piece), false, false);
    }
    for (int piece = steps.pieces() - 1; piece > 0; piece--) {
      pullBack(steps.polynomial(), between.get(piece), after, before);
      layout.scale(1, before, after);
    }
    pullBack(steps.polynomial(), state, after, before);
    sum.drain(coefficients, slice, gradient);
  }

  /**
   * The recurrence in reverse. The derivative by b_k is λ_k, with λ_0 = after and λ_(k+1) = slope_k
   * · Aᵀ λ_k + carry_(k−1) · λ_(k−1).
   */
  private void pullBack(Polynomial polynomial, double[] x, double[] after, double[] before) {
    evaluate(polynomial, x, before, false, true);
    int degree = polynomial.degree();
    double[] current = after;
    double[] other = terms.get(0);
    for (int k = 0; k < degree; k++) {
      sum.correlate(polynomial.slope(k), current, k + 1 == degree ? x : terms.get(k + 1));
      if (k == 0) {
        layout.scale(polynomial.constant(k), current, before);
        layout.scale(0, current, other);
      } else {
        layout.combine(polynomial.constant(k), current, 1, before, before);
        if (polynomial.carry(k - 1) != 1) {
          layout.scale(polynomial.carry(k - 1), other, other);
        }
      }
      sum.add(polynomial.slope(k), current, other, true);
      double[] previous = current;
      current = other;
      other = previous;
    }
    layout.combine(1, current, 1, before, before);
  }
}
