package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.Stencil;

/**
 * The exponential of one qubit's Hamiltonian on kets, in closed form: exp(−i v·σ) = cos θ − i sinc
 * θ v·σ with θ = |v|. It is held as a unit quaternion, whose parts multiply 1, −iX, −iY and −iZ. A
 * joint exponential is that of a step times that of the step before.
 */
final class QubitExponential implements VaryingExponential {
  private static final List<Matrix> UNITS =
      List.of(
          Matrix.identity(2),
          Matrix.of(2, 2, 0, 0, 0, -1, 0, -1, 0, 0),
          Matrix.of(2, 2, 0, 0, -1, 0, 1, 0, 0, 0),
          Matrix.of(2, 2, 0, -1, 0, 0, 0, 0, 0, 1));

  /** What is stored for each step: cos θ, v and sinc θ. */
  private static final int STORED = 5;

  private final ClusterMatrix matrix;
  private final boolean joint;

  /** What each matrix of the cluster adds to v, for a coefficient of 1. */
  private final double[][] axes;

  /** Each entry of the real matrix is one part of the quaternion, times a sign. */
  private final int[] parts;

  private final double[] signs;
  private final double[] entries;
  private final double[] quaternion = new double[4];
  private final double[] torque = new double[4];

  /** From the step before the first to the one after the last, where the exponential is 1. */
  private double[] rotations = new double[0];

  private @Nullable Coefficients loaded;

  QubitExponential(ClusterMatrix matrix, SparseMap pattern, double time, boolean joint) {
    this.matrix = matrix;
    this.joint = joint;
    entries = new double[pattern.count()];
    parts = new int[entries.length];
    signs = new double[entries.length];
    for (int entry = 0; entry < entries.length; entry++) {
      int row = pattern.row(entry);
      int column = pattern.column(entry);
      for (int part = 0; part < UNITS.size(); part++) {
        double sign = StateSpace.realEntry(UNITS.get(part), row, column);
        parts[entry] += sign == 0 ? 0 : part;
        signs[entry] += sign;
      }
    }
    axes = new double[matrix.count()][4];
    for (int i = 0; i < axes.length; i++) {
      double[] values = matrix.map(i).valuesIn(pattern);
      for (int entry = 0; entry < entries.length; entry++) {
        axes[i][parts[entry]] += time * signs[entry] * values[entry] / 4;
      }
    }
  }

  static boolean supports(TermCluster cluster, Generator generator) {
    return generator.space() == StateSpace.KETS
        && generator.sites().dimension(cluster.sites()) == 2
        && cluster.terms().stream().allMatch(term -> term.kind() == GeneratorTerm.Kind.HAMILTONIAN);
  }

  @Override
  public void choose(Coefficients coefficients, int step, StencilPair stencils) {
    if (coefficients != loaded) {
      load(coefficients);
    }
    int a = STORED * (step + 1);
    int b = joint ? a - STORED : 0;
    double[] r = rotations;
    double first = r[a + 4] * r[b];
    double second = r[a] * r[b + 4];
    double both = r[a + 4] * r[b + 4];
    quaternion[0] =
        r[a] * r[b] - both * (r[a + 1] * r[b + 1] + r[a + 2] * r[b + 2] + r[a + 3] * r[b + 3]);
    quaternion[1] =
        first * r[a + 1] + second * r[b + 1] + both * (r[a + 2] * r[b + 3] - r[a + 3] * r[b + 2]);
    quaternion[2] =
        first * r[a + 2] + second * r[b + 2] + both * (r[a + 3] * r[b + 1] - r[a + 1] * r[b + 3]);
    quaternion[3] =
        first * r[a + 3] + second * r[b + 3] + both * (r[a + 1] * r[b + 2] - r[a + 2] * r[b + 1]);
    for (int entry = 0; entry < entries.length; entry++) {
      entries[entry] = signs[entry] * quaternion[parts[entry]];
    }
    stencils.use(entries, 0, 1);
  }

  private void load(Coefficients coefficients) {
    loaded = coefficients;
    if (rotations.length == 0) {
      rotations = new double[STORED * (coefficients.steps() + 2)];
    }
    for (int step = -1, at = 0; at < rotations.length; step++, at += STORED) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int i = 0; i < axes.length && coefficients.holds(step); i++) {
        double value = coefficients.at(matrix.coefficient(i), step);
        x += value * axes[i][1];
        y += value * axes[i][2];
        z += value * axes[i][3];
      }
      double angle = Math.sqrt(x * x + y * y + z * z);
      rotations[at] = Math.cos(angle);
      rotations[at + 1] = x;
      rotations[at + 2] = y;
      rotations[at + 3] = z;
      rotations[at + 4] = angle == 0 ? 1 : Math.sin(angle) / angle;
    }
  }

  /** The torque m is the derivative by a small rotation −i ω·σ after the exponential. */
  @Override
  public void collect(Coefficients coefficients, int step, Stencil stencil, double[] gradient) {
    Arrays.fill(entries, 0);
    stencil.drain(entries, 0, 1);
    Arrays.fill(torque, 0);
    for (int entry = 0; entry < entries.length; entry++) {
      torque[parts[entry]] += signs[entry] * entries[entry];
    }
    pullBack(coefficients, step, gradient);
    if (joint) {
      pullBack(coefficients, step - 1, gradient);
    }
  }

  /**
   * Adds the derivative by v, which is the mean of m as it turns about v by angles from 0 to −2θ.
   * Then turns m by −2θ, which makes it the torque before this exponential.
   */
  private void pullBack(Coefficients coefficients, int step, double[] gradient) {
    if (!coefficients.holds(step)) {
      return;
    }
    int at = STORED * (step + 1);
    double x = rotations[at + 1];
    double y = rotations[at + 2];
    double z = rotations[at + 3];
    double sinc = rotations[at + 4];
    double across = sinc * rotations[at];
    double squared = x * x + y * y + z * z;
    double dot = x * torque[1] + y * torque[2] + z * torque[3];
    double along = squared == 0 ? 0 : (1 - across) * dot / squared;
    double crossX = y * torque[3] - z * torque[2];
    double crossY = z * torque[1] - x * torque[3];
    double crossZ = x * torque[2] - y * torque[1];
    double byX = across * torque[1] + along * x - sinc * sinc * crossX;
    double byY = across * torque[2] + along * y - sinc * sinc * crossY;
    double byZ = across * torque[3] + along * z - sinc * sinc * crossZ;
    for (int i = matrix.firstVarying(); i < axes.length; i++) {
      gradient[coefficients.index(matrix.coefficient(i), step)] +=
          byX * axes[i][1] + byY * axes[i][2] + byZ * axes[i][3];
    }
    double twice = 2 * sinc * sinc;
    torque[1] += twice * (dot * x - squared * torque[1]) - 2 * across * crossX;
    torque[2] += twice * (dot * y - squared * torque[2]) - 2 * across * crossY;
    torque[3] += twice * (dot * z - squared * torque[3]) - 2 * across * crossZ;
  }
}
