package org.pulsewright.dynamics.propagator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.tensor.LaneMatrices;
import org.pulsewright.numerics.tensor.Polynomial;
import org.pulsewright.numerics.tensor.TensorLayout;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * exp(time · A) for any sum of terms, as a Chebyshev or Taylor polynomial in A. With all terms it
 * is the exact propagator of a step. The gradient differentiates the recurrence itself, so it is
 * exact too.
 */
final class PolynomialPropagator implements SliceFactor {
  /** Norms are rounded up to so many steps an octave, so that steps share their polynomials. */
  private static final int STEPS_PER_OCTAVE = 8;

  /** Small sampled errors are cut off where the next term is this share of the first. */
  private static final double CUT_OFF = 1e-2;

  private static final double LARGEST_CUT_OFF_ANGLE = 0.5;
  private static final double MOST_PIECES = 1e7;

  private final PropagationContext context;
  private final TensorLayout layout;
  private final GeneratorAction action;
  private final double time;
  private final boolean varies;
  private final boolean errorsAlone;
  private final Coefficients limits;
  private final Map<Rates, Series> known = new HashMap<>();
  private final Buffers recurrence;
  private final Buffers between;
  private @Nullable Series shortened;
  private @Nullable Series shortenedLast;

  private record Rates(double rotation, double decay, double time) {}

  /** The polynomial, to be applied so many times. */
  private record Series(Polynomial polynomial, int pieces) {}

  /** The factor of any terms, to round-off. */
  static PolynomialPropagator exact(
      List<GeneratorTerm> terms, PropagationContext context, double time) {
    return new PolynomialPropagator(terms, context, time, false);
  }

  /** The uncertainties' factor in a splitting, which a short series serves. */
  static PolynomialPropagator ofErrors(
      List<GeneratorTerm> terms, PropagationContext context, double time) {
    return new PolynomialPropagator(terms, context, time, true);
  }

  private PolynomialPropagator(
      List<GeneratorTerm> terms, PropagationContext context, double time, boolean errorsAlone) {
    this.context = context;
    this.time = time;
    layout = context.layout();
    action = new GeneratorAction(terms, context);
    varies = terms.stream().anyMatch(GeneratorTerm::varies);
    this.errorsAlone = errorsAlone;
    limits = context.generator().limits();
    recurrence = new Buffers(layout);
    between = new Buffers(layout);
  }

  @Override
  public Needs needs() {
    return varies ? Needs.INPUT : Needs.NOTHING;
  }

  @Override
  public double multiplyAdds() {
    beginRound(0);
    Series series = series(limits, 0);
    return (action.multiplyAdds() + layout.size()) * series.polynomial().degree() * series.pieces();
  }

  @Override
  public void beginRound(int round) {
    action.beginRound(round);
    double lastShare = context.generator().grid().lastShare();
    shortened = errorsAlone ? shortSeries(time) : null;
    shortenedLast = shortened == null || lastShare == 1 ? null : shortSeries(lastShare * time);
  }

  /** Taylor terms make A nilpotent, so its series ends; sampled errors are merely small. */
  private @Nullable Series shortSeries(double time) {
    if (context.blocks() instanceof Blocks.Taylor taylor) {
      return new Series(Polynomial.taylor(time, Math.max(1, taylor.indices().order())), 1);
    }
    double angle = time * action.largestSampledError(limits);
    int degree = Math.max(2, LaneMatrices.taylorTerms(angle, CUT_OFF * angle));
    return angle > LARGEST_CUT_OFF_ANGLE ? null : new Series(Polynomial.taylor(time, degree), 1);
  }

  private Series series(Coefficients coefficients, int step) {
    if (shortened != null) {
      return shortenedLast != null && coefficients.share(step) < 1 ? shortenedLast : shortened;
    }
    Rates rates =
        new Rates(
            roundUp(action.rotation(coefficients, step)),
            roundUp(action.decay(coefficients, step)),
            time * coefficients.share(step));
    Series series = known.get(rates);
    if (series == null) {
      double pieces = Polynomial.pieces(rates.time(), rates.rotation(), rates.decay());
      requireFewPieces(pieces);
      Polynomial polynomial =
          Polynomial.chebyshev(rates.time() / pieces, rates.rotation(), rates.decay());
      series = new Series(polynomial, (int) pieces);
      known.put(rates, series);
    }
    return series;
  }

  /** A pulse or an error far beyond the limits can make a step too long to propagate. */
  private void requireFewPieces(double pieces) {
    if (!(pieces <= MOST_PIECES)) {
      throw new InputException(
          ("A slice of %s ns would take %s steps to propagate exactly, and the limit is %s. Check the"
                  + " units of the amplitudes, the errors and the decoherence times.")
              .formatted(
                  Numbers.rounded(time, 4),
                  Numbers.rounded(pieces, 2),
                  Numbers.rounded(MOST_PIECES, 2)));
    }
  }

  private static double roundUp(double rate) {
    double step = Math.scalb(1.0 / STEPS_PER_OCTAVE, Math.getExponent(rate));
    return Math.ceil(rate / step) * step;
  }

  @Override
  public void forward(Coefficients coefficients, int step, double[] in, double[] out) {
    action.choose(coefficients, step);
    repeat(series(coefficients, step), in, out, false);
  }

  private void repeat(Series series, double[] in, double[] out, boolean transposed) {
    double[] state = in;
    for (int left = series.pieces() - 1; left >= 0; left--) {
      double[] next = left % 2 == 0 ? out : between.get(0);
      evaluate(series.polynomial(), state, next, transposed, false);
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
      double[] term = k == 0 ? out : recurrence.get(keep ? k : k % 2);
      layout.combine(polynomial.constant(k), x, polynomial.carry(k), twoAbove, term);
      action.add(polynomial.slope(k), above, term, transposed);
      twoAbove = above;
      above = term;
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
    action.choose(coefficients, step);
    Series series = series(coefficients, step);
    if (!varies) {
      repeat(series, after, before, true);
      return;
    }
    for (int piece = 1; piece < series.pieces(); piece++) {
      double[] in = piece == 1 ? state : between.get(piece - 1);
      evaluate(series.polynomial(), in, between.get(piece), false, false);
    }
    for (int piece = series.pieces() - 1; piece > 0; piece--) {
      pullBack(series.polynomial(), between.get(piece), after, before);
      layout.scale(1, before, after);
    }
    pullBack(series.polynomial(), state, after, before);
    action.drain(coefficients, step, gradient);
  }

  /**
   * The recurrence in reverse. The derivative by b_k is λ_k, with λ_0 = after and λ_(k+1) = slope_k
   * · Aᵀ λ_k + carry_(k−1) · λ_(k−1).
   */
  private void pullBack(Polynomial polynomial, double[] x, double[] after, double[] before) {
    evaluate(polynomial, x, before, false, true);
    int degree = polynomial.degree();
    double[] current = after;
    double[] other = recurrence.get(0);
    for (int k = 0; k < degree; k++) {
      action.correlate(polynomial.slope(k), current, k + 1 == degree ? x : recurrence.get(k + 1));
      if (k == 0) {
        layout.scale(polynomial.constant(k), current, before);
        layout.scale(0, current, other);
      } else {
        layout.combine(polynomial.constant(k), current, 1, before, before);
        if (polynomial.carry(k - 1) != 1) {
          layout.scale(polynomial.carry(k - 1), other, other);
        }
      }
      action.add(polynomial.slope(k), current, other, true);
      double[] previous = current;
      current = other;
      other = previous;
    }
    layout.combine(1, current, 1, before, before);
  }
}
