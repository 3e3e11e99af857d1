package org.pulsewright.numerics.expression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pulsewright.numerics.expression.Expression.Apply;
import org.pulsewright.numerics.expression.Expression.Constant;
import org.pulsewright.numerics.expression.Expression.Instruction;
import org.pulsewright.numerics.expression.Expression.Load;
import org.pulsewright.numerics.expression.Expression.Variable;

/** Evaluates some expressions at many points, and their common parts once. Threads may share it. */
public final class Program {
  /** Points go through each instruction so many at a time, which stay in the cache. */
  private static final int CHUNK = 128;

  private final List<Instruction> instructions;
  private final int[] outputs;

  public Program(List<Expression> expressions) {
    InstructionList list = new InstructionList();
    outputs = expressions.stream().mapToInt(list::add).toArray();
    instructions = list.all();
  }

  /**
   * The values of each expression, which are not finite outside its domain.
   *
   * @param points gives a variable's value at each point, or one value for all
   */
  public double[][] run(Function<Variable, double[]> points, int count) {
    int chunk = Math.min(CHUNK, count);
    double[][] values = new double[instructions.size()][chunk];
    double[][] loaded = new double[values.length][];
    for (int i = 0; i < values.length; i++) {
      if (instructions.get(i) instanceof Constant constant) {
        Arrays.fill(values[i], constant.value());
      } else if (instructions.get(i) instanceof Load load) {
        loaded[i] = points.apply(load.variable());
        Arrays.fill(values[i], count == 0 ? 0 : loaded[i][0]);
      }
    }
    double[][] results = new double[outputs.length][count];
    for (int from = 0; from < count; from += chunk) {
      int length = Math.min(chunk, count - from);
      for (int i = 0; i < values.length; i++) {
        if (instructions.get(i) instanceof Apply apply) {
          run(apply.operation(), values[apply.x()], values[apply.y()], values[i], length);
        } else if (loaded[i] != null && loaded[i].length > 1) {
          System.arraycopy(loaded[i], from, values[i], 0, length);
        }
      }
      for (int output = 0; output < outputs.length; output++) {
        System.arraycopy(values[outputs[output]], 0, results[output], from, length);
      }
    }
    return results;
  }

  /** Sums and products have loops of their own, which the compiler vectorises. */
  private static void run(Operation operation, double[] x, double[] y, double[] out, int length) {
    if (operation == Operation.TIMES) {
      for (int k = 0; k < length; k++) {
        out[k] = x[k] * y[k];
      }
    } else if (operation == Operation.PLUS || operation == Operation.MINUS) {
      double sign = operation == Operation.PLUS ? 1 : -1;
      for (int k = 0; k < length; k++) {
        out[k] = x[k] + sign * y[k];
      }
    } else {
      for (int k = 0; k < length; k++) {
        out[k] = operation.apply(x[k], y[k]);
      }
    }
  }
}
