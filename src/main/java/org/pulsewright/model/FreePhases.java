package org.pulsewright.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * Phases θ that the wanted kets may take at no cost: W(θ) = Σ_m exp(i n_m·θ) |m⟩⟨m| W.
 *
 * @param states the orthonormal kets |m⟩ as columns, which span at least the wanted kets
 * @param multiples n_m for each of them: how often it takes each θ
 */
public record FreePhases(Kind kind, Matrix states, List<List<Integer>> multiples) {
  /** The values of {@code free_phases}. */
  public enum Kind {
    /** A θ per site. The states are products of levels, dressed or bare; n_m lists the levels. */
    Z,
    /** A θ per wanted ket. The states are the wanted kets, and n_m is a unit vector. */
    ALL
  }

  public FreePhases {
    multiples = multiples.stream().map(List::copyOf).toList();
  }

  /** W(θ). */
  public Matrix apply(Matrix wanted, double[] theta) {
    return scaled(wanted, m -> ComplexNumber.ofPhase(angle(m, theta)));
  }

  /** The derivative of W(θ) along a direction of θ. */
  public Matrix derivative(Matrix wanted, double[] theta, double[] direction) {
    return scaled(
        wanted,
        m ->
            ComplexNumber.ofPhase(angle(m, theta))
                .times(new ComplexNumber(0, angle(m, direction))));
  }

  private double angle(int state, double[] theta) {
    return IntStream.range(0, count())
        .mapToDouble(s -> multiples.get(state).get(s) * theta[s])
        .sum();
  }

  private Matrix scaled(Matrix wanted, IntFunction<ComplexNumber> factor) {
    Matrix amplitudes = states.dagger().times(wanted);
    List<ComplexNumber> factors = IntStream.range(0, amplitudes.rows()).mapToObj(factor).toList();
    return states.times(
        Matrix.of(
            amplitudes.rows(),
            amplitudes.columns(),
            (m, j) ->
                factors.get(m).times(new ComplexNumber(amplitudes.re(m, j), amplitudes.im(m, j)))));
  }

  /** The number of phases. */
  public int count() {
    return multiples.get(0).size();
  }
}
