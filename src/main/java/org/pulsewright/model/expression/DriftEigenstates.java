package org.pulsewright.model.expression;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/** The eigenstates and dressed states of a constant drift, which is diagonalised on first use. */
public final class DriftEigenstates {
  /** Of energies, relative to the largest, and of amplitudes and populations. */
  private static final double TOLERANCE = 1e-9;

  private final Operator drift;
  private final Sites sites;
  private @Nullable Eigensystem system;

  public DriftEigenstates(Operator drift, Sites sites) {
    this.drift = drift;
    this.sites = sites;
  }

  /** An eigenstate, counted from 0 by rising energy. Its first largest amplitude is positive. */
  Matrix eigenstate(int number) {
    int size = sites.dimension();
    if (number >= size) {
      throw new InputException(
          "The system has %s states, eigen(0) to eigen(%s), so there is no eigen(%s)."
              .formatted(size, size - 1, number));
    }
    double[] energies = system().values();
    for (int other : List.of(number - 1, number + 1)) {
      if (other >= 0 && other < size && degenerate(energies, number, other)) {
        throw new InputException(
            "eigen(%s) is degenerate: eigen(%s) has the same energy in the constant drift, %s, so the number does not say which state is meant. Name the state by its levels, or lift the degeneracy."
                .formatted(number, other, Unit.Kind.FREQUENCY.format(energies[number])));
      }
    }
    Matrix ket = system().vectors().columns(number, number + 1);
    double largest = IntStream.range(0, size).mapToDouble(i -> ket.abs(i, 0)).max().orElseThrow();
    int first =
        IntStream.range(0, size)
            .filter(i -> ket.abs(i, 0) > largest - TOLERANCE)
            .findFirst()
            .orElseThrow();
    return ket.times(ket.re(first, 0) / ket.abs(first, 0), -ket.im(first, 0) / ket.abs(first, 0));
  }

  /** Orthonormal kets, with each product of levels in them replaced by its dressed state. */
  public Matrix dress(Matrix kets) {
    List<Integer> used = States.occupied(kets);
    Matrix rows = kets.dagger();
    Matrix dressed =
        Matrix.ofColumns(used.stream().map(this::dressedState).toList())
            .times(
                Matrix.ofColumns(used.stream().map(i -> rows.columns(i, i + 1)).toList()).dagger());
    // Projections on one degenerate eigenspace need not be orthogonal.
    boolean rescale = kets.columns() == 1 && dressed.norm() > Math.sqrt(TOLERANCE);
    return Matrices.orthonormal(
        rescale ? dressed.times(1 / dressed.norm()) : dressed,
        worst ->
            "The dressed states are not orthonormal, by %s, since several lie in one degenerate eigenspace of the drift. Lift the degeneracy, or turn dressed off."
                .formatted(Numbers.rounded(worst.excess(), 2)));
  }

  /** The normalised projection of a product state on the eigenspace that holds most of it. */
  private Matrix dressedState(int product) {
    double[] energies = system().values();
    Matrix vectors = system().vectors();
    double most = 0;
    int from = 0;
    while (from < energies.length) {
      int to = from;
      double share = 0;
      for (; to < energies.length && degenerate(energies, from, to); to++) {
        share += Math.pow(vectors.abs(product, to), 2);
      }
      if (share > 0.5 + TOLERANCE) {
        Matrix projection = Matrix.zero(energies.length, 1);
        for (int i = from; i < to; i++) {
          if (vectors.abs(product, i) > 0) {
            projection =
                projection.plus(
                    vectors
                        .columns(i, i + 1)
                        .times(vectors.re(product, i), -vectors.im(product, i)));
          }
        }
        return projection.times(1 / projection.norm());
      }
      most = Math.max(most, share);
      from = to;
    }
    throw new InputException(
        "The state |%s> has no dressed state: no eigenspace of the constant drift holds more than half of it (the most is %s %%). Detune the sites, name states as eigen(n), or turn dressed off."
            .formatted(
                sites.levelsAt(product).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(",")),
                Numbers.rounded(100 * most, 3)));
  }

  private static boolean degenerate(double[] rising, int one, int other) {
    double largest = Math.max(-rising[0], rising[rising.length - 1]);
    return Math.abs(rising[one] - rising[other]) <= TOLERANCE * largest;
  }

  private Eigensystem system() {
    if (sites.dimension() > Limits.DENSE_DIMENSION) {
      throw new InputException(
          "Eigenstates and dressed states need a system of %s states at most, but this has %s. Use fewer sites or levels."
              .formatted(Limits.DENSE_DIMENSION, sites.dimension()));
    }
    if (system == null) {
      system = Eigensystem.of(drift.dense(sites));
    }
    return system;
  }
}
