package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * Takes blocks forward through all steps and, for a gradient, their cotangent back again by the
 * adjoint. The states that the adjoint needs are stored on a tape. Where that would not fit in
 * memory, segments are run again from checkpoints. One thread at a time may call it.
 */
public final class Propagator {
  private static final double TAPE_SHARE = 0.3;

  private final PropagationContext context;
  private final TensorLayout layout;
  private final SliceFactor[] body;
  private final SliceFactor.Needs[] needs;
  private final @Nullable SliceFactor end;
  private final List<SliceFactor> distinct;
  private final int steps;
  private final int segmentSteps;
  private final double[] input;
  private final Buffers scratch;
  private final Buffers tape;
  private final Buffers checkpoints;

  /** The state before each step of the segment last taped; valid where a factor needs it. */
  private double[][] taped = new double[0][];

  /** The state after the closing factor. */
  private double[] last = new double[0];

  /**
   * @param tapeBytes what the tape may take before checkpoints replace it
   */
  public Propagator(
      PropagationContext context, TrotterSequence sequence, int steps, double tapeBytes) {
    this.context = context;
    layout = context.layout();
    body = sequence.body().toArray(SliceFactor[]::new);
    needs = sequence.body().stream().map(SliceFactor::needs).toArray(SliceFactor.Needs[]::new);
    end = sequence.end().orElse(null);
    distinct = sequence.body().stream().distinct().toList();
    this.steps = steps;
    double keptPerStep = Math.max(1, IntStream.range(0, body.length).filter(this::keeps).count());
    boolean fits = keptPerStep * steps * Double.BYTES * layout.size() <= tapeBytes;
    segmentSteps = fits ? steps : (int) Math.ceil(Math.sqrt(steps / keptPerStep));
    input = layout.allocate();
    scratch = new Buffers(layout);
    tape = new Buffers(layout);
    checkpoints = new Buffers(layout);
  }

  /** What the tapes of all propagators that run at once may take together. */
  public static double tapeBytes() {
    return TAPE_SHARE * Runtime.getRuntime().maxMemory();
  }

  /** The multiply-adds of one step, roughly. */
  public double multiplyAdds() {
    return Arrays.stream(body).mapToDouble(SliceFactor::multiplyAdds).sum();
  }

  /** The initial blocks, for the caller to fill. No propagation changes them. */
  public double[] input() {
    return input;
  }

  /** The cotangent of the final blocks, for the caller to fill before {@link #backward}. */
  public double[] cotangent() {
    return scratch.get(2);
  }

  public void beginRound(int round) {
    for (SliceFactor factor : distinct) {
      factor.beginRound(round);
    }
  }

  /** Returns the final blocks, which last until the next call. */
  public double[] forward(Coefficients coefficients, boolean forGradient) {
    if (!forGradient) {
      return advance(coefficients, 0, steps, input, false);
    }
    double[] state = input;
    for (int segment = 0; segment < lastSegment(); segment++) {
      double[] reached =
          advance(coefficients, firstStep(segment), firstStep(segment + 1), state, false);
      state = checkpoints.get(segment);
      layout.scale(1, reached, state);
    }
    return advance(coefficients, firstStep(lastSegment()), steps, state, true);
  }

  /**
   * The blocks after one step. Between steps they are true states only if no half-steps are joined.
   */
  public double[] step(Coefficients coefficients, int step, double[] state) {
    return advance(coefficients, step, step + 1, state, false);
  }

  /** Adds to the gradient, and returns the cotangent of the initial blocks. */
  public double[] backward(Coefficients coefficients, double[] gradient) {
    double[] after = cotangent();
    double[] before = scratch.get(3);
    for (int segment = lastSegment(); segment >= 0; segment--) {
      int from = firstStep(segment);
      int to = firstStep(segment + 1);
      if (segment < lastSegment()) {
        advance(coefficients, from, to, segment == 0 ? input : checkpoints.get(segment - 1), true);
      }
      if (to == steps && end != null) {
        end.backward(coefficients, steps, last, after, before, gradient);
        layout.scale(1, before, after);
      }
      for (int step = to - 1; step >= from; step--) {
        context.execution().checkCancelled();
        for (int i = body.length - 1; i >= 0; i--) {
          int index = (step - from) * body.length + i;
          double[] state = taped[needs[i] == SliceFactor.Needs.OUTPUT ? index + 1 : index];
          body[i].backward(coefficients, step, state, after, before, gradient);
          double[] free = after;
          after = before;
          before = free;
        }
      }
    }
    for (SliceFactor factor : distinct) {
      factor.finish(coefficients, gradient);
    }
    return after;
  }

  private double[] advance(
      Coefficients coefficients, int from, int to, double[] start, boolean taping) {
    if (taping) {
      if (taped.length == 0) {
        taped = new double[Math.multiplyExact(segmentSteps, body.length) + 1][];
      }
      taped[0] = start;
    }
    double[] state = start;
    int index = 0;
    int kept = 0;
    for (int step = from; step < to; step++) {
      context.execution().checkCancelled();
      for (int i = 0; i < body.length; i++) {
        double[] next = taping && keeps(i) ? tape.get(kept++) : besides(state);
        body[i].forward(coefficients, step, state, next);
        state = next;
        if (taping) {
          taped[++index] = state;
        }
      }
      context.execution().progress().accept((step + 1.0) / steps);
    }
    if (to < steps || end == null) {
      return state;
    }
    last = besides(state);
    end.forward(coefficients, steps, state, last);
    return last;
  }

  /** Whether the state after a factor is needed on the way back. */
  private boolean keeps(int i) {
    return needs[i] == SliceFactor.Needs.OUTPUT
        || needs[i + 1 == body.length ? 0 : i + 1] == SliceFactor.Needs.INPUT;
  }

  private double[] besides(double[] state) {
    return state == scratch.get(0) ? scratch.get(1) : scratch.get(0);
  }

  private int lastSegment() {
    return (steps - 1) / segmentSteps;
  }

  private int firstStep(int segment) {
    return Math.min(steps, segment * segmentSteps);
  }
}
