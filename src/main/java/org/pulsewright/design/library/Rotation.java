package org.pulsewright.design.library;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

/**
 * The gate exp(−i·angle/2·n·σ), in radians.
 *
 * @param azimuth of the axis n, from x towards y
 * @param elevation of the axis n, from the equator towards z
 */
public record Rotation(double angle, double azimuth, double elevation) {
  public static final Rotation PI_ABOUT_X = new Rotation(Math.PI, 0, 0);

  private static final double MAX_ANGLE = 20 * Math.PI;
  private static final double NEGLIGIBLE = 1e-12;

  public Rotation {
    if (!(Math.abs(angle) <= MAX_ANGLE)) {
      throw new InputException(
          "The angle must lie within ±3600°, but is " + Math.round(Math.toDegrees(angle)) + "°.");
    }
    if (!Double.isFinite(azimuth + elevation)) {
      throw new InputException("The angles of the axis must be finite numbers.");
    }
  }

  /** The rotation that a problem asks of a site, where its target is one for that site alone. */
  public static Optional<Rotation> wantedBy(Problem problem, int site) {
    Sites sites = problem.sites();
    if (!(problem.target() instanceof Target.Isometry target)) {
      return Optional.empty();
    }

    if (target.kets() == 1) {
      return between(
          BlochVector.ofKet(target.inputs(sites), sites, site),
          BlochVector.ofKet(target.outputs(sites), sites, site));
    }
    return onQubits(target, sites)
        .flatMap(gate -> factorOn(gate, sites.count() - 1 - site))
        .map(Rotation::of);
  }

  /** The target as a unitary on levels 0 and 1 of every site, where it is one. */
  private static Optional<Matrix> onQubits(Target.Isometry target, Sites sites) {
    if (target instanceof Target.Gate gate) {
      return Optional.of(gate.unitary());
    }
    if (target.kets() != 1 << sites.count()) {
      return Optional.empty();
    }
    Matrix project = new Target.Gate(Matrix.identity(target.kets())).inputs(sites).dagger();
    Matrix gate =
        project.times(target.outputs(sites)).times(project.times(target.inputs(sites)).dagger());
    return Optional.of(gate)
        .filter(block -> target.kets() - block.norm() * block.norm() < Math.sqrt(NEGLIGIBLE));
  }

  /** Whether both are the same rotation, but for round-off. */
  public boolean isNear(Rotation other) {
    return unitary().minus(other.unitary()).norm() < Math.sqrt(NEGLIGIBLE);
  }

  /** The 2×2 unitary. */
  public Matrix unitary() {
    double cos = Math.cos(angle / 2);
    BlochVector v = axis().times(Math.sin(angle / 2));
    return Matrix.of(2, 2, cos, -v.z(), -v.y(), -v.x(), v.y(), -v.x(), cos, v.z());
  }

  /** The same gate, up to a phase, as at most two turns of positive angle, in time order. */
  List<EquatorialRotation> turns() {
    if (Math.abs(Math.sin(elevation)) < NEGLIGIBLE) {
      boolean reversed = angle * Math.cos(elevation) < 0;
      return withoutIdle(
          new EquatorialRotation(Math.abs(angle), reversed ? azimuth + Math.PI : azimuth));
    }
    // A turn (θ, φ) and then a half turn (π, χ) make the quaternion
    // (−sin(θ/2) cos(φ − χ); cos(θ/2) cos χ, cos(θ/2) sin χ, sin(θ/2) sin(φ − χ)).
    double scalar = Math.cos(angle / 2);
    BlochVector v = axis().times(Math.sin(angle / 2));
    double first = 2 * Math.atan2(Math.hypot(scalar, v.z()), Math.hypot(v.x(), v.y()));
    double halfTurnPhase = Math.atan2(v.y(), v.x());
    return withoutIdle(
        new EquatorialRotation(first, halfTurnPhase + Math.atan2(v.z(), -scalar)),
        new EquatorialRotation(Math.PI, halfTurnPhase));
  }

