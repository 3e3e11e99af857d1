package org.pulsewright.numerics.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.pulsewright.numerics.expression.Expression.Apply;
import org.pulsewright.numerics.expression.Expression.Constant;
import org.pulsewright.numerics.expression.Expression.Instruction;
import org.pulsewright.numerics.expression.Expression.Load;
import org.pulsewright.numerics.expression.Expression.Variable;

/** Builds the instructions of expressions. Each method returns the index of a value in the list. */
final class InstructionList {
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Instruction, Integer> indices = new HashMap<>();

  List<Instruction> all() {
    return List.copyOf(instructions);
  }

  int add(Expression expression) {
    return add(expression, variable -> add(new Load(variable)));
  }

  int add(Expression expression, ToIntFunction<Variable> variables) {
    int[] moved = new int[expression.instructions().size()];
    for (int i = 0; i < moved.length; i++) {
      Instruction instruction = expression.instructions().get(i);
      if (instruction instanceof Apply apply) {
        moved[i] = apply(apply.operation(), moved[apply.x()], moved[apply.y()]);
      } else {
        moved[i] =
            instruction instanceof Load load
                ? variables.applyAsInt(load.variable())
                : add(instruction);
      }
    }
    return moved[moved.length - 1];
  }

  private int add(Instruction instruction) {
    return indices.computeIfAbsent(
        instruction,
        missing -> {
          instructions.add(missing);
          return instructions.size() - 1;
        });
  }

  private int constant(double value) {
    return add(new Constant(value + 0.0));
  }

  private boolean is(int index, double value) {
    return instructions.get(index) instanceof Constant constant && constant.value() == value;
  }

  int apply(Operation operation, int x, int y) {
    if (instructions.get(x) instanceof Constant first
        && instructions.get(y) instanceof Constant second) {
      return constant(operation.apply(first.value(), second.value()));
    }
    int simpler =
        switch (operation) {
          case PLUS -> is(x, 0) ? y : is(y, 0) ? x : -1;
          case MINUS -> is(y, 0) ? x : -1;
          case TIMES -> is(x, 0) || is(y, 1) ? x : is(y, 0) || is(x, 1) ? y : -1;
          case DIVIDE -> is(x, 0) || is(y, 1) ? x : -1;
          case POWER -> is(y, 1) ? x : is(y, 2) ? times(x, x) : -1;
          default -> -1;
        };
    return simpler >= 0 ? simpler : add(new Apply(operation, x, y));
  }

  /** The instructions that one value needs. */
  Expression expression(int last) {
    boolean[] needed = new boolean[last + 1];
    needed[last] = true;
    for (int i = last; i >= 0; i--) {
      if (needed[i] && instructions.get(i) instanceof Apply apply) {
        needed[apply.x()] = true;
        needed[apply.y()] = true;
      }
    }
    List<Instruction> kept = new ArrayList<>();
    int[] moved = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      moved[i] = kept.size();
      if (needed[i]) {
        kept.add(
            instructions.get(i) instanceof Apply apply
                ? new Apply(apply.operation(), moved[apply.x()], moved[apply.y()])
                : instructions.get(i));
      }
    }
    return new Expression(kept);
  }

  /** The chain rule, from the first instruction on. */
  int derivative(int last, Variable variable) {
    int[] slopes = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      Instruction instruction = instructions.get(i);
      slopes[i] =
          instruction instanceof Apply apply
              ? derivative(apply, i, slopes[apply.x()], slopes[apply.y()])
              : constant(instruction.equals(new Load(variable)) ? 1 : 0);
    }
    return slopes[last];
  }

  /** For f = operation(x, y), given the derivatives of x and y. */
  private int derivative(Apply apply, int f, int dx, int dy) {
    int x = apply.x();
    int y = apply.y();
    int one = constant(1);
    return switch (apply.operation()) {
      case PLUS, MINUS, NEGATE -> apply(apply.operation(), dx, dy);
      case TIMES -> plus(times(dx, y), times(x, dy));
      case DIVIDE -> over(minus(dx, times(f, dy)), y);
      case POWER ->
          plus(
              times(dx, times(y, apply(Operation.POWER, x, minus(y, one)))),
              times(dy, times(f, of(Operation.LOG, x))));
      case SIN -> times(dx, of(Operation.COS, x));
      case COS -> times(dx, of(Operation.NEGATE, of(Operation.SIN, x)));
      case TAN -> times(dx, plus(one, times(f, f)));
      case ATAN -> over(dx, plus(one, times(x, x)));
      case EXP -> times(dx, f);
      case LOG -> over(dx, x);
      case SQRT -> over(dx, plus(f, f));
      case ABS -> times(dx, of(Operation.SIGN, x));
      case TANH -> times(dx, minus(one, times(f, f)));
      case ERF ->
          times(
              dx,
              times(
                  constant(2 / Math.sqrt(Math.PI)),
                  of(Operation.EXP, of(Operation.NEGATE, times(x, x)))));
      case MIN, MAX -> {
        // min and max are (x + y ∓ |x − y|) / 2.
        int bend = times(minus(dx, dy), of(Operation.SIGN, minus(x, y)));
        Operation side = apply.operation() == Operation.MIN ? Operation.MINUS : Operation.PLUS;
        yield times(constant(0.5), apply(side, plus(dx, dy), bend));
      }
      case SIGN, ROUND, CEIL -> constant(0);
    };
  }

  private int of(Operation function, int x) {
    return apply(function, x, x);
  }

  private int plus(int x, int y) {
    return apply(Operation.PLUS, x, y);
  }

  private int minus(int x, int y) {
    return apply(Operation.MINUS, x, y);
  }

  private int times(int x, int y) {
    return apply(Operation.TIMES, x, y);
  }

  private int over(int x, int y) {
    return apply(Operation.DIVIDE, x, y);
  }
}
