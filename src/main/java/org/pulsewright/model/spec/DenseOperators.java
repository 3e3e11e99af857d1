package org.pulsewright.model.spec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The initial density and the observable of a target, diagonalised on the sites that they name. */
final class DenseOperators {
  /** Eigenvalues that differ by less than this share of the largest are equal. */
  private static final double ROUND_OFF = 1e-12;

  private static final double LARGEST = 1e100;

  /** A Hermitian matrix on the whole space, with its lowest and highest eigenvalue. */
  record Observable(Matrix matrix, double least, double greatest) {}

  private DenseOperators() {}

  static Observable observable(String text, Sites sites) {
    Operator.Term term = hermitian(text, sites, "An observable");
    double[] values = Eigensystem.of(term.matrix()).values();
    double least = values[0];
    double greatest = values[values.length - 1];
    if (greatest - least <= ROUND_OFF * Math.abs(greatest) + 1 / LARGEST) {
      throw new InputException(
          "%s has the same value in every state, so no pulse can make it larger."
              .formatted(Spelling.quote(text)));
    }
    return new Observable(term.on(sites.all(), sites), least, greatest);
  }

  /** The kets √p |v⟩ of a density Σ p |v⟩⟨v| that is scaled to trace 1, for every p above zero. */
  static Matrix ensemble(String text, Sites sites) {
    Operator.Term term = hermitian(text, sites, "A density");
    Eigensystem system = Eigensystem.of(term.matrix());
    double[] values = system.values();
    double zero =
        ROUND_OFF * Arrays.stream(values).map(Math::abs).max().orElseThrow() + 1 / LARGEST;
    if (values[0] < -zero) {
      throw new InputException(
          "A density must be positive, but %s has the eigenvalue %s. Write it in full, as in 1 + 0.5 Z[1]."
              .formatted(Spelling.quote(text), Numbers.rounded(values[0], 3)));
    }
    if (values[values.length - 1] <= zero) {
      throw new InputException(
          "A density must be positive, but %s is zero.".formatted(Spelling.quote(text)));
    }
    Matrix roots =
        Matrix.ofColumns(
            IntStream.range(0, values.length)
                .mapToObj(
                    i ->
                        system
                            .vectors()
                            .columns(i, i + 1)
                            .times(values[i] > zero ? Math.sqrt(values[i]) : 0))
                .toList());
    Matrix whole = new Operator.Term(term.sites(), roots).on(sites.all(), sites);
    List<Matrix> kets =
        IntStream.range(0, whole.columns())
            .mapToObj(i -> whole.columns(i, i + 1))
            .filter(ket -> ket.norm() > 0)
            .toList();
    return Matrix.ofColumns(kets).times(1 / whole.norm());
  }

  /** An expression as one matrix on its support. */
  private static Operator.Term hermitian(String text, Sites sites, String noun) {
    OperatorExpression expression = OperatorExpression.parse(text, sites.count());
    if (expression.usesIndex()) {
      throw new InputException(
          noun
              + " does not repeat over the index i. Name each site, as in Z[1] + Z[2], or write sum(Z[i]).");
    }
    if (sites.dimension() > Limits.DENSE_DIMENSION) {
      throw new InputException(
          "%s needs a system of %s states at most, but this has %s. Use fewer sites or levels."
              .formatted(noun, Limits.DENSE_DIMENSION, sites.dimension()));
    }
    OperatorBuilder builder = new OperatorBuilder(sites);
    Operator built = builder.build(expression, 0);
    if (!(OperatorBuilder.size(built) <= LARGEST)) {
      throw new InputException("A coefficient of the operator is too large.");
    }
    Operator operator =
        builder
            .hermitian(built)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s must be Hermitian, but %s is not. Add its conjugate, or check its signs."
                            .formatted(noun, Spelling.quote(text))));
    return new Operator.Term(operator.support(), operator.on(operator.support(), sites));
  }
}
