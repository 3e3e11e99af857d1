package org.pulsewright.model;

/** What the pulse should do: take each column of {@link #inputs} to that of {@link #outputs}. */
public sealed interface Target {
  /** Orthonormal kets on the whole space, as columns. */
  Matrix inputs(Sites sites);

  /** What they should become, up to one common phase. */
  Matrix outputs(Sites sites);

  /** The number of columns. */
  int kets();

  /** State preparation, between normalised kets on the whole space. */
  record State(Matrix initial, Matrix wanted) implements Target {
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
  record Gate(Matrix unitary) implements Target {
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
}
