package org.pulsewright.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product, { ("+" | "-") product }
 * product = signed, { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom, ["^" signed]
 * atom    = number [unit | "j"] | name | function "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*+");

  private static final Pattern NUMBER =
      Pattern.compile("(" + Numbers.UNSIGNED + ")(?:\\s*+(" + Measurement.SYMBOL + "))?");
  private static final Pattern NUMBER_OR_NAME = Pattern.compile(NUMBER + "|" + NAME);
  private static final char END = '\uFFFF';

  private final String text;
  private int at;
  private int depth;

  private FormulaParser(String text) {
    this.text = text;
  }

  static Formula parse(String written) {
    if (written.length() > Limits.FORMULA_LENGTH) {
      throw new InputException(
          "A formula may have %s characters, but this has %s. Make parts of it parameters."
              .formatted(Limits.FORMULA_LENGTH, written.length()));
    }
    FormulaParser parser = new FormulaParser(Spelling.plain(written).replaceAll("[·×]", "*"));
    Optional<Measurement> lone = Measurement.parse(parser.text);
    if (lone.isPresent()) {
      return constant(parser.text, lone.get().quantity());
    }
    Formula formula = parser.sum();
    parser.peek();
    if (parser.at < parser.text.length()) {
      throw parser.unexpected("an operator");
    }
    return formula;
  }

  static String replaceNames(String written, UnaryOperator<String> replacement) {
    String plain = Spelling.plain(written);
    String replaced =
        NUMBER_OR_NAME
            .matcher(plain)
            .replaceAll(
                token ->
                    Matcher.quoteReplacement(
                        token.group(1) == null ? replacement.apply(token.group()) : token.group()));
    return replaced.equals(plain) ? written : replaced;
  }

  static boolean isPi(String name) {
    return name.equals("pi") || name.equals("π");
  }

  private Formula sum() {
    int from = at;
    Formula sum = product();
    while (peek() == '+' || peek() == '-') {
      Operation operation = text.charAt(at++) == '+' ? Operation.PLUS : Operation.MINUS;
      sum = call(from, operation, sum, product());
    }
    return sum;
  }

  private Formula product() {
    int from = at;
    Formula product = signed();
    while (peek() == '*' || peek() == '/') {
      Operation operation = text.charAt(at++) == '*' ? Operation.TIMES : Operation.DIVIDE;
      product = call(from, operation, product, signed());
    }
    return product;
  }

  /** Every recursion passes through here, so this bounds the depth. */
  private Formula signed() {
    if (depth++ > Limits.NESTING) {
      throw new InputException(
          "Parentheses, signs and powers may be nested %s deep, but %s goes deeper. Make parts of it parameters."
              .formatted(Limits.NESTING, Spelling.quote(text)));
    }
    int from = at;
    Formula signed;
    if (accept('+')) {
      signed = signed();
    } else if (accept('-')) {
      signed = call(from, Operation.NEGATE, signed());
    } else {
      Formula base = atom();
      signed = accept('^') ? call(from, Operation.POWER, base, signed()) : base;
    }
    depth--;
    return signed;
  }

  private Formula atom() {
    if (accept('(')) {
      Formula inside = sum();
      close();
      return inside;
    }
    int from = at;
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      if ("j".equalsIgnoreCase(number.group(2))) {
        return new Formula.Imaginary(number.group(), Numbers.parse(number.group(1)));
      }
      Quantity unit = unit(number.group(1), Objects.requireNonNullElse(number.group(2), ""));
      return constant(
          number.group(), unit.withValue(Numbers.parse(number.group(1)) * unit.value()));
    }
    Matcher word = NAME.matcher(text).region(at, text.length());
    if (!word.lookingAt()) {
      throw unexpected("a number, a name or a parenthesis");
    }
    at = word.end();
    String name = word.group();
    Optional<Operation> function = Operation.function(name);
    if (function.isPresent()) {
      return arguments(from, function.get());
    }
    if (peek() == '(' && !isPi(name)) {
      if (name.equals("ln")) {
        throw new InputException("There is no function \"ln\". The natural logarithm is log.");
      }
      throw new InputException(
          "There is no function %s. A product needs its *, as in %s * (…).%s"
              .formatted(Spelling.quote(name), name, Spelling.hint(name, Operation.functions())));
    }
    return isPi(name) ? constant(name, Quantity.plain(Math.PI)) : new Formula.Name(name);
  }

  private static Quantity unit(String number, String symbol) {
    return Measurement.unit(symbol)
        .orElseThrow(
            () ->
                new InputException(
                    symbol.startsWith("mH")
                        ? Spelling.quote(symbol)
                            + " would be millihertz. Write MHz, or else use Hz."
                        : "%s is not a unit of time, frequency or angle, such as ns, MHz or deg. If it is a name, a product needs its *, as in %s. A voltage or a flux is a bare number."
                            .formatted(
                                Spelling.quote(symbol), Spelling.quote(number + " * " + symbol))));
  }

  private static Formula constant(String written, Quantity value) {
    if (!Double.isFinite(value.value())) {
      throw new InputException(Spelling.quote(written) + " is too large.");
    }
    return new Formula.Constant(written, value);
  }

  private Formula arguments(int from, Operation function) {
    if (!accept('(')) {
      throw unexpected("the parenthesis of " + function.written() + "(…)");
    }
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (accept(','));
    close();
    boolean many = function == Operation.MIN || function == Operation.MAX;
    if (many != (arguments.size() > 1)) {
      throw new InputException(
          "The function %s takes %s, but %s gives it %s."
              .formatted(
                  function.written(),
                  many ? "two or more values" : "one value",
                  Spelling.quote(text.substring(from, at)),
                  arguments.size()));
    }
    return many
        ? arguments.stream().reduce((x, y) -> call(from, function, x, y)).orElseThrow()
        : call(from, function, arguments.get(0));
  }

  private Formula call(int from, Operation operation, Formula... parts) {
    return new Formula.Call(text.substring(from, at).strip(), operation, List.of(parts));
  }

  private void close() {
    if (!accept(')')) {
      throw unexpected("a closing parenthesis");
    }
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private InputException unexpected(String wanted) {
    String where = at < text.length() ? "at " + Spelling.quote(text.substring(at)) : "at the end";
    return new InputException(
        "Expected %s %s in %s.%s".formatted(wanted, where, Spelling.quote(text), advice()));
  }

  /** For the habits that people bring from paper and from Python. */
  private String advice() {
    char next = peek();
    if (next == ',') {
      return " In a formula, numbers take a decimal point.";
    }
    if ("²³".indexOf(next) >= 0 || text.startsWith("**", at - 1)) {
      return " A power is written as in g^2.";
    }
    return Character.isLetterOrDigit(next) || next == '('
        ? " Every product needs its *, and a unit follows only a number."
        : "";
  }
}
