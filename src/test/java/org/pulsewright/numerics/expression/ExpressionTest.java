package org.pulsewright.numerics.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExpressionTest {
  private enum Name implements Expression.Variable {
    X,
    Y
  }

  private static final Expression X = Expression.of(Name.X);
  private static final Expression Y = Expression.of(Name.Y);

  @ParameterizedTest
  @EnumSource(Operation.class)
  void derivativesMatchFiniteDifferences(Operation operation) {
    Expression inner = X.times(Y).plus(Expression.constant(0.1));
    boolean binary =
        operation.compareTo(Operation.NEGATE) < 0
            || operation == Operation.MIN
            || operation == Operation.MAX;
    Expression f = inner.apply(operation, binary ? X.times(X) : inner);
    for (double x : new double[] {0.4, 1.6}) {
      DoubleUnaryOperator at = shift -> f.at(name -> name == Name.X ? x + shift : 0.7);
      assertThat(f.derivative(Name.X).at(name -> name == Name.X ? x : 0.7))
          .isCloseTo((at.applyAsDouble(1e-6) - at.applyAsDouble(-1e-6)) / 2e-6, within(1e-7));
    }
  }

  @Test
  void manyPointsAreEvaluatedAtOnce() {
    double[] xs = IntStream.range(0, 300).asDoubleStream().toArray();
    assertThat(
            X.times(Y)
                .minus(X.apply(Operation.SQRT))
                .at(name -> name == Name.X ? xs : new double[] {2}, xs.length))
        .containsExactly(Arrays.stream(xs).map(x -> 2 * x - Math.sqrt(x)).toArray());
  }

  @Test
  void onlySumsAndMultiplesAreAffine() {
    assertThat(X.times(Y.apply(Operation.SIN)).plus(X).isAffineIn(Name.X::equals)).isTrue();
    assertThat(List.of(X.times(X), X.apply(Operation.ABS), Y.apply(Operation.DIVIDE, X)))
        .noneMatch(each -> each.isAffineIn(Name.X::equals));
    assertThat(X.times(Y).isAffineIn(any -> true)).isFalse();
  }
}
