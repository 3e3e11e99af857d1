package org.pulsewright.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;
import org.pulsewright.model.expression.OperatorExpression.Factor;
import org.pulsewright.model.expression.OperatorExpression.Product;
import org.pulsewright.model.expression.OperatorExpression.Symbol;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Reads an operator by recursive descent, and multiplies it out on the way.
 *
 * <pre>
 * sum     = signed, { signed }                   each after the first has a sign
 * signed  = { "+" | "-" }, product
 * product = power, { ["*" [sign]] power | "/" number }
 * power   = atom, ["^" digits]
 * atom    = number ["j"] | name "[" site "]" | name digits | ["sum"] "(" sum ")"
 * name    = letters | "|" digits "&gt;&lt;" digits "|"
 * </pre>
 */
final class ExpressionParser {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++,\\d++|" + Numbers.UNSIGNED + ")([jJ])?");
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?<name>[a-zA-Z]++†?|\\| *+(?<ket>\\d{1,6}) *+[>⟩] *+[<⟨] *+(?<bra>\\d{1,6}) *+\\|)"
              + "(?:\\s*+\\[(?<site>[^\\[\\]]*+)]|(?<digits>\\d++)(?!\\.))?");
  private static final Pattern SUM = Pattern.compile("(?i)sum\\s*+(?=\\()");
  private static final Pattern EXPONENT = Pattern.compile("\\d{1,2}(?![\\d.])");
  private static final List<String> NAMES =
      List.of("I", "a", "adag", "N", "X", "Y", "Z", "Sx", "Sy", "Sz", "Sp", "Sm");
  private static final char END = '\uFFFF';

  private static final long MULTIPLICATIONS = 1 << 18;

  private final OperationLimit budget =
      new OperationLimit(
          MULTIPLICATIONS, "The operator takes too long to multiply out. Use fewer parentheses.");
  private final String text;
  private final int sites;
  private int at;
  private int depth;

  private ExpressionParser(String text, int sites) {
    this.text = text;
    this.sites = sites;
  }

  static OperatorExpression parse(String written, int sites) {
    if (written.length() > Limits.EXPRESSION_LENGTH) {
      throw new InputException(
          "An operator may have %s characters, but this has %s. Shorten it, or use the index i."
              .formatted(Limits.EXPRESSION_LENGTH, written.length()));
    }
    ExpressionParser parser =
        new ExpressionParser(Spelling.plain(written).replaceAll("[·×⊗]", "*"), sites);
    List<Product> products = parser.sum();
    if (parser.at < parser.text.length()) {
      throw parser.expected("+, - or another factor");
    }
    return new OperatorExpression(products);
  }

  private List<Product> sum() {
    List<Product> sum = new ArrayList<>();
    do {
      sum.addAll(multiply(signs(), product()));
      requireFewProducts(sum.size());
    } while (peek() == '+' || peek() == '-');
    return sum;
  }

  private List<Product> signs() {
    double sign = 1;
    while (peek() == '+' || peek() == '-') {
      sign = text.charAt(at++) == '-' ? -sign : sign;
    }
    return scalar(new Complex(sign));
  }

  private List<Product> product() {
    boolean afterNumber = startsNumber();
    List<Product> product = power();
    while (true) {
      if (accept('/')) {
        product = multiply(product, scalar(divisor().reciprocal()));
        afterNumber = true;
        continue;
      }
      if (accept('*')) {
        product = multiply(product, signs());
      } else if (afterNumber && startsNumber()) {
        throw expected("* or an operator between two numbers");
      } else if (!startsNumber() && !Character.isLetter(peek()) && peek() != '(' && peek() != '|') {
        return product;
      }
      afterNumber = startsNumber();
      product = multiply(product, power());
    }
  }

  private List<Product> power() {
    List<Product> base = atom();
    if (!accept('^')) {
      return base;
    }
    int exponent = Integer.parseInt(match(EXPONENT, "a small whole exponent").group());
    List<Product> power = scalar(Complex.ONE);
    for (int i = 0; i < exponent; i++) {
      power = multiply(power, base);
    }
    return power;
  }

  private List<Product> atom() {
    if (startsNumber()) {
      return scalar(number());
    }
    if (SUM.matcher(text).region(at, text.length()).lookingAt()) {
      match(SUM, "sum");
      return overSites(new OperatorExpression(atom()));
    }
    if (!accept('(')) {
      return List.of(new Product(Complex.ONE, List.of(factor())));
    }
    if (++depth > Limits.NESTING) {
      throw new InputException(
          "Parentheses may be nested " + Limits.NESTING + " deep at most. Remove some.");
    }
    List<Product> inside = sum();
    if (!accept(')')) {
      throw expected("a closing parenthesis");
    }
    depth--;
    return inside;
  }

  /** The sum over every i at which all the sites of an operator exist. */
  private List<Product> overSites(OperatorExpression operator) {
    if (!operator.usesIndex()) {
      throw new InputException(
          "A sum runs over the index i, as in sum(N[i]), but one in "
              + Spelling.quote(text)
              + " has none.");
    }
    List<Product> sum = new ArrayList<>();
    for (int i : operator.sitesThatFit(sites)) {
      budget.spend(operator.products().size());
      for (Product product : operator.products()) {
        sum.add(
            new Product(
                product.coefficient(),
                product.factors().stream()
                    .map(
                        each ->
                            new Factor(
                                each.symbol(), each.site().at(i, sites), each.ket(), each.bra()))
                    .toList()));
      }
      requireFewProducts(sum.size());
    }
    return sum.isEmpty() ? scalar(Complex.ZERO) : sum;
  }

  private Complex number() {
    Matcher number = match(NUMBER, "a number");
    double value = Numbers.parse(number.group(1));
    return number.group(2) == null ? new Complex(value) : new Complex(0, value);
  }

  private Complex divisor() {
    Complex divisor = number();
    if (divisor.abs() == 0) {
      throw new InputException(Spelling.quote(text) + " divides by zero.");
    }
    return divisor;
  }

  private Factor factor() {
    Matcher factor = match(FACTOR, "a number or an operator such as X[1] or |1><0|[1]");
    String name = factor.group("name").replace("†", "dag");
    boolean ketBra = factor.group("ket") != null;
    if (!ketBra) {
      if (Spelling.indexOf(name, NAMES) < 0) {
        throw new InputException(
            Spelling.unknown(name, NAMES, "operator").getMessage()
                + " A parameter goes in braces: {"
                + name
                + "}.");
      }
    }
    String site = factor.group("site") != null ? factor.group("site") : factor.group("digits");
    if (site == null) {
      throw new InputException(
          "The operator %1$s needs a site in brackets, as in %1$s[1] or %1$s[i].".formatted(name));
    }
    SiteReference where = SiteReference.parse(site);
    return ketBra
        ? new Factor(
            Symbol.KET_BRA,
            where,
            Integer.parseInt(factor.group("ket")),
            Integer.parseInt(factor.group("bra")))
        : new Factor(Symbol.valueOf(name.toUpperCase(Locale.ROOT)), where, 0, 0);
  }

  private static List<Product> scalar(Complex value) {
    return List.of(new Product(value, List.of()));
  }

  private List<Product> multiply(List<Product> left, List<Product> right) {
    long count = (long) left.size() * right.size();
    requireFewProducts(count);
    budget.spend(count);
    List<Product> products = new ArrayList<>();
    for (Product first : left) {
      for (Product second : right) {
        products.add(multiply(first, second));
      }
    }
    return products;
  }

  private static Product multiply(Product first, Product second) {
    Complex coefficient = first.coefficient().multiply(second.coefficient());
    if (coefficient.isInfinite() || coefficient.isNaN()) {
      throw new InputException("A coefficient of the operator is too large.");
    }
    if (second.factors().isEmpty()) {
      return new Product(coefficient, first.factors());
    }
    List<Factor> factors = new ArrayList<>(first.factors());
    factors.addAll(second.factors());
    if (factors.size() > Limits.FACTORS) {
      throw new InputException(
          "A product may have " + Limits.FACTORS + " factors at most. Remove some.");
    }
    return new Product(coefficient, factors);
  }

  private static void requireFewProducts(long count) {
    if (count > Limits.PRODUCTS) {
      throw new InputException(
          "Multiplied out, an operator may have "
              + Limits.PRODUCTS
              + " products at most. Use fewer terms or parentheses.");
    }
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean startsNumber() {
    return Character.isDigit(peek()) || peek() == '.';
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private Matcher match(Pattern pattern, String what) {
    peek();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    at = matcher.end();
    return matcher;
  }

  private InputException expected(String what) {
    String where = at < text.length() ? "at " + Spelling.quote(text.substring(at)) : "at the end";
    return new InputException(
        "Expected " + what + " " + where + " in " + Spelling.quote(text) + ".");
  }
}
