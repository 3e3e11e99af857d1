package org.pulsewright.dynamics;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Matrix;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.Kernels;
import org.pulsewright.numerics.Work;

/**
 * Follows kets, which cost d numbers each where a density matrix costs d². Decoherence enters as an
 * estimate, by its {@link Exposure}. Each round of blocks is a job, and within it each batch of
 * kets.
 */
final class KetObjective extends Objective {
  /** Kets are batched up to about this many doubles in all blocks. */
  private static final int BATCH_DOUBLES = 2048;

  private final TrackedStates states;

  /** Whether J follows each ket by itself, as for {@code d+1}, rather than all matrix units. */
  private final boolean oneByOne;

  private final double[] inputs;
  private final KetScore score;
  private final int kets;
  private final Blocks blocks;
  private final int batch;
  private final int batches;
  private final double survival;
  private final Pool<Workspace> pool;

  KetObjective(Problem problem, Errors errors, int substeps, Work work) {
    super(problem, errors, substeps, work);
    boolean sampled = errors instanceof Errors.Samples;
    states = sampled ? TrackedStates.all(problem) : TrackedStates.of(problem);
    Target target = problem.target();
    int k = target.kets();
    oneByOne =
        !sampled && k > 1 && problem.settings().gateStates() == Settings.GateStates.D_PLUS_ONE;
    kets = oneByOne ? k + 1 : k;
    inputs = KetBatch.plain(followed(target.inputs(problem.sites())));
    score = new KetScore(followed(target.outputs(problem.sites())));
    blocks = Blocks.of(problem, errors, inputs.length);
    batch = batch(kets, (double) inputs.length / kets * blocks.count());
    batches = (kets + batch - 1) / batch;
    // A fidelity over states loses k / (k + 1) of what the process fidelity does.
    double felt = sampled || oneByOne ? k / (k + 1.0) : 1;
    survival = k == 1 ? 1 : Math.exp(-felt * Exposure.ofGate(problem));
    Generator generator = new Generator(problem, Space.KETS);
    pool = new Pool<>(() -> new Workspace(generator));
  }

  private static int batch(int kets, double doublesPerKet) {
    int batch = Math.min(kets, Kernels.lanes());
    while (batch < kets && 2 * batch * doublesPerKet <= BATCH_DOUBLES) {
      batch = Math.min(kets, 2 * batch);
    }
    return batch;
  }

  /** The kets of the target and, for {@code d+1}, their even superposition. */
  private Matrix followed(Matrix columns) {
    if (!oneByOne) {
      return columns;
    }
    int k = columns.columns();
    double[] mixing = new double[2 * k * (k + 1)];
    for (int i = 0; i < k; i++) {
      mixing[2 * (i * (k + 1) + i)] = 1;
      mixing[2 * (i * (k + 1) + k)] = 1 / Math.sqrt(k);
    }
    return columns.times(Matrix.of(k, k + 1, mixing));
  }

  @Override
  double[] run(Drive drive, double @Nullable [] gradient) {
    double[] values = new double[values()];
    share(
        blocks.rounds(),
        work,
        gradient,
        (round, part) -> pool.lend(space -> space.run(drive, round, values, part)));
    return values;
  }

  private final class Workspace {
    private final Work roundWork = within(work, blocks.rounds());
    private final Propagator[] propagators = new Propagator[batches];
    private final KetBatch[] moves = new KetBatch[batches];
    private final double[][] last = new double[blocks.count()][inputs.length];
    private final double[][] derivative = new double[blocks.count()][inputs.length];
    private @Nullable Exposure exposure;

    Workspace(Generator generator) {
      double tape = tapeBytes(batches * Math.min(blocks.rounds(), work.threads()));
      for (int index = 0; index < batches; index++) {
        Frame frame = Frame.of(generator, blocks, batch, within(roundWork, batches));
        Schedule schedule = Schedule.of(frame, substeps);
        if (kets == 1 && !problem.jumps().isEmpty()) {
          exposure = new Exposure(frame, 1.0 / blocks.rounds());
          schedule = schedule.then(exposure);
        }
        propagators[index] = new Propagator(frame, schedule, tape);
        moves[index] = new KetBatch(frame, index * batch, kets);
        for (int block = 0; block < blocks.seeded(); block++) {
          moves[index].write(inputs, propagators[index].input(), block);
        }
      }
    }

    void run(Drive drive, int round, double[] values, double @Nullable [] gradient) {
      roundWork.forEach(batches, index -> forward(drive, round, index, gradient != null));
      if (gradient != null) {
        Arrays.stream(derivative).forEach(block -> Arrays.fill(block, 0));
      }
      score(round, values, gradient != null);
      if (gradient != null) {
        share(
            batches,
            roundWork,
            gradient,
            (index, part) -> backward(drive, index, Objects.requireNonNull(part)));
      }
    }

    private void forward(Drive drive, int round, int index, boolean forGradient) {
      propagators[index].beginRound(round);
      double[] tensor = propagators[index].forward(drive, forGradient);
      for (int block = 0; block < blocks.count(); block++) {
        moves[index].read(tensor, block, last[block]);
      }
    }

    private void score(int round, double[] values, boolean forGradient) {
      double loss = exposure == null ? 0 : exposure.loss();
      if (errors instanceof Errors.Expansion expansion) {
        int together = oneByOne ? 1 : kets;
        values[0] = -loss;
        for (int first = 0; first < kets; first += together) {
          double weight = survival * (oneByOne ? states.weight(first) : 1);
          values[0] +=
              score.expansion(
                  expansion.score(),
                  first,
                  together,
                  weight,
                  last,
                  forGradient ? derivative : null);
        }
        return;
      }
      // The round's loss is shared out so that it counts in the mean as it does in the gradient.
      double each = loss * values.length / blocks.rounds() / blocks.filled(round);
      for (int block = 0; block < blocks.filled(round); block++) {
        double fidelity =
            score.fidelity(
                last[block], survival / values.length, forGradient ? derivative[block] : null);
        values[blocks.value(round, block)] = survival * fidelity - each;
      }
    }

    private void backward(Drive drive, int index, double[] gradient) {
      double[] tensor = propagators[index].derivative();
      Arrays.fill(tensor, 0);
      for (int block = 0; block < blocks.count(); block++) {
        moves[index].write(derivative[block], tensor, block);
      }
      propagators[index].backward(drive, gradient);
    }
  }
}
