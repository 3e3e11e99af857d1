package org.pulsewright.files.exchange.script;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.files.exchange.codec.Escapes;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.Numbers;

/**
 * Writes an {@link Expression} as Python, in the time {@code t}, the signals {@code v} and {@code
 * SHIFTS}.
 */
final class PythonFormula {
  /** A longer part gets a line of its own, as does one that is used twice. */
  private static final int LONGEST = 70;

  /** How tightly a text binds. */
  private enum Binding {
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private record Text(String code, Binding binding) {
    String within(Binding least) {
      return binding.compareTo(least) < 0 ? "(" + code + ")" : code;
    }
  }

  private PythonFormula() {}

  /**
   * The indented statements of a function, which end by giving the value to a variable of this
   * name.
   */
  static String statements(String name, Expression expression, List<Control> controls) {
    List<Expression.Instruction> instructions = expression.instructions();
    int[] uses = new int[instructions.size()];
    for (Expression.Instruction instruction : instructions) {
      if (instruction instanceof Expression.Apply apply) {
        uses[apply.x()]++;
        uses[apply.y()] += isBinary(apply.operation()) ? 1 : 0;
      }
    }
    StringBuilder lines = new StringBuilder();
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < uses.length; i++) {
      Text text = text(instructions.get(i), texts, controls);
      if (instructions.get(i) instanceof Expression.Apply
          && uses[i] > 0
          && (uses[i] > 1 || text.code.length() > LONGEST)) {
        lines.append("    %s_%s = %s\n".formatted(name, i, text.code));
        text = new Text(name + "_" + i, Binding.ATOM);
      }
      texts.add(text);
    }
    return lines + "    %s = %s\n".formatted(name, texts.get(uses.length - 1).code);
  }

  private static boolean isBinary(Operation operation) {
    return operation.compareTo(Operation.NEGATE) < 0
        || operation == Operation.MIN
        || operation == Operation.MAX;
  }

  private static Text text(
      Expression.Instruction instruction, List<Text> earlier, List<Control> controls) {
    if (instruction instanceof Expression.Apply apply) {
      return applied(apply.operation(), earlier.get(apply.x()), earlier.get(apply.y()));
    }
    if (instruction instanceof Expression.Load load) {
      return new Text(variable(load.variable(), controls), Binding.ATOM);
    }
    double value = ((Expression.Constant) instruction).value();
    return Double.isFinite(value)
        ? new Text(Numbers.exact(value), value < 0 ? Binding.SIGN : Binding.ATOM)
        : new Text("float(\"" + value + "\")", Binding.ATOM);
  }

  private static String variable(Expression.Variable variable, List<Control> controls) {
    if (variable instanceof Input.Signal signal) {
      return "v[" + Escapes.python(controls.get(signal.control()).name()) + "]";
    }
    return variable instanceof Input.Shift shift
        ? "SHIFTS[" + Escapes.python(shift.parameter()) + "]"
        : "t";
  }

  private static Text applied(Operation operation, Text x, Text y) {
    return switch (operation) {
      case PLUS -> new Text(x.code + " + " + y.within(Binding.PRODUCT), Binding.SUM);
      case MINUS -> new Text(x.code + " - " + y.within(Binding.PRODUCT), Binding.SUM);
      case TIMES ->
          new Text(x.within(Binding.PRODUCT) + " * " + y.within(Binding.SIGN), Binding.PRODUCT);
      case DIVIDE ->
          new Text(x.within(Binding.PRODUCT) + " / " + y.within(Binding.SIGN), Binding.PRODUCT);
      case POWER ->
          new Text(x.within(Binding.ATOM) + " ** " + y.within(Binding.ATOM), Binding.POWER);
      case NEGATE -> new Text("-" + x.within(Binding.POWER), Binding.SIGN);
      case MIN, MAX -> call("np." + operation.written() + "imum", x.code + ", " + y.code);
      case ATAN -> call("np.arctan", x.code);
      case ROUND -> call("np.rint", x.code);
      case ERF -> call("scipy.special.erf", x.code);
      case SIN, COS, TAN, EXP, LOG, SQRT, ABS, SIGN, TANH, CEIL ->
          call("np." + operation.written(), x.code);
    };
  }

  private static Text call(String function, String arguments) {
    return new Text(function + "(" + arguments + ")", Binding.ATOM);
  }
}
