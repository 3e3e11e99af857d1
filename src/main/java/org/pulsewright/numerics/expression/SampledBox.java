package org.pulsewright.numerics.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.pulsewright.numerics.expression.Expression.Apply;
import org.pulsewright.numerics.expression.Expression.Constant;
import org.pulsewright.numerics.expression.Expression.Instruction;
import org.pulsewright.numerics.expression.Expression.Variable;

/** A range for each of some variables, with points that are spread evenly over it. Others are 0. */
public final class SampledBox {
  /** The ends of a variable's range. */
  public record Range(double low, double high) {}

  private static final int BISECTIONS = 60;

  private final Map<Variable, double[]> points = new LinkedHashMap<>();
  private final int count;

  /** The first points are the corners, then the centre and the point nearest zero. */
  public SampledBox(Map<Variable, Range> ranges, int count) {
    this.count = count;
    int corners = Math.min(count / 4, 1 << Math.min(ranges.size(), Short.SIZE));
    // The fractional parts of k·√p, for a different prime p on each axis, fill a cube evenly.
    int prime = 1;
    for (Map.Entry<Variable, Range> axis : ranges.entrySet()) {
      prime = Primes.nextPrime(prime + 1);
      Range range = axis.getValue();
      int bit = points.size() % Math.max(1, Integer.numberOfTrailingZeros(corners));
      double[] values = new double[count];
      for (int k = 0; k < count; k++) {
        double share = k < corners ? (k >> bit) & 1 : k == corners ? 0.5 : k * Math.sqrt(prime) % 1;
        values[k] = share == 1 ? range.high : range.low + share * (range.high - range.low);
      }
      values[corners + 1] = Math.max(range.low, Math.min(range.high, 0));
      points.put(axis.getKey(), values);
    }
  }

  public double[] values(Expression expression) {
    return expression.at(variable -> points.getOrDefault(variable, new double[1]), count);
  }

  /** The largest finite magnitude. */
  public double peak(Expression expression) {
    return magnitudes(expression).max().orElse(0);
  }

  /** The median of the magnitudes above zero, or zero without any. */
  public double typical(Expression expression) {
    double[] sorted = magnitudes(expression).filter(size -> size > 0).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private DoubleStream magnitudes(Expression expression) {
    return Arrays.stream(values(expression)).map(Math::abs).filter(Double::isFinite);
  }

  /** A point at which an expression leaves its domain or has a pole, if one is found. */
  public Optional<Map<Variable, Double>> singularPoint(Expression expression) {
    double[] values = values(expression);
    OptionalInt bad = first(values, value -> !Double.isFinite(value));
    if (bad.isPresent()) {
      int good = first(values, Double::isFinite).orElse(bad.getAsInt());
      return Optional.of(boundary(expression, good, bad.getAsInt(), Double::isFinite));
    }
    for (Expression divisor : divisors(expression)) {
      double[] signs = values(divisor);
      OptionalInt above = first(signs, value -> value > 0);
      OptionalInt below = first(signs, value -> value < 0);
      if (above.isPresent() && below.isPresent()) {
        return Optional.of(
            boundary(divisor, above.getAsInt(), below.getAsInt(), value -> value > 0));
      }
    }
    return Optional.empty();
  }

  private static OptionalInt first(double[] values, DoublePredicate test) {
    return IntStream.range(0, values.length).filter(k -> test.test(values[k])).findFirst();
  }

  /** Where a test stops holding, on the line from a point at which it holds to one where not. */
  private Map<Variable, Double> boundary(
      Expression expression, int inside, int outside, DoublePredicate holds) {
    double low = 0;
    double high = 1;
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      Map<Variable, Double> point = between(inside, outside, middle);
      if (holds.test(expression.at(variable -> point.getOrDefault(variable, 0.0)))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return between(inside, outside, high);
  }

  private Map<Variable, Double> between(int from, int to, double share) {
    Map<Variable, Double> point = new LinkedHashMap<>();
    points.forEach(
        (variable, values) ->
            point.put(variable, values[from] + share * (values[to] - values[from])));
    return point;
  }

  /** Expressions whose zeros are poles of this one, taken apart until their sign changes there. */
  private static List<Expression> divisors(Expression expression) {
    InstructionList list = new InstructionList();
    int last = list.add(expression);
    List<Instruction> all = list.all();
    boolean[] divides = new boolean[all.size()];
    List<Expression> divisors = new ArrayList<>();
    for (int i = last; i >= 0; i--) {
      if (divides[i]) {
        divisors.add(list.expression(i));
      }
      if (all.get(i) instanceof Apply apply) {
        boolean negativePower = all.get(apply.y()) instanceof Constant power && power.value() < 0;
        switch (apply.operation()) {
          case DIVIDE -> divides[apply.y()] = true;
          case LOG -> divides[apply.x()] = true;
          case TAN -> divisors.add(list.expression(apply.x()).apply(Operation.COS));
          case POWER -> divides[apply.x()] |= divides[i] || negativePower;
          case TIMES, ABS, SQRT, NEGATE -> {
            divides[apply.x()] |= divides[i];
            divides[apply.y()] |= divides[i];
          }
          default -> {}
        }
      }
    }
    return divisors;
  }
}
