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
 * Gives a stencil on kets the {@link QubitRotations} of a cluster. A joint exponential is that of a
 * step times that of the step before.
 */
final class QubitExponential implements VaryingExponential {
  private static final List<Matrix> UNITS =
      List.of(
          Matrix.identity(2),
          Matrix.of(2, 2, 0, 0, 0, -1, 0, -1, 0, 0),
          Matrix.of(2, 2, 0, 0, -1, 0, 1, 0, 0, 0),
          Matrix.of(2, 2, 0, -1, 0, 0, 0, 0, 0, 1));

  private final TermCluster cluster;
  private final double halfTime;
  private final int lag;

  /** Each entry of the real matrix is one part of the quaternion, times a sign. */
  private final int[] parts;

  private final double[] signs;
  private final double[] entries;

  private @Nullable QubitRotations rotations;
  private @Nullable Coefficients loaded;
  private double[][] quaternions = new double[0][];
  private double[][] torques = new double[0][];

  QubitExponential(TermCluster cluster, SparseMap pattern, double time, boolean joint) {
    this.cluster = cluster;
    halfTime = joint ? time : time / 2;
    lag = joint ? 1 : 0;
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
  }

  static boolean supports(TermCluster cluster, Generator generator) {
    return generator.space() == StateSpace.KETS
        && generator.sites().dimension(cluster.sites()) == 2
        && cluster.terms().stream().allMatch(term -> term.kind() == GeneratorTerm.Kind.HAMILTONIAN);
  }

  @Override
  public void choose(Coefficients coefficients, int step, StencilPair stencils) {
    if (rotations == null) {
      rotations = new QubitRotations(cluster, halfTime, coefficients.steps(), 1);
      quaternions = rotations.allocate(4);
      torques = rotations.allocate(3);
    }
    if (coefficients != loaded) {
      loaded = coefficients;
      rotations.exponentiate(coefficients);
      rotations.wholes(lag, quaternions);
    }
    for (int entry = 0; entry < entries.length; entry++) {
      entries[entry] = signs[entry] * quaternions[parts[entry]][step];
    }
    stencils.use(entries, 0, 1);
  }

  @Override
  public void collect(Coefficients coefficients, int step, Stencil stencil, double[] gradient) {
    Arrays.fill(entries, 0);
    stencil.drain(entries, 0, 1);
    for (int entry = 0; entry < entries.length; entry++) {
      if (parts[entry] > 0) {
        torques[parts[entry] - 1][step] += signs[entry] * entries[entry];
      }
    }
  }

  @Override
  public void flush(Coefficients coefficients, double[] gradient) {
    if (rotations != null) {
      rotations.collect(lag, torques);
      rotations.flush(coefficients, gradient);
    }
  }
}
