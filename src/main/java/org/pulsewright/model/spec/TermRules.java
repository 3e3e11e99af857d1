package org.pulsewright.model.spec;

import java.util.List;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** What the tables with an operator have in common: its copies along the chain, and their names. */
final class TermRules {
  /**
   * What a table stands for at one value of the index.
   *
   * @param suffix the site's number, or empty for a table that does not repeat
   */
  record Copy(String suffix, Operator operator) {}

  private final Sites sites;
  private final double duration;
  private final OperatorBuilder builder;

  TermRules(Sites sites, double duration) {
    this.sites = sites;
    this.duration = duration;
    this.builder = new OperatorBuilder(sites);
  }

  /** The copies of a table whose operator must be Hermitian. */
  List<Copy> hamiltonianCopies(Fields fields) {
    checkSitesApply(fields);
    List<Copy> copies = copies(fields);
    return fields
        .attempt(
            fields.has(Keys.OPERATOR) ? Keys.OPERATOR : Keys.MATRIX,
            () ->
                copies.stream()
                    .map(copy -> new Copy(copy.suffix(), hermitian(copy.operator())))
                    .toList())
        .orElse(List.of());
  }

  private Operator hermitian(Operator operator) {
    return builder
        .hermitian(operator)
        .orElseThrow(
            () ->
                new InputException(
                    "This is not Hermitian, as a term of the Hamiltonian must be. Add its"
                        + " conjugate, as in adag[1] a[2] + a[1] adag[2], or check its signs. If it"
                        + " stands for loss, give the jump operator as decoherence, with lost ="
                        + " true."));
  }

  /** Refuses a list of sites in a table that does not repeat. */
  void checkSitesApply(Fields fields) {
    if (fields.has(Keys.SITES)
        && !fields
            .optional(Keys.OPERATOR, this::expression)
            .map(OperatorExpression::usesIndex)
            .orElse(!fields.has(Keys.MATRIX))) {
      fields.fault(
          Keys.SITES, "This only applies to an operator that uses the index i, such as X[i].");
    }
  }

  /** The table's operator or matrix, at each site for which it repeats. Empty after a fault. */
  List<Copy> copies(Fields fields) {
    Key<?> kind = fields.oneOf(Keys.OPERATOR, Keys.MATRIX).orElse(null);
    if (kind == null) {
      return List.of();
    }
    if (kind.equals(Keys.MATRIX)) {
      return fields
          .optional(kind, text -> List.of(new Copy("", builder.whole(Matrices.parse(text)))))
          .orElse(List.of());
    }
    return fields
        .optional(kind, this::expression)
        .flatMap(expression -> fields.attempt(kind, () -> copies(expression, fields)))
        .orElse(List.of());
  }

  private OperatorExpression expression(String text) {
    return OperatorExpression.parse(text, sites.count());
  }

  private List<Copy> copies(OperatorExpression expression, Fields fields) {
    // Without its list of sites first, so that a fault is noted at the key that causes it.
    List<Placement> placements =
        Placement.of(expression, fields.table().with(Keys.SITES, ""), sites.count());
    if (fields.has(Keys.SITES)) {
      placements =
          fields
              .attempt(Keys.SITES, () -> Placement.of(expression, fields.table(), sites.count()))
              .orElse(List.of());
    }
    return placements.stream()
        .map(at -> new Copy(at.suffix(), builder.build(expression, at.index().orElse(0))))
        .toList();
  }

  Operator single(OperatorExpression.Symbol symbol, int site) {
    return builder.single(symbol, site);
  }

  /** Refuses a rate, in 1/ns, that is far too fast for the pulse: nearly always a wrong unit. */
  void checkPhase(Fields fields, Key<?> key, double rate) {
    double phase = Math.abs(rate) * duration;
    if (!(phase <= Limits.PHASE)) {
      fields.fault(
          key,
          "This term is too fast to simulate: its rate times the duration is %s, and may be %s at most. Check the units."
              .formatted(Numbers.rounded(phase, 2), Numbers.exact(Limits.PHASE)));
    }
  }

  static String name(String text) {
    String name = text.strip();
    if (name.length() > Limits.NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)
        || Spelling.plain(name).isEmpty()) {
      throw new InputException(
          "A name is one line of 1 to %s characters, but found %s."
              .formatted(Limits.NAME_LENGTH, Spelling.quote(text)));
    }
    return name;
  }

  /** Whether one more name may join those taken. If not, the fault is noted. */
  static boolean admit(Fields fields, String name, List<String> taken, int most, String plural) {
    if (taken.contains(name)) {
      fields.fault(
          Keys.NAME,
          "The name "
              + Spelling.quote(name)
              + " is repeated: two "
              + plural
              + " cannot share one.");
      return false;
    }
    if (taken.size() == most) {
      fields.fault(Keys.NAME, "A problem may have " + most + " " + plural + ". Use fewer.");
      return false;
    }
    return true;
  }
}
