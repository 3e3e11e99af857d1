package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * The memory and time that a problem needs, estimated before anything is allocated.
 *
 * @param blocks the number of Taylor terms
 * @param states the number of states that the objective follows
 * @param bytes the least memory that designing or evaluating needs
 * @param fidelitySeconds the {@link RunTimeModel} of one exact fidelity
 */
public record JobSize(double blocks, double states, double bytes, double fidelitySeconds) {
  private static final double MOST_BLOCKS = 5000;
  private static final double MOST_SECONDS = 7 * 24 * 3600;

  private static final double HEAP_SHARE = 0.85;
  private static final List<String> MEMORY_UNITS = List.of("kB", "MB", "GB", "TB");

  /**
   * A propagation holds its input, two states, the result, two terms of a series and its stencils.
   */
  private static final double WORKING_TENSORS = 8;

  /** Changing the basis holds a few complex matrices. */
  private static final double CONVERSION_TENSORS = 8;

  /** A noise's operators, their means over cells, their convolution and their cotangents. */
  private static final double NOISE_COPIES = 5;

  /** For each step, the oversampled FFT of a noise's spectrum and the headers of small arrays. */
  private static final double NOISE_STEP_DOUBLES = 400;

  /** The search keeps about this many numbers for each amplitude. */
  private static final double SEARCH_COPIES = 80;

  public static JobSize of(Problem problem) {
    double blocks =
        TaylorIndices.count(problem.uncertainties().size(), TaylorWeights.orderOf(problem));
    RobustnessModel nominal = RobustnessModel.Samples.nominal(problem);
    double seconds =
        new RunTimeModel(problem)
            .seconds(Objective.exactSpace(problem, nominal), nominal, Objective.EXACT);
    double doubles = ketDoubles(problem, blocks) + noiseDoubles(problem);
    if (Objective.needsDensities(problem)) {
      double size = StateSpace.DENSITY.size(problem.sites(), problem.sites().all());
      doubles += size * (WORKING_TENSORS * blocks + CONVERSION_TENSORS);
    }
    doubles += SEARCH_COPIES * problem.controls().size() * problem.grid().slices();
    return new JobSize(
        blocks,
        TrackedStates.count(problem.target(), problem.settings().gateStates()),
        Double.BYTES * doubles,
        seconds);
  }

  /** The whole unitary with its checkpoints, and each noise's operator at every step. */
  private static double noiseDoubles(Problem problem) {
    if (problem.noises().isEmpty()) {
      return 0;
    }
    SliceAngles likely = SliceAngles.atLimits(RunTimeModel.withLikelyLimits(problem.closed()));
    return noiseDoubles(problem, Resolution.forNoise(problem, likely));
  }

  static boolean noiseFits(Problem problem, Resolution resolution) {
    return Double.BYTES * noiseDoubles(problem, resolution) <= heap();
  }

  private static double heap() {
    return HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  private static double noiseDoubles(Problem problem, Resolution resolution) {
    double steps = resolution.stepsPerSlice() * problem.span().slices();
    double dimension = problem.sites().dimension();
    double operators = NOISE_COPIES * problem.noises().size() * steps * problem.target().kets();
    return 2 * dimension * (operators + dimension * (2 * WORKING_TENSORS + 3 * Math.sqrt(steps)))
        + NOISE_STEP_DOUBLES * steps;
  }

  /** A gradient on kets, with checkpoints in place of a tape. */
  private static double ketDoubles(Problem problem, double blocks) {
    double size = StateSpace.KETS.size(problem.sites(), problem.sites().all());
    double tensors = 2 * WORKING_TENSORS + 3 * Math.sqrt(problem.grid().slices());
    return size * problem.target().kets() * blocks * tensors;
  }

  /** Throws an {@link InputException} that says what to reduce, unless the job fits in the heap. */
  public static void requireFits(Problem problem) {
    Resolution.of(problem, Objective.EXACT).requireFewSteps(problem);
    JobSize size = of(problem);
    if (size.blocks > MOST_BLOCKS) {
      throw new InputException(
          ("[optimize] order: order %d in %d uncertainties makes %s Taylor terms, and at most %s"
                  + " are followed. Reduce the order or the number of uncertainties.")
              .formatted(
                  TaylorWeights.orderOf(problem),
                  problem.uncertainties().size(),
                  Numbers.rounded(size.blocks, 4),
                  Numbers.fixed(MOST_BLOCKS, 0)));
    }
    double heap = heap();
    if (size.bytes > heap) {
      throw new InputException(
          "This problem needs about %s of memory, and %s are available. Reduce %s."
              .formatted(memory(size.bytes), memory(heap), size.remedies(problem)));
    }
    if (size.fidelitySeconds > MOST_SECONDS) {
      throw new InputException(
          ("One exact fidelity of this problem would take about %s days. Check the units of its"
                  + " strengths and times, or reduce %s.")
              .formatted(Numbers.rounded(size.fidelitySeconds / 86400, 2), size.remedies(problem)));
    }
  }

  /** Bytes for users, such as "12 MB". */
  public static String memory(double bytes) {
    double amount = bytes / 1000;
    int unit = 0;
    for (; amount >= 1000 && unit < MEMORY_UNITS.size() - 1; unit++) {
      amount /= 1000;
    }
    return Numbers.rounded(amount, 2) + " " + MEMORY_UNITS.get(unit);
  }

  private String remedies(Problem problem) {
    List<String> remedies = new ArrayList<>();
    remedies.add("the sites (" + problem.sites().count() + ") or their levels");
    if (blocks > 1) {
      remedies.add("the order (" + TaylorWeights.orderOf(problem) + ")");
    }
    remedies.add("the slices (" + problem.grid().slices() + ")");
    String closed = problem.mixesStates() ? "; or remove decoherence, which squares the size" : "";
    return String.join(", ", remedies) + closed;
  }
}
