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
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Evaluates OpenQASM's constant expressions. A duration is a number of samples. */
final class Expressions {
  private static final int DEEPEST = 50;

  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "tau", 2 * Math.PI, "τ", 2 * Math.PI, "euler", Math.E);
  private static final Map<String, UnaryOperator<Complex>> FUNCTIONS =
      Map.of("sqrt", Complex::sqrt, "exp", Complex::exp, "sin", Complex::sin, "cos", Complex::cos);

  sealed interface Value {}

  record Scalar(Complex number) implements Value {}

  record Waveform(List<Complex> samples) implements Value {}

  /** What the file does not tell, such as an input. That is a fault only where it is needed. */
  record Unknown(int token, String reason) implements Value {}

  private final Tokens tokens;
  private final Map<String, Value> variables;
  private final double step;
  private int depth;

  /** Takes the variables, which the caller keeps up to date, and the time between samples in ns. */
  Expressions(Tokens tokens, Map<String, Value> variables, double step) {
    this.tokens = tokens;
    this.variables = variables;
    this.step = step;
  }

  /** Reads one expression. */
  Value value() {
    Value sum = product();
    while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
      sum = combine(sum, tokens.next().equals("+") ? Complex::add : Complex::subtract, product());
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

  double real(Value value) {
    Complex number = as(Scalar.class, value, "a number").number();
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
      product =
          combine(
              product, tokens.next().equals("*") ? Complex::multiply : Complex::divide, factor());
    }
    return product;
  }

  private Value factor() {
    if (++depth > DEEPEST) {
      throw tokens.fault("The expression is nested more than " + DEEPEST + " deep.");
    }
    Value value;
    if (tokens.take("-")) {
      value = combine(new Scalar(Complex.ZERO), Complex::subtract, factor());
    } else if (tokens.take("+")) {
      value = factor();
    } else {
      value = primary();
      value = tokens.take("**") ? combine(value, Expressions::power, factor()) : value;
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
      return new Scalar(literal(Double.parseDouble(token)));
    }
    if (!token.matches("[\\p{L}_$].*")) {
      throw tokens.fault("Expected a value, but found " + Spelling.quote(token) + ".");
    }
    if (tokens.take("(")) {
      return call(token, at, list(")"));
    }
    String name = tokens.take(".") ? token + "." + tokens.next() : token;
    Double constant = CONSTANTS.get(name);
    return constant != null
        ? new Scalar(new Complex(constant))
        : variables.getOrDefault(
            name, new Unknown(at, "The file gives no value for " + Spelling.quote(name) + "."));
  }

  private Complex literal(double number) {
    if (tokens.take("im")) {
      return new Complex(0, number);
    }
    if (tokens.peek().matches("[nuµμm]?s")) {
      return new Complex(Unit.parse(tokens.next(), Unit.Kind.TIME).toInternal(number) / step);
    }
    tokens.take("dt");
    return new Complex(number);
  }

  private Value waveform(List<Value> items) {
    if (items.isEmpty()) {
      throw tokens.fault("A waveform needs at least one sample.");
    }
    return new Waveform(items.stream().map(this::number).toList());
  }

  /** Templates such as gaussian differ from vendor to vendor, so they are not guessed at. */
  private Value call(String name, int at, List<Value> arguments) {
    UnaryOperator<Complex> function = FUNCTIONS.get(name);
    if (function != null && arguments.size() == 1) {
      return firstUnknown(arguments)
          .orElseGet(() -> new Scalar(function.apply(number(arguments.get(0)))));
    }
    BinaryOperator<Complex> operation =
        switch (name) {
          case "scale", "mix" -> Complex::multiply;
          case "sum" -> Complex::add;
          case "phase_shift" -> (sample, angle) -> sample.multiply(angle.multiply(Complex.I).exp());
          default -> null;
        };
    if (operation == null || arguments.size() != 2) {
      return new Unknown(
          at,
          "Only numbers and lists of samples can be read, but this is a call of %s."
              .formatted(Spelling.quote(name)));
    }
    return firstUnknown(arguments)
        .orElseGet(() -> bySample(name, samples(arguments.get(0)), operation, arguments.get(1)));
  }

  private Value bySample(
      String name, List<Complex> left, BinaryOperator<Complex> operation, Value second) {
    List<Complex> right =
        second instanceof Waveform waveform
            ? waveform.samples()
            : Collections.nCopies(left.size(), number(second));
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

  private Value combine(Value left, BinaryOperator<Complex> operation, Value right) {
    return firstUnknown(List.of(left, right))
        .orElseGet(() -> new Scalar(operation.apply(number(left), number(right))));
  }

  private Complex number(Value value) {
    return as(Scalar.class, value, "a number").number();
  }

  private static Optional<Value> firstUnknown(List<Value> values) {
    return values.stream().filter(Unknown.class::isInstance).findFirst();
  }
}