  private BlochVector axis() {
    double flat = Math.cos(elevation);
    return new BlochVector(flat * Math.cos(azimuth), flat * Math.sin(azimuth), Math.sin(elevation));
  }

  private static List<EquatorialRotation> withoutIdle(EquatorialRotation... turns) {
    return Stream.of(turns).filter(turn -> turn.angle() > NEGLIGIBLE).toList();
  }

  private static Rotation about(BlochVector axis, double angle) {
    double flat = Math.hypot(axis.x(), axis.y());
    return new Rotation(
        angle, flat < NEGLIGIBLE ? 0 : Math.atan2(axis.y(), axis.x()), Math.atan2(axis.z(), flat));
  }

  /** The shortest rotation between two pure states. */
  private static Optional<Rotation> between(BlochVector from, BlochVector to) {
    if (Math.min(from.length(), to.length()) < 1 - Math.sqrt(NEGLIGIBLE)) {
      return Optional.empty();
    }
    BlochVector normal = from.cross(to);
    double angle = Math.atan2(normal.length(), from.dot(to));
    if (normal.length() < NEGLIGIBLE) {
      // Any perpendicular axis serves, so take one that a drive can play.
      normal = new BlochVector(0, 0, 1).cross(from);
    }
    return Optional.of(about(normal, angle));
  }

  /** The rotation of a 2×2 matrix that is a multiple of a unitary. */
  private static Rotation of(Matrix u) {
    // u = c·(q₀ − i q·σ): each row below is one q times the complex number c, times 2.
    double[][] parts = {
      {u.re(0, 0) + u.re(1, 1), u.im(0, 0) + u.im(1, 1)},
      {-u.im(0, 1) - u.im(1, 0), u.re(0, 1) + u.re(1, 0)},
      {u.re(1, 0) - u.re(0, 1), u.im(1, 0) - u.im(0, 1)},
      {u.im(1, 1) - u.im(0, 0), u.re(0, 0) - u.re(1, 1)}
    };
    double[] c =
        Stream.of(parts)
            .filter(part -> Math.hypot(part[0], part[1]) > u.norm() * Math.sqrt(NEGLIGIBLE))
            .findFirst()
            .orElseThrow();
    double[] q = Stream.of(parts).mapToDouble(part -> part[0] * c[0] + part[1] * c[1]).toArray();
    BlochVector vector = new BlochVector(q[1], q[2], q[3]).times(1 / (u.norm() * u.norm()));
    return about(vector, 2 * Math.atan2(vector.length(), q[0] / (u.norm() * u.norm())));
  }

  /** A multiple of u, where the gate is u on the qubit of one bit times a gate on the others. */
  private static Optional<Matrix> factorOn(Matrix gate, int bit) {
    int mask = 1 << bit;
    Matrix largest = Matrix.zero(2, 2);
    for (int column = 0; column < gate.columns(); column++) {
      Matrix block = block(gate, 0, column & ~mask, mask);
      largest = block.norm() > largest.norm() ? block : largest;
    }
    for (int row = 0; row < gate.rows(); row++) {
      for (int column = 0; column < gate.columns(); column++) {
        if (((row | column) & mask) == 0
            && !isScalar(largest.dagger().times(block(gate, row, column, mask)))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(largest);
  }

  private static Matrix block(Matrix gate, int row, int column, int mask) {
    double[] entries = new double[8];
    for (int i = 0; i < 4; i++) {
      entries[2 * i] = gate.re(row + i / 2 * mask, column + i % 2 * mask);
      entries[2 * i + 1] = gate.im(row + i / 2 * mask, column + i % 2 * mask);
    }
    return Matrix.of(2, 2, entries);
  }

  private static boolean isScalar(Matrix matrix) {
    Matrix scalar = Matrix.identity(2).times(matrix.re(0, 0), matrix.im(0, 0));
    return matrix.minus(scalar).norm() < Math.sqrt(NEGLIGIBLE);
  }
}
