package org.pulsewright.files.exchange.waveform;

import java.util.List;
import java.util.Optional;
import org.pulsewright.numerics.linalg.Matrix;

/** The lowering operator L of a drive, whose axes are X = L + L† and Y = i(L† − L). */
public sealed interface Transition {
  /** The entry of L from a level to a lower one, on a site with so many levels. */
  double entry(int lower, int upper, int levels);

  /** How many levels L goes down. */
  default int order() {
    return 1;
  }

  /** L = a. */
  record Oscillator() implements Transition {
    @Override
    public double entry(int lower, int upper, int levels) {
      return upper == lower + 1 ? Math.sqrt(upper) : 0;
    }
  }

  /** L = S₊, so that ½(Ω_x X + Ω_y Y) = Ω_x S_x + Ω_y S_y. */
  record Spin() implements Transition {
    @Override
    public double entry(int lower, int upper, int levels) {
      return upper == lower + 1 ? Math.sqrt((double) upper * (levels - upper)) : 0;
    }
  }

  /** L = |from⟩⟨to|, with from below to. */
  record TwoLevels(int from, int to) implements Transition {
    @Override
    public double entry(int lower, int upper, int levels) {
      return lower == from && upper == to ? 1 : 0;
    }

    @Override
    public int order() {
      return to - from;
    }
  }

  /** The transitions that a site's matrix could be a drive of. The oscillator comes first. */
  static List<Transition> candidates(Matrix matrix) {
    return firstIn(matrix)
        .map(first -> List.of(new Oscillator(), new Spin(), first))
        .orElse(List.of(new Oscillator()));
  }

  /** The lowest two levels that a Hermitian matrix couples. There are none if it is diagonal. */
  static Optional<Transition> firstIn(Matrix matrix) {
    for (int lower = 0; lower < matrix.rows(); lower++) {
      for (int upper = lower + 1; upper < matrix.rows(); upper++) {
        if (matrix.re(lower, upper) != 0 || matrix.im(lower, upper) != 0) {
          return Optional.of(new TwoLevels(lower, upper));
        }
      }
    }
    return Optional.empty();
  }

  default Matrix lowering(int levels) {
    double[] entries = new double[2 * levels * levels];
    for (int place = 0; place < levels * levels; place++) {
      entries[2 * place] = entry(place / levels, place % levels, levels);
    }
    return Matrix.of(levels, levels, entries);
  }
}
