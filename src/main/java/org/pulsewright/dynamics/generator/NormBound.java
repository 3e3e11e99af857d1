package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/** Upper bounds on the norm of a sum of parts, cheap enough to work out for every slice. */
public final class NormBound {
  private final List<Group> groups = new ArrayList<>();
  private double decay;

  public NormBound(List<GeneratorTerm> parts, StateSpace space) {
    Map<List<Integer>, List<GeneratorTerm>> bySites = new LinkedHashMap<>();
    for (GeneratorTerm part : parts) {
      if (part.dissipative()) {
        decay += 2 * norm(part.drift());
        for (GeneratorTerm.Sandwich jump : part.jumps()) {
          decay += 2 * norm(jump.left()) * norm(jump.right());
        }
      } else {
        bySites.computeIfAbsent(part.sites(), sites -> new ArrayList<>()).add(part);
      }
    }
    bySites.values().forEach(group -> groups.add(new Group(group, space)));
  }

  /** Bounds the Hamiltonian parts. */
  public double rotation(Coefficients coefficients, int slice) {
    double sum = 0;
    for (int i = 0; i < groups.size(); i++) {
      sum += groups.get(i).bound(coefficients, slice);
    }
    return sum;
  }

  /** Bounds the Hamiltonian parts on any one set of sites. */
  public double fastestLocalRotation(Coefficients coefficients, int slice) {
    return groups.stream().mapToDouble(group -> group.bound(coefficients, slice)).max().orElse(0);
  }

  /** Bounds the dissipative parts. */
  public double decay() {
    return decay;
  }

  /** ‖M‖₂ ≤ √(‖M‖₁ ‖M‖_∞). */
  private static double norm(Matrix matrix) {
    return Math.sqrt(largestRowSum(matrix) * largestRowSum(matrix.dagger()));
  }

  private static double largestRowSum(Matrix matrix) {
    double largest = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      largest = Math.max(largest, rowSum(matrix, row));
    }
    return largest;
  }

  private static double rowSum(Matrix matrix, int row) {
    double sum = 0;
    for (int column = 0; column < matrix.columns(); column++) {
      double re = matrix.re(row, column);
      double im = matrix.im(row, column);
      sum += Math.sqrt(re * re + im * im);
    }
    return sum;
  }

  /**
   * Parts on the same sites, bounded both one by one and by the Frobenius norm of their sum, which
   * is exact for one qubit. A ket turns at the largest eigenvalue of H, and ρ at their spread.
   */
  private static final class Group {
    private final int[] controls;
    private final double[] norms;
    private final double[][] overlaps;
    private final double perFrobenius;

    Group(List<GeneratorTerm> parts, StateSpace space) {
      controls = parts.stream().mapToInt(GeneratorTerm::control).toArray();
      norms = parts.stream().mapToDouble(part -> gershgorin(part.drift(), space)).toArray();
      List<double[]> entries = parts.stream().map(part -> part.drift().toArray()).toList();
      overlaps = new double[parts.size()][parts.size()];
      for (int a = 0; a < overlaps.length; a++) {
        for (int b = 0; b < overlaps.length; b++) {
          overlaps[a][b] = Doubles.dot(entries.get(a), entries.get(b));
        }
      }
      perFrobenius =
          Math.sqrt(space == StateSpace.KETS ? 1 - 1.0 / parts.get(0).drift().rows() : 2);
    }

    private static double gershgorin(Matrix minusIH, StateSpace space) {
      double low = 0;
      double high = 0;
      for (int row = 0; row < minusIH.rows(); row++) {
        double centre = -minusIH.im(row, row);
        double radius = rowSum(minusIH, row) - Math.abs(centre);
        low = Math.min(low, centre - radius);
        high = Math.max(high, centre + radius);
      }
      return space == StateSpace.KETS ? Math.max(high, -low) : high - low;
    }

    double bound(Coefficients coefficients, int slice) {
      double triangle = 0;
      double squared = 0;
      for (int a = 0; a < controls.length; a++) {
        double u = coefficients.at(controls[a], slice);
        triangle += Math.abs(u) * norms[a];
        for (int b = 0; b < controls.length; b++) {
          squared += u * coefficients.at(controls[b], slice) * overlaps[a][b];
        }
      }
      return Math.min(triangle, perFrobenius * Math.sqrt(Math.max(0, squared)));
    }
  }
}
