package org.pulsewright.model.formula;

import java.util.Collections;
import java.util.function.Function;
import org.pulsewright.model.Limits;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.InputException;

/**
 * The value of a formula as a function of what is not yet known, such as the time. It is complex,
 * and in the units of {@link Quantity}.
 *
 * @param unit gives the dimension
 */
public record SymbolicValue(Expression re, Expression im, Quantity unit) {
  private static final int HIGHEST_COMPLEX_POWER = 16;

  public static SymbolicValue of(Quantity constant) {
    return new SymbolicValue(Expression.constant(constant.value()), Expression.ZERO, constant);
  }

  /** A variable whose value 1 stands for this unit. */
  public static SymbolicValue of(Expression.Variable variable, Quantity unit) {
    return new SymbolicValue(Expression.of(variable).times(unit.value()), Expression.ZERO, unit);
  }

  /**
   * Compiles a formula, with its units checked.
   *
   * @throws InputException naming the part at fault
   */
  public static SymbolicValue of(Formula formula, Function<String, SymbolicValue> scope) {
    if (formula instanceof Formula.Call call) {
      SymbolicValue first = of(call.parts().get(0), scope);
      return apply(call, first, call.parts().size() == 1 ? first : of(call.parts().get(1), scope));
    }
    if (formula instanceof Formula.Imaginary imaginary) {
      return new SymbolicValue(
          Expression.ZERO, Expression.constant(imaginary.value()), Quantity.plain(1));
    }
    return formula instanceof Formula.Constant constant
        ? of(constant.value())
        : scope.apply(formula.text());
  }

  public boolean isReal() {
    return im.equals(Expression.ZERO);
  }

  private boolean isKnown() {
    return isReal() && re.isConstant();
  }

  private Quantity known() {
    return unit.withValue(isKnown() ? re.at(unused -> 0) : 1);
  }

  public SymbolicValue plus(SymbolicValue other) {
    return new SymbolicValue(re.plus(other.re), im.plus(other.im), unit);
  }

  private SymbolicValue times(SymbolicValue other) {
    return new SymbolicValue(
        re.times(other.re).minus(im.times(other.im)),
        re.times(other.im).plus(im.times(other.re)),
        unit);
  }

  private SymbolicValue reciprocal() {
    Expression square = re.times(re).plus(im.times(im));
    return new SymbolicValue(
        re.apply(Operation.DIVIDE, square), im.times(-1).apply(Operation.DIVIDE, square), unit);
  }

  private static SymbolicValue apply(Formula.Call call, SymbolicValue x, SymbolicValue y) {
    if (x.isKnown() && y.isKnown()) {
      return of(UnitRules.apply(call, x.known(), y.known()));
    }
    if (call.operation() == Operation.POWER && !y.isKnown() && !x.unit.isPlain()) {
      throw UnitRules.refusal(call, "the exponent varies, so the base must be a plain number.");
    }
    Quantity unit = UnitRules.unit(call, x.known(), y.known());
    SymbolicValue result =
        x.isReal() && y.isReal()
            ? new SymbolicValue(x.re.apply(call.operation(), y.re), Expression.ZERO, unit)
            : complex(call, x, y);
    if (result.re.instructions().size() + result.im.instructions().size()
        > Limits.FORMULA_OPERATIONS) {
      throw new InputException(
          "With its uncertain parameters written out, a formula may have %s operations. Simplify it."
              .formatted(Limits.FORMULA_OPERATIONS));
    }
    return new SymbolicValue(result.re, result.im, unit);
  }

  private static SymbolicValue complex(Formula.Call call, SymbolicValue x, SymbolicValue y) {
    Operation operation = call.operation();
    return switch (operation) {
      case PLUS, MINUS, NEGATE ->
          new SymbolicValue(x.re.apply(operation, y.re), x.im.apply(operation, y.im), x.unit);
      case TIMES -> x.times(y);
      case DIVIDE -> x.times(y.reciprocal());
      case EXP -> {
        Expression size = x.re.apply(Operation.EXP);
        yield new SymbolicValue(
            size.times(x.im.apply(Operation.COS)), size.times(x.im.apply(Operation.SIN)), x.unit);
      }
      default -> {
        double power = y.known().value();
        if (operation != Operation.POWER
            || !y.isKnown()
            || power != Math.rint(power)
            || Math.abs(power) > HIGHEST_COMPLEX_POWER) {
          throw UnitRules.refusal(
              call, "a complex value takes only + - * /, exp and small whole powers.");
        }
        SymbolicValue base = power < 0 ? x.reciprocal() : x;
        yield Collections.nCopies((int) Math.abs(power), base).stream()
            .reduce(of(Quantity.plain(1)), SymbolicValue::times);
      }
    };
  }
}
