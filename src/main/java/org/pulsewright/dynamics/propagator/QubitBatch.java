package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.tensor.LaneKets;

/**
 * Some kets on their way through a {@link QubitSplitting}, with samples and kets side by side in
 * the vector lanes. The evolution is unitary, so the adjoint runs the kets back beside their
 * cotangent, and needs no tape.
 */
final class QubitBatch {
  private final ExecutionContext execution;
  private final int steps;
  private final int substeps;
  private final int width;
  private final int first;
  private final int count;
  private final int length;
  private final LaneKets layout;
  private final LaneKets.Rotation[] qubits;
  private final LaneKets.Product[] couplings;
  private final int[] order;

  /** By lag, qubit and part, as in {@link QubitRotations}. */
  private final double[][][][] quaternions;

  private final double[][][][] torques;
  private double[] kets;
  private double[] cotangent;
  private double[] spare;

  /** It follows {@code count} of the plain kets, from {@code first} on. */
  QubitBatch(
      QubitSplitting splitting,
      double[][][][] quaternions,
      int first,
      int count,
      ExecutionContext execution) {
    this.quaternions = quaternions;
    this.execution = execution;
    this.first = first;
    this.count = count;
    steps = splitting.generator().grid().steps();
    substeps = splitting.substeps();
    width = splitting.lanesPerSample();
    order = splitting.order();
    Sites sites = splitting.generator().sites();
    length = 2 * sites.dimension();
    int[] levels = new int[sites.count()];
    Arrays.setAll(levels, sites::levels);
    layout = new LaneKets(levels, (count + width - 1) / width);
    qubits = new LaneKets.Rotation[splitting.qubits().size()];
    for (int i = 0; i < qubits.length; i++) {
      qubits[i] = layout.new Rotation(splitting.qubits().get(i).sites().get(0));
    }
    couplings = new LaneKets.Product[splitting.couplings().size()];
    for (int i = 0; i < couplings.length; i++) {
      QubitSplitting.Coupling coupling = splitting.couplings().get(i);
      int[] axes = coupling.sites().stream().mapToInt(Integer::intValue).toArray();
      couplings[i] = layout.new Product(axes, coupling.pattern());
    }
    torques = new double[2][qubits.length][][];
    kets = layout.allocate();
    cotangent = layout.allocate();
    spare = layout.allocate();
  }

  /** Writes its final kets of each sample of the round into {@code last}. */
  void forward(QubitSplitting.Round round, double[] initial, double[][] last) {
    for (int sample = 0; sample < last.length; sample++) {
      write(initial, sample, kets);
    }
    for (int step = 0; step < steps; step++) {
      execution.checkCancelled();
      advance((step == steps - 1 ? round.last() : round.whole()).forward(), step);
      execution.progress().accept((step + 1.0) / steps);
    }
    rotate(1, steps, 1, kets);
    for (int sample = 0; sample < last.length; sample++) {
      for (int ket = 0; ket < count; ket++) {
        layout.read(kets, ket / width, lane(sample, ket), last[sample], (first + ket) * length);
      }
    }
  }

  /** Adds to the {@link #torques}, given the cotangent of the last run forward. */
  void backward(QubitSplitting.Round round, double[][] byLast) {
    for (int sample = 0; sample < byLast.length; sample++) {
      write(byLast[sample], sample, cotangent);
    }
    rotateBack(1, steps);
    for (int step = steps - 1; step >= 0; step--) {
      execution.checkCancelled();
      retreat((step == steps - 1 ? round.last() : round.whole()).inverse(), step);
    }
  }

  /** The torques after a qubit's wholes with one lag. */
  double[][] torques(int lag, int qubit) {
    if (torques[lag][qubit] == null) {
      torques[lag][qubit] = new double[3][quaternions[lag][qubit][0].length];
    }
    return torques[lag][qubit];
  }

  private void write(double[] plain, int sample, double[] into) {
    for (int ket = 0; ket < count; ket++) {
      layout.write(plain, (first + ket) * length, into, ket / width, lane(sample, ket));
    }
  }

  private int lane(int sample, int ket) {
    return sample * width + ket % width;
  }

  private void advance(List<double[]> exponentials, int step) {
    for (int substep = 0; substep != substeps; substep++) {
      rotate(substep == 0 ? 1 : 0, step, 1, kets);
      kets = couple(exponentials, kets);
    }
  }

  private void retreat(List<double[]> inverses, int step) {
    for (int substep = substeps - 1; substep != -1; substep--) {
      kets = couple(inverses, kets);
      cotangent = couple(inverses, cotangent);
      rotateBack(substep == 0 ? 1 : 0, step);
    }
  }

  private void rotate(int lag, int step, double sign, double[] state) {
    for (int qubit = 0; qubit != qubits.length; qubit++) {
      qubits[qubit].apply(quaternions[lag][qubit], step, sign, state);
    }
  }

  private void rotateBack(int lag, int step) {
    for (int qubit = 0; qubit != qubits.length; qubit++) {
      qubits[qubit].addTorque(cotangent, kets, torques(lag, qubit), step);
    }
    rotate(lag, step, -1, kets);
    rotate(lag, step, -1, cotangent);
  }

  /** Applies the constant terms, and returns the array that then holds the state. */
  private double[] couple(List<double[]> entries, double[] state) {
    double[] current = state;
    for (int coupling : order) {
      double[] next = spare;
      couplings[coupling].apply(entries.get(coupling), current, next);
      spare = current;
      current = next;
    }
    return current;
  }
}
