package org.pulsewright.numerics.expression;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.special.Erf;

/** The operators and functions of formulas, on bare numbers. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Operation {
  PLUS((x, y) -> x + y),
  MINUS((x, y) -> x - y),
  TIMES((x, y) -> x * y),
  DIVIDE((x, y) -> x / y),
  POWER(Math::pow),
  NEGATE((x, y) -> -x),
  SIN((x, y) -> Math.sin(x)),
  COS((x, y) -> Math.cos(x)),
  TAN((x, y) -> Math.tan(x)),
  ATAN((x, y) -> Math.atan(x)),
  EXP((x, y) -> Math.exp(x)),
  LOG((x, y) -> Math.log(x)),
  SQRT((x, y) -> Math.sqrt(x)),
  ABS((x, y) -> Math.abs(x)),
  SIGN((x, y) -> Math.signum(x)),
  TANH((x, y) -> Math.tanh(x)),
  ERF((x, y) -> Erf.erf(x)),
  MIN(Math::min),
  MAX(Math::max),
  ROUND((x, y) -> Math.rint(x)),
  CEIL((x, y) -> ceil(x));

  /** Relative. Without it, ceil(0.3 ns / 0.1 ns) could be 4. */
  private static final double ROUND_OFF = 1e-13;

  private final DoubleBinaryOperator value;

  Operation(DoubleBinaryOperator value) {
    this.value = value;
  }

  /** The names of the functions. */
  public static List<String> functions() {
    return EnumSet.range(SIN, CEIL).stream().map(Operation::written).toList();
  }

  public static Optional<Operation> function(String name) {
    return EnumSet.range(SIN, CEIL).stream().filter(each -> each.written().equals(name)).findAny();
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** An operation on one number ignores the second. */
  public double apply(double x, double y) {
    return value.applyAsDouble(x, y);
  }

  private static double ceil(double x) {
    return Math.abs(x - Math.rint(x)) <= ROUND_OFF * Math.abs(x) ? Math.rint(x) : Math.ceil(x);
  }
}
