package org.pulsewright.model.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Operator.Term;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.OperatorExpression.Factor;
import org.pulsewright.model.expression.OperatorExpression.Product;
import org.pulsewright.model.expression.OperatorExpression.Symbol;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

/** Turns the operators of one problem into local matrices, within a bound on their total size. */
public final class OperatorBuilder {
  /** Relative to the operator's norm. It allows for entries that were rounded when written. */
  private static final double HERMITIAN_TOLERANCE = 1e-9;

  /** Matrix entries in all: 256 MB, and about a second. */
  private static final long ENTRIES = 1 << 24;

  /** What handling even the smallest matrix costs, in entries. */
  private static final int OVERHEAD = 64;

  private final Sites system;
  private final OperationLimit budget =
      new OperationLimit(
          ENTRIES,
          "The operators of this problem are too large in all. Use fewer products, or ones on fewer sites.");

  public OperatorBuilder(Sites system) {
    this.system = system;
  }

  /** An expression at one value of the index. */
  public Operator build(OperatorExpression expression, int i) {
    List<Integer> named = expression.support(i, system.count());
    int anySite = named.isEmpty() ? 0 : named.get(0);
    List<Term> terms = new ArrayList<>();
    for (Product product : expression.products()) {
      terms.add(term(product, i, anySite));
    }
    return sum(terms);
  }

  /** A matrix on the whole space. */
  public Operator whole(Matrix matrix) {
    int size = system.dimension();
    if (matrix.rows() != size || matrix.columns() != size) {
      throw new InputException(
          "The matrix must be %1$s×%1$s, the size of the whole space, but is %2$s×%3$s."
              .formatted(size, matrix.rows(), matrix.columns()));
    }
    return new Operator(List.of(new Term(system.all(), matrix)));
  }

  /** Adds up the terms that touch the same sites. */
  public static Operator sum(List<Term> terms) {
    Map<List<Integer>, Matrix> bySupport = new LinkedHashMap<>();
    terms.forEach(term -> bySupport.merge(term.sites(), term.matrix(), Matrix::plus));
    List<Term> summed = new ArrayList<>();
    bySupport.forEach((sites, matrix) -> summed.add(new Term(sites, matrix)));
    return new Operator(summed);
  }

  /** The root mean square of each term's singular values, summed: the operator's rough size. */
  public static double size(Operator operator) {
    return operator.terms().stream()
        .mapToDouble(term -> term.matrix().norm() / Math.sqrt(term.matrix().rows()))
        .sum();
  }

  /** The same operator with every term exactly Hermitian, or empty if their sum is not. */
  public Optional<Operator> hermitian(Operator operator) {
    double tolerance = HERMITIAN_TOLERANCE * size(operator);
    List<Term> even = new ArrayList<>();
    List<Term> odd = new ArrayList<>();
    for (Term term : operator.terms()) {
      Matrix hermitian = term.matrix().plus(term.matrix().dagger()).times(0.5);
      even.add(new Term(term.sites(), hermitian));
      Matrix rest = term.matrix().minus(hermitian);
      if (rest.norm() > tolerance) {
        odd.add(new Term(term.sites(), rest));
      }
    }
    return odd.isEmpty() || cancels(new Operator(odd), tolerance)
        ? Optional.of(new Operator(even))
        : Optional.empty();
  }

  /** Terms on different sites can cancel, since Z + 2N is the identity. */
  private boolean cancels(Operator operator, double tolerance) {
    List<Integer> support = operator.support();
    long size = system.dimension(support);
    if (size * size * operator.terms().size() > ENTRIES / OVERHEAD) {
      return false;
    }
    budget.spend(size * size * operator.terms().size());
    return operator.on(support, system).norm() <= tolerance * Math.sqrt((double) size);
  }

  private Term term(Product product, int i, int anySite) {
    Map<Integer, Matrix> bySite = new TreeMap<>();
    for (Factor factor : product.factors()) {
      int site = factor.site().resolve(i, system.count());
      int levels = system.levels(site);
      budget.spend((long) levels * levels + OVERHEAD);
      if (factor.symbol() != Symbol.I) {
        bySite.merge(site, local(factor, site), Matrix::times);
      }
    }
    if (bySite.isEmpty()) {
      bySite.put(anySite, Matrix.identity(system.levels(anySite)));
    }
    List<Integer> sites = List.copyOf(bySite.keySet());
    long size = system.dimension(sites);
    if (size > Limits.TERM_DIMENSION) {
      throw new InputException(
          "A product may touch sites with %s states in all, but one here spans %s. Use fewer sites in it."
              .formatted(Limits.TERM_DIMENSION, size));
    }
    budget.spend(size * size + OVERHEAD);
    Complex coefficient = product.coefficient();
    Matrix matrix = Matrix.of(1, 1, coefficient.getReal(), coefficient.getImaginary());
    for (Matrix local : bySite.values()) {
      matrix = matrix.kron(local);
    }
    return new Term(sites, matrix);
  }

  private Matrix local(Factor factor, int site) {
    int levels = system.levels(site);
    IntToDoubleFunction spinLadder = level -> Math.sqrt(level * (levels - level));
    return switch (factor.symbol()) {
      case I -> Matrix.identity(levels);
      case A -> lowering(levels, Math::sqrt);
      case ADAG -> lowering(levels, Math::sqrt).dagger();
      case N -> Matrix.diagonal(levels, level -> level);
      case X -> plusConjugate(lowering(levels, Math::sqrt));
      case Y -> plusConjugate(lowering(levels, Math::sqrt).times(0, -1));
      case Z -> Matrix.diagonal(levels, level -> 1 - 2 * level);
      // Level 0 is m = +s, so raising m lowers the level.
      case SP -> lowering(levels, spinLadder);
      case SM -> lowering(levels, spinLadder).dagger();
      case SX -> plusConjugate(lowering(levels, spinLadder).times(0.5));
      case SY -> plusConjugate(lowering(levels, spinLadder).times(0, -0.5));
      case SZ -> Matrix.diagonal(levels, level -> (levels - 1) / 2.0 - level);
      case KET_BRA ->
          States.level(factor.ket(), site, system)
              .times(States.level(factor.bra(), site, system).dagger());
    };
  }

  /** Σ element(n) |n − 1⟩⟨n|. */
  private static Matrix lowering(int levels, IntToDoubleFunction element) {
    double[] entries = new double[2 * levels * levels];
    for (int level = 1; level < levels; level++) {
      entries[2 * ((level - 1) * levels + level)] = element.applyAsDouble(level);
    }
    return Matrix.of(levels, levels, entries);
  }

  private static Matrix plusConjugate(Matrix matrix) {
    return matrix.plus(matrix.dagger());
  }

  /** One symbol on one site. */
  public Operator single(Symbol symbol, int site) {
    Factor factor =
        new Factor(symbol, new SiteReference(SiteReference.Base.NUMBER, site + 1), 0, 0);
    return new Operator(List.of(new Term(List.of(site), local(factor, site))));
  }
}
