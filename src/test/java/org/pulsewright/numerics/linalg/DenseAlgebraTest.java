package org.pulsewright.numerics.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseAlgebraTest {
  private static Matrix randomHermitian(int size) {
    Matrix any = Matrix.of(size, size, new Random(size).doubles(2L * size * size, -1, 1).toArray());
    return any.plus(any.dagger());
  }

  private static void assertDiagonalises(Matrix hermitian) {
    Eigensystem system = Eigensystem.of(hermitian);
    Matrix vectors = system.vectors();
    assertThat(system.values()).isSorted();
    assertThat(vectors.dagger().times(vectors).minus(Matrix.identity(vectors.rows())).norm())
        .isLessThan(1e-12);
    for (int i = 0; i < vectors.rows(); i++) {
      Matrix vector = vectors.columns(i, i + 1);
      assertThat(hermitian.times(vector).minus(vector.times(system.values()[i])).norm())
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 9, 32})
  void eigenvectorsOfRandomMatrices(int size) {
    assertDiagonalises(randomHermitian(size));
  }

  @Test
  void eigenvectorsOfSparseAndDegenerateMatrices() {
    Matrix y = Matrix.of(2, 2, 0, 0, 0, -1, 0, 1, 0, 0);
    Matrix one = Matrix.identity(2);
    assertDiagonalises(Matrix.zero(4, 4));
    assertDiagonalises(Matrix.identity(5));
    assertDiagonalises(y.kron(one).kron(one));
    assertDiagonalises(one.kron(one).kron(y));
    assertDiagonalises(y.kron(one).kron(one).plus(one.kron(y).kron(y)));
    assertDiagonalises(randomHermitian(3).kron(Matrix.identity(4)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.7, 300})
  void theExponentialOfPauliXIsARotation(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Matrix rotation = MatrixExponential.of(Matrix.of(2, 2, 0, 0, 0, -angle, 0, -angle, 0, 0));
    assertThat(rotation.minus(Matrix.of(2, 2, cos, 0, 0, -sin, 0, -sin, cos, 0)).norm())
        .isLessThan(1e-12);
  }

  @Test
  void theExponentialOfADefectiveMatrix() {
    Matrix expected = Matrix.of(2, 2, 1, 0, 5, 0, 0, 0, 1, 0).times(Math.exp(-2));
    assertThat(
            MatrixExponential.of(Matrix.of(2, 2, -2, 0, 5, 0, 0, 0, -2, 0)).minus(expected).norm())
        .isLessThan(1e-14);
  }
}
