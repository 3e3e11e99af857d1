package org.pulsewright.numerics.expression;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A real function of some variables, as instructions of which the last gives the value. Equal parts
 * are listed once and constant ones are worked out, so a derivative stays about as short.
 */
public record Expression(List<Instruction> instructions) {
  public static final Expression ZERO = constant(0);
  public static final Expression ONE = constant(1);

  /** Any immutable key. */
  public interface Variable {}

  /** One value of an expression. */
  public sealed interface Instruction {}

  /** A number. */
  public record Constant(double value) implements Instruction {}

  /** The value of a variable. */
  public record Load(Variable variable) implements Instruction {}

  /** An operation on earlier instructions, by their indices. One on a single value repeats it. */
  public record Apply(Operation operation, int x, int y) implements Instruction {}

  public Expression {
    instructions = List.copyOf(instructions);
  }

  public static Expression constant(double value) {
    return new Expression(List.of(new Constant(value + 0.0)));
  }

  public static Expression of(Variable variable) {
    return new Expression(List.of(new Load(variable)));
  }

  public Expression apply(Operation operation, Expression other) {
    InstructionList list = new InstructionList();
    return list.expression(list.apply(operation, list.add(this), list.add(other)));
  }

  public Expression apply(Operation operation) {
    return apply(operation, this);
  }

  public Expression plus(Expression other) {
    return apply(Operation.PLUS, other);
  }

  public Expression minus(Expression other) {
    return apply(Operation.MINUS, other);
  }

  public Expression times(Expression other) {
    return apply(Operation.TIMES, other);
  }

  public Expression times(double factor) {
    return times(constant(factor));
  }

  /** With each variable replaced by an expression, all at once. */
  public Expression substitute(Function<Variable, Expression> replacement) {
    InstructionList list = new InstructionList();
    return list.expression(list.add(this, variable -> list.add(replacement.apply(variable))));
  }

  /** The steps of sign, round and ceil count as flat. */
  public Expression derivative(Variable variable) {
    InstructionList list = new InstructionList();
    return list.expression(list.derivative(list.add(this), variable));
  }

  public Set<Variable> variables() {
    Set<Variable> variables = new LinkedHashSet<>();
    for (Instruction instruction : instructions) {
      if (instruction instanceof Load load) {
        variables.add(load.variable());
      }
    }
    return variables;
  }

  public boolean uses(Variable variable) {
    return instructions.contains(new Load(variable));
  }

  public boolean isConstant() {
    return instructions.get(instructions.size() - 1) instanceof Constant;
  }

  /** Whether it is a + Σ b_j x_j in some variables x_j, with a and b free of them. */
  public boolean isAffineIn(Predicate<Variable> chosen) {
    int[] degrees = new int[instructions.size()];
    for (int i = 0; i < degrees.length; i++) {
      if (instructions.get(i) instanceof Load load) {
        degrees[i] = chosen.test(load.variable()) ? 1 : 0;
      } else if (instructions.get(i) instanceof Apply apply) {
        int x = degrees[apply.x()];
        int y = degrees[apply.y()];
        degrees[i] =
            switch (apply.operation()) {
              case PLUS, MINUS, NEGATE -> Math.max(x, y);
              case TIMES -> x + y;
              case DIVIDE -> x + 2 * y;
              default -> 2 * (x + y);
            };
        if (degrees[i] > 1) {
          return false;
        }
      }
    }
    return true;
  }

  public double at(ToDoubleFunction<Variable> point) {
    return at(variable -> new double[] {point.applyAsDouble(variable)}, 1)[0];
  }

  /** See {@link Program#run}. */
  public double[] at(Function<Variable, double[]> points, int count) {
    return new Program(List.of(this)).run(points, count)[0];
  }
}
