package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/** Upper bounds on the norm of a sum of terms, cheap enough to work out for every step. */
public final class NormBound {
  /** Beyond this the Frobenius norm is too loose to gain from. */
  private static final int MOST_COUPLING_ROWS = 9;

  private final List<Group> groups = new ArrayList<>();
  private double decay;

  public NormBound(List<GeneratorTerm> terms, StateSpace space) {
    Map<List<Integer>, List<GeneratorTerm>> bySites = new LinkedHashMap<>();
    for (GeneratorTerm term : terms) {
      double own =
          switch (term.kind()) {
            case HAMILTONIAN -> {
              bySites.computeIfAbsent(term.sites(), sites -> new ArrayList<>()).add(term);
              yield 0;
            }
            case LOSS, DISSIPATOR ->
                norm(term.matrix())
                    + term.jumps().stream()
                        .mapToDouble(jump -> norm(jump.left()) * norm(jump.right()))
                        .sum();
          };
      decay += 2 * own;
    }
    bySites.values().forEach(group -> groups.add(new Group(group, space)));
  }

  /**
   * Another bound on the same terms, in which those on one site are shared out among the small
   * couplings of that site. A field and a coupling do not commute, so on a chain it is about a
   * quarter tighter.
   */
  public static NormBound byCouplings(List<GeneratorTerm> terms, StateSpace space, Sites system) {
    Set<List<Integer>> couplings = new LinkedHashSet<>();
    for (GeneratorTerm term : terms) {
      if (term.sites().size() == 2 && term.matrix().rows() <= MOST_COUPLING_ROWS) {
        couplings.add(term.sites());
      }
    }
    List<GeneratorTerm> shared = new ArrayList<>();
    for (GeneratorTerm term : terms) {
      List<List<Integer>> holders = new ArrayList<>(couplings);
      holders.removeIf(pair -> !pair.containsAll(term.sites()));
      if (holders.isEmpty() || term.kind() != GeneratorTerm.Kind.HAMILTONIAN) {
        shared.add(term);
        continue;
      }
      Operator.Term share =
          new Operator.Term(term.sites(), term.matrix().times(1.0 / holders.size()));
      for (List<Integer> pair : holders) {
        shared.add(
            new GeneratorTerm(
                term.kind(),
                pair,
                share.on(pair, system),
                term.jumps(),
                term.coefficient(),
                term.error()));
      }
    }
    return new NormBound(shared, space);
  }

  /** A bound that holds for all coefficients up to the given magnitudes, so no terms cancel. */
  public static NormBound forAnySigns(List<GeneratorTerm> terms, StateSpace space) {
    NormBound bound = new NormBound(terms, space);
    for (Group group : bound.groups) {
      for (double[] row : group.overlaps) {
        Arrays.setAll(row, b -> Math.abs(row[b]));
      }
    }
    return bound;
  }

  /** Bounds the Hamiltonian terms. */
  public double rotation(Coefficients coefficients, int step) {
    double sum = 0;
    for (int i = 0; i < groups.size(); i++) {
      sum += groups.get(i).bound(coefficients, step);
    }
    return sum;
  }

  /** Bounds the Hamiltonian terms on any one set of sites. */
  public double fastestLocalRotation(Coefficients coefficients, int step) {
    return groups.stream().mapToDouble(group -> group.bound(coefficients, step)).max().orElse(0);
  }

  /** Bounds the dissipative terms. */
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
   * Terms on the same sites, bounded both one by one and by the Frobenius norm of their sum, which
   * is exact for one qubit. A ket turns at the largest eigenvalue of H, and ρ at their spread.
   */
  private static final class Group {
    private final int[] coefficientIndices;
    private final double[] norms;
    private final double[][] overlaps;
    private final double perFrobenius;

    Group(List<GeneratorTerm> terms, StateSpace space) {
      coefficientIndices = terms.stream().mapToInt(GeneratorTerm::coefficient).toArray();
      norms = terms.stream().mapToDouble(term -> gershgorin(term.matrix(), space)).toArray();
      List<double[]> entries = terms.stream().map(term -> term.matrix().toArray()).toList();
      overlaps = new double[terms.size()][terms.size()];
      for (int a = 0; a < overlaps.length; a++) {
        for (int b = 0; b < overlaps.length; b++) {
          overlaps[a][b] = Doubles.dot(entries.get(a), entries.get(b));
        }
      }
      perFrobenius =
          Math.sqrt(space == StateSpace.KETS ? 1 - 1.0 / terms.get(0).matrix().rows() : 2);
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

    double bound(Coefficients coefficients, int step) {
      double triangle = 0;
      double squared = 0;
      for (int a = 0; a < coefficientIndices.length; a++) {
        double u = coefficients.at(coefficientIndices[a], step);
        triangle += Math.abs(u) * norms[a];
        for (int b = 0; b < coefficientIndices.length; b++) {
          squared += u * coefficients.at(coefficientIndices[b], step) * overlaps[a][b];
        }
      }
      return Math.min(triangle, perFrobenius * Math.sqrt(Math.max(0, squared)));
    }
  }
}
