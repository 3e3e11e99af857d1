package org.pulsewright.numerics.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.OperatorExpression;

class EigensystemTest {
  /** Eleven eigenvalues, with binomial multiplicities of up to 252. */
  @Test
  void aTransverseFieldOnTenQubitsIsSolved() {
    Sites sites = new Sites(Collections.nCopies(10, 2));
    Matrix field =
        OperatorExpression.parse("11 + X1 + X2 + X3 + X4 + X5 + X6 + X7 + X8 + X9 + X10", 10)
            .build(0, sites)
            .dense(sites);

    assertThat(Eigensystem.of(field).values())
        .containsExactly(
            IntStream.range(0, 1024)
                .mapToDouble(bits -> 1 + 2 * Integer.bitCount(bits))
                .sorted()
                .toArray(),
            within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2;2;0 X[1]",
        "2;3;1",
        "3;2;X[1] + X[2] + X[3]",
        "6;2;X[1] + X[2] + X[3] + Y[4] + Y[5] + Y[6]",
        "6;2;(1 + X[1]) (1 + X[2]) (1 + X[3]) (1 + X[4]) (1 + X[5]) (1 + X[6])",
        "7;2;(1 + Y[1]) (1 + X[2]) (1 + Y[3]) (1 + X[4]) (1 + Y[5]) (1 + X[6]) (1 + Y[7])",
        "4;3;(Sx[1] + Sx[2] + Sx[3] + Sx[4])^2 + (Sy[1] + Sy[2] + Sy[3] + Sy[4])^2",
        "2;8;adag[1] a[2] + a[1] adag[2]",
        "2;2;1e-150 X[1] + 1e-150 Y[2]",
        "2;2;1e90 X[1] + 1e-90 Y[2]",
        "3;3;1e6 N[1] + 1e-6 X[2] X[3]"
      })
  void degenerateAndBadlyScaledMatricesAreSolved(int count, int levels, String operator) {
    List<Integer> each = Collections.nCopies(count, levels);
    Sites sites = new Sites(each);
    Matrix matrix = OperatorExpression.parse(operator, sites.count()).build(0, sites).dense(sites);
    Eigensystem system = Eigensystem.of(matrix);
    double[] values = system.values();
    Matrix vectors = system.vectors();
    assertThat(values).isSorted();
    assertThat(vectors.dagger().times(vectors).minus(Matrix.identity(values.length)).norm())
        .isLessThan(1e-12);
    Matrix scaled = vectors.times(Matrix.diagonal(values.length, i -> values[i]));
    assertThat(matrix.times(vectors).minus(scaled).norm())
        .isLessThanOrEqualTo(1e-13 * matrix.norm());
  }
}
