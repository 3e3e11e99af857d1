package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.files.exchange.openpulse.Value.Scalar;
import org.pulsewright.files.exchange.openpulse.Value.Unknown;
import org.pulsewright.files.exchange.openpulse.Value.Waveform;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Evaluates OpenQASM's constant expressions. A duration is a number of samples. */
final class Expressions {
  private static final int DEEPEST = 50;

  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi",
          Math.PI,
          "π",
          Math.PI,
          "tau",
          2 * Math.PI,
          "τ",
          2 * Math.PI,
          "euler",
          Math.E,
          "ℇ",
          Math.E);
  private static final Map<String, UnaryOperator<Complex>> FUNCTIONS =
      Map.of("sqrt", Complex::sqrt, "exp", Complex::exp, "sin", Complex::sin, "cos", Complex::cos);

  private final Tokens tokens;
  private final Scope scope;
  private final double step;
  private int depth;

  /** Takes the time between samples in ns. */
  Expressions(Tokens tokens, Scope scope, double step) {
    this.tokens = tokens;
    this.scope = scope;
    this.step = step;
  }

  /** Reads one expression. */
  Value value() {
    Value sum = product();
    while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
      sum = combine(sum, tokens.next(), product());
    }
    return sum;
  }

  /** The expressions up to a closing bracket, which is passed. */
  List<Value> list(String close) {
    List<Value> items = new ArrayList<>();
    while (!tokens.take(close)) {
      items.add(value());
      if (!tokens.take(",") && !tokens.peek().equals(close)) {
        throw tokens.fault(
            "%s %s must be a number such as 0.1 + 0.2im, but is followed by %s."
                .formatted(
                    close.equals(")") ? "Argument" : "Sample",
                    items.size(),
                    Spelling.quote(tokens.next())));
      }
    }
    return items;
  }

  /** Reads a type of numbers, such as angle[20] or complex[float[32]], if one comes next. */
  Optional<ScalarType> type() {
    return ScalarType.kindNamed(tokens.peek())
        .map(
            kind -> {
              tokens.next();
              boolean inner = kind == ScalarType.Kind.COMPLEX && tokens.take("[");
              if (inner) {
                tokens.take("float");
              }
              int bits = tokens.take("[") ? size() : ScalarType.DEFAULT_BITS;
              if (inner) {
                tokens.upTo("]");
                tokens.expect("]");
              }
              return new ScalarType(kind, bits);
            });
  }

  private int size() {
    double bits = real(value());
    tokens.expect("]");
    if (bits < 1 || bits != Math.rint(bits)) {
      throw tokens.fault(
          "A size must be a whole number from 1, not " + Numbers.rounded(bits, 9) + ".");
    }
    return (int) bits;
  }

  /** The value as a variable of this type holds it. */
  Value convert(Value value, ScalarType type) {
    if (value instanceof Unknown) {
      return value;
    }
    Scalar scalar = as(Scalar.class, value, "a number");
    return type.accepts(scalar.type())
        ? held(scalar.number(), type, "The value")
        : unknown("A value of type %s cannot be read as %s.".formatted(scalar.type(), type));
  }

  /** A phase, a frequency or a size. */
  double real(Value value) {
    return finiteReal(number(value));
  }

  /** A duration in samples. */
  double duration(Value value) {
    Scalar scalar = as(Scalar.class, value, "a duration");
    if (!scalar.type().equals(ScalarType.DURATION)) {
      throw tokens.fault("Expected a duration with a unit, such as 4dt or 10ns.");
    }
    return finiteReal(scalar.number());
  }

  private double finiteReal(Complex number) {
    if (number.getImaginary() != 0 || !Double.isFinite(number.getReal())) {
      throw tokens.fault("Expected a finite real number.");
    }
    return number.getReal();
  }

  List<Complex> samples(Value value) {
    return as(Waveform.class, value, "a waveform").samples();
  }

  private <T extends Value> T as(Class<T> kind, Value value, String noun) {
    if (value instanceof Unknown unknown) {
      throw tokens.fault(unknown.token(), unknown.reason());
    }
    if (!kind.isInstance(value)) {
      throw tokens.fault("Expected " + noun + ".");
    }
    return kind.cast(value);
  }

  private Value product() {
    Value product = factor();
    while (tokens.peek().equals("*") || tokens.peek().equals("/")) {
      product = combine(product, tokens.next(), factor());
    }
    return product;
  }

  private Value factor() {
    if (++depth > DEEPEST) {
      throw tokens.fault("The expression is nested more than " + DEEPEST + " deep.");
    }
    Value value;
    if (tokens.take("-")) {
      value = negative(factor());
    } else if (tokens.take("+")) {
      value = factor();
    } else {
      value = primary();
      value = tokens.take("**") ? combine(value, "**", factor()) : value;
    }
    depth--;
    return value;
  }

  private static Complex power(Complex base, Complex exponent) {
    return base.getImaginary() == 0 && exponent.getImaginary() == 0
        ? new Complex(Math.pow(base.getReal(), exponent.getReal()))
        : base.pow(exponent);
  }

  private Value primary() {
    int at = tokens.position();
    String token = tokens.next();
    if (token.equals("(")) {
      Value inner = value();
      tokens.expect(")");
      return inner;
    }
    if (token.equals("[") || token.equals("{")) {
      List<Value> items = list(token.equals("[") ? "]" : "}");
      return firstUnknown(items).orElseGet(() -> waveform(items));
    }
    if (Numbers.isDecimal(token)) {
      return literal(token);
    }
    if (!Tokens.isName(token)) {
      throw tokens.fault("Expected a value, but found " + Spelling.quote(token) + ".");
    }
    if (tokens.take("(")) {
      return call(token, at, list(")"));
    }
    String name = tokens.take(".") ? token + "." + tokens.next() : token;
    Double constant = CONSTANTS.get(name);
    return scope
        .find(name)
        .orElseGet(
            () ->
                constant != null
                    ? new Scalar(new Complex(constant), ScalarType.FLOAT)
                    : noValue(at, name));
  }

  static Unknown noValue(int token, String name) {
    return new Unknown(token, "The file gives no value for " + Spelling.quote(name) + ".");
  }

  private Scalar literal(String token) {
    double number = Double.parseDouble(token);
    if (tokens.take("im")) {
      return new Scalar(new Complex(0, number), ScalarType.COMPLEX);
    }
    if (tokens.peek().matches("[nuµμm]?s")) {
      double time = Unit.parse(tokens.next(), Unit.Kind.TIME).toInternal(number);
      return new Scalar(new Complex(time / step), ScalarType.DURATION);
    }
    ScalarType plain =
        token.chars().allMatch(Character::isDigit) ? ScalarType.INT : ScalarType.FLOAT;
    return new Scalar(new Complex(number), tokens.take("dt") ? ScalarType.DURATION : plain);
  }

  private Value waveform(List<Value> items) {
    if (items.isEmpty()) {
      throw tokens.fault("A waveform needs at least one sample.");
    }
    return new Waveform(items.stream().map(this::number).toList());
  }

  /** Templates such as gaussian differ from vendor to vendor, so they are not guessed at. */
  private Value call(String name, int at, List<Value> arguments) {
    // The result of a capture may go unused, but the capture still moves its frame's clock.
    if (name.startsWith("capture")
        || (!name.startsWith("get_") && arguments.stream().anyMatch(Frame.class::isInstance))) {
      throw tokens.fault(at, Spelling.quote(name) + " acts on a frame, and cannot be followed.");
    }
    UnaryOperator<Complex> function = FUNCTIONS.get(name);
    if (function != null && arguments.size() == 1) {
      return firstUnknown(arguments)
          .orElseGet(
              () -> new Scalar(function.apply(number(arguments.get(0))), ScalarType.COMPLEX));
    }
    if (!List.of("scale", "mix", "sum", "phase_shift").contains(name) || arguments.size() != 2) {
      return new Unknown(
          at,
          "Only numbers and lists of samples can be read, but this is a call of %s."
              .formatted(Spelling.quote(name)));
    }
    return firstUnknown(arguments)
        .orElseGet(() -> bySample(name, samples(arguments.get(0)), arguments.get(1)));
  }

  private Value bySample(String name, List<Complex> left, Value second) {
    BinaryOperator<Complex> operation = name.equals("sum") ? Complex::add : Complex::multiply;
    List<Complex> right =
        switch (name) {
          case "scale" -> Collections.nCopies(left.size(), number(second));
          case "phase_shift" ->
              Collections.nCopies(left.size(), new Complex(0, real(second)).exp());
          default -> samples(second);
        };
    if (right.size() != left.size()) {
      throw tokens.fault(
          "%s needs waveforms of one length, but they have %s and %s samples."
              .formatted(name, left.size(), right.size()));
    }
    // A computed sample stays in memory, so it counts for much more than a token.
    tokens.spend(20L * left.size());
    return new Waveform(
        IntStream.range(0, left.size())
            .mapToObj(k -> operation.apply(left.get(k), right.get(k)))
            .toList());
  }

  private Value negative(Value value) {
    ScalarType type = value instanceof Scalar scalar ? scalar.type() : ScalarType.INT;
    return combine(new Scalar(Complex.ZERO, type), "-", value);
  }

  private Value combine(Value left, String operator, Value right) {
    return firstUnknown(List.of(left, right))
        .orElseGet(
            () ->
                operate(
                    as(Scalar.class, left, "a number"),
                    operator,
                    as(Scalar.class, right, "a number")));
  }

  private Value operate(Scalar left, String operator, Scalar right) {
    String operation = left.type() + " " + operator + " " + right.type();
    ScalarType type = left.type().resultOf(operator, right.type()).orElse(null);
    if (type == null) {
      return unknown("The operation " + operation + " cannot be followed.");
    }
    Complex result =
        switch (operator) {
          case "+" -> left.number().add(right.number());
          case "-" -> left.number().subtract(right.number());
          case "*" -> left.number().multiply(right.number());
          case "/" -> type.divide(left.number(), right.number());
          default -> power(left.number(), right.number());
        };
    return held(
        result,
        type,
        type.isInteger() && operator.equals("/")
            ? "An integer division drops its remainder. The quotient"
            : "The result of " + operation);
  }

  private Value held(Complex number, ScalarType type, String what) {
    return type.hold(number)
        .<Value>map(held -> new Scalar(held, type))
        .orElseGet(
            () ->
                unknown(
                    "%s, %s, does not fit the type %s.%s"
                        .formatted(
                            what,
                            Numbers.rounded(number.getReal(), 9)
                                + (Math.abs(number.getImaginary()) > 0
                                    ? " + " + Numbers.rounded(number.getImaginary(), 9) + "im"
                                    : ""),
                            type,
                            type.isInteger()
                                ? " Write the integer that is meant, or use floats such as 2.0."
                                : "")));
  }

  private Unknown unknown(String reason) {
    return new Unknown(tokens.position() - 1, reason);
  }

  private Complex number(Value value) {
    Scalar scalar = as(Scalar.class, value, "a number");
    if (scalar.type().equals(ScalarType.DURATION)) {
      throw tokens.fault(
          "Expected a number, but this is a duration. Divide it by one, as in t / 1ns.");
    }
    return scalar.number();
  }

  private static Optional<Value> firstUnknown(List<Value> values) {
    return values.stream().filter(Unknown.class::isInstance).findFirst();
  }
}
