package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.files.exchange.codec.Signal;

/**
 * What a shape does to a lone spin that starts along +z, against the offset from resonance. Offsets
 * are in cycles over the shape's duration.
 */
final class OffsetProfile {
  /** A pulse that tips the spin by more than 135° is an inversion, as in VnmrJ. */
  private static final double INVERTED_Z = Math.cos(Math.toRadians(135));

  /** Below this on resonance, the shape leaves the spin alone and has no band. */
  private static final double LEAST_RESPONSE = 1e-3;

  /** The search steps by this share of the offset, and at first of one cycle. */
  private static final double STEP = 0.02;

  private static final int BISECTIONS = 24;

  private final double[][] xy;
  private final double[] shares;
  private final double angle;

  /** Takes the Rabi rate at full scale times the duration, in rad. */
  OffsetProfile(PolarShape shape, double angle) {
    double total = Arrays.stream(shape.lengths()).sum();
    xy = Signal.cartesian(shape.amplitudes(), shape.phases());
    shares = PolarShape.each(shape.lengths(), length -> length / total);
    this.angle = angle;
  }

  /**
   * The time-bandwidth product: the full width at half of the value on resonance, of 1 − Mz for an
   * inversion and otherwise of |Mxy|.
   */
  OptionalDouble width() {
    DoubleUnaryOperator response =
        finalZ(0) < INVERTED_Z
            ? offset -> 1 - finalZ(offset)
            : offset -> Math.sqrt(Math.max(0, 1 - Math.pow(finalZ(offset), 2)));
    double centre = response.applyAsDouble(0);
    if (centre < LEAST_RESPONSE) {
      return OptionalDouble.empty();
    }
    DoublePredicate inBand = offset -> response.applyAsDouble(offset) > centre / 2;
    return OptionalDouble.of(edge(inBand) + edge(offset -> inBand.test(-offset)));
  }

  /** The first offset above zero that is out of the band. */
  private static double edge(DoublePredicate inBand) {
    double inside = 0;
    double outside = STEP;
    while (inBand.test(outside)) {
      inside = outside;
      outside += STEP * Math.max(1, outside);
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (inBand.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  /** Mz at the end. Each row turns M about the field (Ωx, Ωy, Δ), by Rodrigues' formula. */
  private double finalZ(double offset) {
    double[] m = {0, 0, 1};
    for (int k = 0; k < shares.length; k++) {
      double[] field = {angle * xy[0][k], angle * xy[1][k], 2 * Math.PI * offset};
      double rate = Math.sqrt(dot(field, field));
      if (rate > 0) {
        double cos = Math.cos(rate * shares[k]);
        double across = Math.sin(rate * shares[k]) / rate;
        double along = (1 - cos) * dot(field, m) / (rate * rate);
        m =
            new double[] {
              cos * m[0] + across * (field[1] * m[2] - field[2] * m[1]) + along * field[0],
              cos * m[1] + across * (field[2] * m[0] - field[0] * m[2]) + along * field[1],
              cos * m[2] + across * (field[0] * m[1] - field[1] * m[0]) + along * field[2]
            };
      }
    }
    return m[2];
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
