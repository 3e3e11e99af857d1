package org.pulsewright.files.exchange.waveform;

import java.util.OptionalDouble;
import java.util.Set;
import org.pulsewright.numerics.linalg.Matrix;

/** A direction in which a drive turns a site. */
public enum DriveAxis {
  X,
  Y,
  Z;

  public static final Set<DriveAxis> IN_PLANE = Set.of(X, Y);

  private static final double TOLERANCE = 1e-12;

  /** The c for which a site's matrix is c times this axis's operator, up to a global phase. */
  OptionalDouble multipleIn(Matrix matrix, Transition transition) {
    int levels = matrix.rows();
    Matrix shifted = matrix.minus(Matrix.identity(levels).times(matrix.re(0, 0)));
    if (this == Z && !(transition instanceof Transition.Oscillator)) {
      return OptionalDouble.empty();
    }
    Matrix own = operator(transition.lowering(levels));
    double multiple = own.times(shifted).trace() / own.times(own).trace();
    boolean exact = shifted.minus(own.times(multiple)).norm() < TOLERANCE * shifted.norm();
    return exact ? OptionalDouble.of(multiple) : OptionalDouble.empty();
  }

  /** X, Y or Z − 1 from the lowering operator, so that the first entry is zero. */
  private Matrix operator(Matrix a) {
    return switch (this) {
      case X -> a.plus(a.dagger());
      case Y -> a.dagger().minus(a).times(0, 1);
      case Z -> a.dagger().times(a).times(-2);
    };
  }
}
