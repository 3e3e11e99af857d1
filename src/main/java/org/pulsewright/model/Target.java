package org.pulsewright.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;

/** What the pulse should do. Kets are columns on the whole space. */
public sealed interface Target {
  /** The kets that the pulse acts on. */
  Matrix inputs(Sites sites);

  /** The number of those kets. */
  int kets();

  /** Handles each kind of target. A new kind adds a method, so the compiler finds every use. */
  interface Cases<T> {
    T isometry(Isometry target);

    T expectation(Expectation target);
  }

  <T> T match(Cases<T> cases);

  /** Orthonormal kets that should each become another. */
  sealed interface Isometry extends Target {
    /** What the inputs should become, up to one common phase and the free ones. */
    Matrix outputs(Sites sites);

    default Optional<FreePhases> freePhases() {
      return Optional.empty();
    }

    @Override
    default <T> T match(Cases<T> cases) {
      return cases.isometry(this);
    }
  }

  /** State preparation, between normalised kets. */
  record State(Matrix initial, Matrix wanted) implements Isometry {
    @Override
    public Matrix inputs(Sites sites) {
      return initial;
    }

    @Override
    public Matrix outputs(Sites sites) {
      return wanted;
    }

    @Override
    public int kets() {
      return 1;
    }
  }

  /** A gate: a 2ⁿ×2ⁿ unitary on levels 0 and 1 of every site. */
  record Gate(Matrix unitary) implements Isometry {
    @Override
    public Matrix inputs(Sites sites) {
      return lift(Matrix.identity(kets()), sites);
    }

    @Override
    public Matrix outputs(Sites sites) {
      return lift(unitary, sites);
    }

    @Override
    public int kets() {
      return unitary.rows();
    }

    private static Matrix lift(Matrix onQubits, Sites sites) {
      int width = 2 * onQubits.columns();
      double[] small = onQubits.toArray();
      double[] lifted = new double[sites.dimension() * width];
      for (int row = 0; row < onQubits.rows(); row++) {
        System.arraycopy(small, row * width, lifted, sites.computationalIndex(row) * width, width);
      }
      return Matrix.of(sites.dimension(), onQubits.columns(), lifted);
    }
  }

  /** Any other isometry: on a chosen or dressed basis, into other states, or with free phases. */
  record Subspace(Matrix basis, Matrix becomes, Optional<FreePhases> freePhases)
      implements Isometry {
    @Override
    public Matrix inputs(Sites sites) {
      return basis;
    }

    @Override
    public Matrix outputs(Sites sites) {
      return becomes;
    }

    @Override
    public int kets() {
      return basis.columns();
    }
  }

  /**
   * An observable O to be made large, from a pure or mixed start. The fidelity is (⟨O⟩ − least · tr
   * ρ) / (greatest − least).
   *
   * @param ensemble the orthogonal kets √p_i |i⟩ of the initial density Σ p_i |i⟩⟨i|, with p_i > 0
   * @param least the lowest eigenvalue of O, and {@code greatest} its highest
   * @param ofState whether O is the projector on a wanted state, rather than the user's observable
   */
  record Expectation(
      Matrix ensemble, Matrix observable, double least, double greatest, boolean ofState)
      implements Target {
    @Override
    public Matrix inputs(Sites sites) {
      return ensemble;
    }

    @Override
    public int kets() {
      return ensemble.columns();
    }

    /** The eigenvalues p_i of the initial density, in the order of the ensemble. */
    public double[] populations() {
      return IntStream.range(0, kets())
          .mapToDouble(i -> Math.pow(ensemble.columns(i, i + 1).norm(), 2))
          .toArray();
    }

    /** The eigenvalues of W, rising. */
    public double[] wantedEigenvalues() {
      int size = observable.rows();
      return ofState
          ? IntStream.range(0, size).mapToDouble(i -> i == size - 1 ? 1 : 0).toArray()
          : Eigensystem.of(wanted()).values();
    }

    /** The ⟨O⟩ that a fidelity stands for while tr ρ = 1. */
    public double expectationAt(double fidelity) {
      return least + fidelity * (greatest - least);
    }

    /** W, with the fidelity tr(W ρ). */
    public Matrix wanted() {
      return observable
          .minus(Matrix.identity(observable.rows()).times(least))
          .times(1 / (greatest - least));
    }

    @Override
    public <T> T match(Cases<T> cases) {
      return cases.expectation(this);
    }
  }
}
