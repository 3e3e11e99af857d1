package org.pulsewright.model.spec;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.SiteReference;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * One of the terms that a table stands for, and where it acts. Finding these builds no matrix.
 *
 * @param index the value of {@code i}, from 0, where the table repeats
 * @param name the table's, with the site's number appended where it repeats
 * @param sites ascending
 */
public record Placement(OptionalInt index, String name, List<Integer> sites) {
  /** The terms of a table with an operator, a matrix or lifetimes, on so many sites. */
  public static List<Placement> of(Table table, int count) {
    if (table.has(Keys.OPERATOR)) {
      return of(OperatorExpression.parse(table.get(Keys.OPERATOR), count), table, count);
    }
    List<Integer> all = IntStream.range(0, count).boxed().toList();
    if (isLifetimes(table)) {
      return (table.has(Keys.SITES) ? SiteReference.parseList(table.get(Keys.SITES), count) : all)
          .stream().map(site -> repeated(table, site, List.of(site))).toList();
    }
    return table.has(Keys.MATRIX) ? List.of(single(table, all)) : List.of();
  }

  /** The same for a table whose operator has been parsed. */
  static List<Placement> of(OperatorExpression operator, Table table, int count) {
    if (!operator.usesIndex()) {
      return List.of(single(table, operator.support(0, count)));
    }
    List<Integer> fitting = operator.sitesThatFit(count);
    // A chain's couplings may stay in the file when it is cut down to one site.
    if (fitting.isEmpty() && count > 1) {
      throw new InputException(
          "For every i, a site of %s is out of range: the system has %s sites."
              .formatted(Spelling.quote(table.get(Keys.OPERATOR)), count));
    }
    List<Integer> indices =
        table.has(Keys.SITES) ? SiteReference.parseList(table.get(Keys.SITES), count) : fitting;
    for (int i : indices) {
      if (!fitting.contains(i)) {
        throw new InputException(
            "At i = %s a site of the operator is out of range: the system has %s."
                .formatted(i + 1, Spelling.count(count, "site")));
      }
    }
    return indices.stream().map(i -> repeated(table, i, operator.support(i, count))).toList();
  }

  /** Whether a table holds T1 and T2 rather than a jump operator. */
  public static boolean isLifetimes(Table table) {
    return table.section() == Section.DECOHERENCE
        && !table.has(Keys.OPERATOR)
        && !table.has(Keys.MATRIX)
        && !table.has(Keys.TIME);
  }

  /** The site's number, or nothing for a table that does not repeat. */
  String suffix() {
    return index.isPresent() ? String.valueOf(index.getAsInt() + 1) : "";
  }

  private static Placement single(Table table, List<Integer> sites) {
    return new Placement(OptionalInt.empty(), table.get(Keys.NAME).strip(), sites);
  }

  private static Placement repeated(Table table, int i, List<Integer> sites) {
    return new Placement(OptionalInt.of(i), table.get(Keys.NAME).strip() + (i + 1), sites);
  }
}
