package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.tensor.Kernels;

/** Propagates kets through a {@link QubitSplitting}, in batches that threads share. */
public final class QubitPropagation implements StatePropagation {
  /** The kets of a batch, their cotangent and a spare array then stay in the fastest cache. */
  private static final int BATCH_DOUBLES = 512;

  /** A single round is cut in two for two threads, where each then still has so many doubles. */
  private static final int LEAST_SHARE = 256;

  /** Each batch keeps torques for every step. */
  private static final int MOST_BATCHES = 16;

  private final QubitSplitting splitting;
  private final ExecutionContext execution;
  private final QubitRotations[] rotations;

  /** With one sub-step, every whole joins two steps. */
  private final int leastLag;

  private final double[][][][] quaternions;
  private final QubitBatch[] batches;
  private final double[][] last;
  private int round;

  public QubitPropagation(
      QubitSplitting splitting, Blocks blocks, int kets, ExecutionContext execution) {
    this.splitting = splitting;
    this.execution = execution;
    int steps = splitting.generator().grid().steps();
    leastLag = splitting.substeps() == 1 ? 1 : 0;
    rotations = new QubitRotations[splitting.qubits().size()];
    quaternions = new double[2][rotations.length][][];
    for (int qubit = 0; qubit < rotations.length; qubit++) {
      rotations[qubit] =
          new QubitRotations(
              splitting.qubits().get(qubit), splitting.time() / 2, steps, Kernels.lanes());
      for (int lag = leastLag; lag <= 1; lag++) {
        quaternions[lag][qubit] = rotations[qubit].allocate(4);
      }
    }
    int length = 2 * splitting.generator().sites().dimension();
    int width = splitting.lanesPerSample();
    int batch = width * columnsPerBatch((kets + width - 1) / width, length, blocks.rounds());
    batches = new QubitBatch[(kets + batch - 1) / batch];
    for (int i = 0; i < batches.length; i++) {
      int count = Math.min(batch, kets - i * batch);
      batches[i] =
          new QubitBatch(
              splitting,
              quaternions,
              i * batch,
              count,
              batches.length == 1 ? execution : execution.quiet());
    }
    last = new double[blocks.count()][kets * length];
  }

  private static int columnsPerBatch(int columns, int length, int rounds) {
    int doubles = length * Kernels.lanes();
    int half = columns / 2 * doubles;
    int most = rounds == 1 && half >= LEAST_SHARE ? Math.min(half, BATCH_DOUBLES) : BATCH_DOUBLES;
    return Math.max(most / doubles, (columns + MOST_BATCHES - 1) / MOST_BATCHES);
  }

  @Override
  public double[][] forward(
      Coefficients coefficients, double[] initial, int index, boolean forGradient) {
    round = index;
    QubitSplitting.Round samples = splitting.round(round);
    for (int qubit = 0; qubit < rotations.length; qubit++) {
      rotations[qubit].useErrors(samples.errors());
      rotations[qubit].exponentiate(coefficients);
      for (int lag = leastLag; lag <= 1; lag++) {
        rotations[qubit].wholes(lag, quaternions[lag][qubit]);
      }
    }
    execution.forEach(batches.length, i -> batches[i].forward(samples, initial, last));
    return last;
  }

  @Override
  public void backward(Coefficients coefficients, double[][] cotangent, double[] gradient) {
    execution.forEach(batches.length, i -> batches[i].backward(splitting.round(round), cotangent));
    for (int qubit = 0; qubit < rotations.length; qubit++) {
      for (int lag = leastLag; lag <= 1; lag++) {
        rotations[qubit].collect(lag, summedTorques(lag, qubit));
      }
      rotations[qubit].flush(coefficients, gradient);
    }
  }

  /** Moves the torques of all batches into the first one's. */
  private double[][] summedTorques(int lag, int qubit) {
    double[][] sum = batches[0].torques(lag, qubit);
    for (int i = 1; i < batches.length; i++) {
      double[][] own = batches[i].torques(lag, qubit);
      for (int part = 0; part < own.length; part++) {
        Doubles.addScaled(sum[part], 1, own[part]);
        Arrays.fill(own[part], 0);
      }
    }
    return sum;
  }
}
