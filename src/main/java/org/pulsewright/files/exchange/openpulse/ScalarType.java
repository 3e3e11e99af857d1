package org.pulsewright.files.exchange.openpulse;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.text.Keywords;

/**
 * One of OpenQASM's types of numbers, with its rules for conversion and arithmetic.
 *
 * @param bits the declared size, or 64
 */
record ScalarType(Kind kind, int bits) {
  /** Of two operands, the later kind is that of the result. */
  enum Kind {
    INT,
    UINT,
    FLOAT,
    COMPLEX,
    ANGLE,
    DURATION
  }

  static final int DEFAULT_BITS = 64;
  static final ScalarType INT = new ScalarType(Kind.INT, DEFAULT_BITS);
  static final ScalarType FLOAT = new ScalarType(Kind.FLOAT, DEFAULT_BITS);
  static final ScalarType COMPLEX = new ScalarType(Kind.COMPLEX, DEFAULT_BITS);
  static final ScalarType DURATION = new ScalarType(Kind.DURATION, DEFAULT_BITS);

  /** The bits of a double's fraction. A finer angle is no different here. */
  private static final int PRECISION = 52;

  static Optional<Kind> kindNamed(String word) {
    return List.of(Kind.values()).stream().filter(kind -> Keywords.of(kind).equals(word)).findAny();
  }

  boolean isInteger() {
    return kind == Kind.INT || kind == Kind.UINT;
  }

  /** Whether this is an int, uint, float or complex, which convert into each other. */
  boolean isStandard() {
    return kind != Kind.ANGLE && kind != Kind.DURATION;
  }

  /** Whether a value of another type may be given to a variable of this one. */
  boolean accepts(ScalarType other) {
    return kind == other.kind || (kind != Kind.DURATION && other.isStandard());
  }

  /** The type of an operation with this on its left, if that can be followed. */
  Optional<ScalarType> resultOf(String operator, ScalarType right) {
    boolean same = kind == right.kind;
    boolean leftLeads = same ? bits >= right.bits : kind.compareTo(right.kind) > 0;
    ScalarType greater = leftLeads ? this : right;
    ScalarType lesser = leftLeads ? right : this;
    if (greater.isStandard()) {
      // As in C, arithmetic is done at no less than the machine's size.
      return Optional.of(new ScalarType(greater.kind, DEFAULT_BITS));
    }
    if (same && kind == Kind.DURATION && operator.equals("/")) {
      return Optional.of(FLOAT);
    }
    boolean scales = greater.kind == Kind.ANGLE ? lesser.isInteger() : lesser.isStandard();
    boolean defined =
        switch (operator) {
          case "+", "-" -> greater.accepts(lesser);
          case "*" -> scales;
          case "/" -> scales && leftLeads;
          default -> false;
        };
    return defined ? Optional.of(greater) : Optional.empty();
  }

  /** The quotient in this type. An angle is divided as the unsigned integer that holds it. */
  Complex divide(Complex left, Complex right) {
    return kind == Kind.ANGLE
        ? new Complex(
            Math.floor(Math.rint(left.getReal() / angleStep()) / right.getReal()) * angleStep())
        : left.divide(right);
  }

  /**
   * The number as this type stores it. It is empty where an integer would lose a fraction or
   * overflow, or a real type would lose an imaginary part.
   */
  Optional<Complex> hold(Complex number) {
    double x = number.getReal();
    boolean fits =
        switch (kind) {
          case INT -> x == Math.rint(x) && x >= -Math.scalb(0.5, bits) && x < Math.scalb(0.5, bits);
          case UINT -> x == Math.rint(x) && x >= 0 && x < Math.scalb(1.0, bits);
          case FLOAT, COMPLEX -> bits >= Float.SIZE;
          case ANGLE, DURATION -> true;
        };
    if (!fits || (kind != Kind.COMPLEX && Math.abs(number.getImaginary()) > 0)) {
      return Optional.empty();
    }
    if (kind == Kind.ANGLE) {
      double steps = Math.rint(x / angleStep());
      double turn = Math.rint(2 * Math.PI / angleStep());
      return Optional.of(new Complex((steps - turn * Math.floor(steps / turn)) * angleStep()));
    }
    boolean single = !isInteger() && bits == Float.SIZE;
    return Optional.of(single ? new Complex((float) x, (float) number.getImaginary()) : number);
  }

  private double angleStep() {
    return Math.scalb(2 * Math.PI, -Math.min(bits, PRECISION));
  }

  @Override
  public String toString() {
    return Keywords.of(kind) + (bits == DEFAULT_BITS ? "" : "[" + bits + "]");
  }
}
