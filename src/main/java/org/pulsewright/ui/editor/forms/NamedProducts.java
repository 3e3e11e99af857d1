package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * An operator whose coefficients in braces are set to 1, with the formulas that multiply each of
 * its products.
 */
record NamedProducts(OperatorExpression operator, List<List<String>> formulas) {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}");

  /** Each costs one more parse. */
  private static final int MOST_FORMULAS = 8;

  /** Empty where the operator cannot be read. */
  static Optional<NamedProducts> of(Outline outline, Table table) {
    return Lenient.operator(outline.evaluated(table), outline.count())
        .map(
            numbers ->
                named(outline, table.get(Keys.OPERATOR))
                    .filter(named -> factors(named.operator).equals(factors(numbers)))
                    .orElse(
                        new NamedProducts(
                            numbers, Collections.nCopies(numbers.products().size(), List.of()))));
  }

  /** A product has a formula as its factor if doubling the formula doubles its coefficient. */
  private static Optional<NamedProducts> named(Outline outline, String text) {
    List<MatchResult> all = BRACES.matcher(text).results().limit(MOST_FORMULAS + 1).toList();
    if (all.isEmpty() || all.size() > MOST_FORMULAS) {
      return Optional.empty();
    }
    // A site or a level cannot be 1.5, and keeps its value.
    List<String> values =
        all.stream()
            .map(
                braces ->
                    outline
                        .formulas()
                        .value(braces.group(1))
                        .map(value -> Numbers.rounded(value.value(), 12))
                        .orElse(""))
            .toList();
    List<String> ones =
        new ArrayList<>(
            values.stream()
                .map(value -> value.startsWith("-") ? "(" + value + ")" : value)
                .toList());
    List<Integer> coefficients =
        IntStream.range(0, all.size())
            .filter(k -> parse(outline, text, ones, k, "1.5").isPresent())
            .boxed()
            .toList();
    coefficients.forEach(k -> ones.set(k, "1"));
    return parse(outline, text, ones, 0, ones.get(0))
        .flatMap(
            base -> {
              List<List<String>> formulas =
                  base.products().stream().<List<String>>map(any -> new ArrayList<>()).toList();
              for (int k : coefficients) {
                List<OperatorExpression.Product> doubled =
                    parse(outline, text, ones, k, "2")
                        .map(OperatorExpression::products)
                        .orElse(List.of());
                if (doubled.size() != formulas.size()) {
                  return Optional.empty();
                }
                for (int p = 0; p < doubled.size(); p++) {
                  Complex single = base.products().get(p).coefficient();
                  if (doubled.get(p).coefficient().subtract(single.multiply(2)).abs() == 0) {
                    formulas.get(p).add(Spelling.plain(all.get(k).group(1)));
                  } else if (!doubled.get(p).coefficient().equals(single)) {
                    return Optional.empty();
                  }
                }
              }
              return Optional.of(new NamedProducts(base, formulas));
            });
  }

  /** The operator with numbers in place of its braces, one of them replaced. */
  private static Optional<OperatorExpression> parse(
      Outline outline, String text, List<String> numbers, int replaced, String number) {
    List<String> filled = new ArrayList<>(numbers);
    filled.set(replaced, number);
    Iterator<String> next = filled.iterator();
    return Lenient.read(
        () ->
            OperatorExpression.parse(
                BRACES.matcher(text).replaceAll(braces -> next.next()), outline.count()));
  }

  private static List<List<OperatorExpression.Factor>> factors(OperatorExpression operator) {
    return operator.products().stream().map(OperatorExpression.Product::factors).toList();
  }
}
