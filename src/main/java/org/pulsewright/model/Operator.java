package org.pulsewright.model;

import java.util.List;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * An operator as a sum of terms that each touch a few sites, which is what keeps propagation cheap.
 * Where the sum is Hermitian, so is each term.
 */
public record Operator(List<Term> terms) {
  /**
   * A matrix on some sites, and the identity on the others.
   *
   * @param sites at least one, ascending; the first is the matrix's most significant digit
   */
  public record Term(List<Integer> sites, Matrix matrix) {
    public Term {
      sites = List.copyOf(sites);
    }

    /** This term as a matrix on {@code wider}, an ascending list that holds its own sites. */
    public Matrix on(List<Integer> wider, Sites system) {
      if (wider.equals(sites)) {
        return matrix;
      }
      int size = system.dimension(wider);
      int[] own = new int[size];
      int[] rest = new int[size];
      for (int index = 0; index < size; index++) {
        int stride = size;
        for (int site : wider) {
          int levels = system.levels(site);
          stride /= levels;
          int[] digits = sites.contains(site) ? own : rest;
          digits[index] = digits[index] * levels + index / stride % levels;
        }
      }
      double[] entries = new double[2 * size * size];
      for (int r = 0; r < size; r++) {
        for (int c = 0; c < size; c++) {
          if (rest[r] == rest[c]) {
            entries[2 * (r * size + c)] = matrix.re(own[r], own[c]);
            entries[2 * (r * size + c) + 1] = matrix.im(own[r], own[c]);
          }
        }
      }
      return Matrix.of(size, size, entries);
    }
  }

  public Operator {
    terms = List.copyOf(terms);
  }

  /** The sites that any term touches, ascending. */
  public List<Integer> support() {
    return terms.stream().flatMap(term -> term.sites().stream()).distinct().sorted().toList();
  }

  /** The matrix on an ascending list of sites that holds the support. */
  public Matrix on(List<Integer> sites, Sites system) {
    int size = system.dimension(sites);
    Matrix sum = Matrix.zero(size, size);
    for (Term term : terms) {
      sum = sum.plus(term.on(sites, system));
    }
    return sum;
  }

  /** The matrix on the whole space. */
  public Matrix dense(Sites system) {
    return on(system.all(), system);
  }

  public Operator times(double factor) {
    return new Operator(
        terms.stream().map(term -> new Term(term.sites(), term.matrix().times(factor))).toList());
  }

  /** The standard deviation of its eigenvalues, with the terms taken as independent. */
  public double spread() {
    double variance = 0;
    for (Term term : terms) {
      Matrix matrix = term.matrix();
      Matrix mean = Matrix.identity(matrix.rows()).times(matrix.trace() / matrix.rows());
      variance += Math.pow(matrix.minus(mean).norm(), 2) / matrix.rows();
    }
    return Math.sqrt(variance);
  }
}
