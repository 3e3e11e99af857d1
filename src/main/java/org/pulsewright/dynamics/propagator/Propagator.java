package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * Takes blocks through all slices and, for a gradient, their derivative back again. The states that
 * the way back needs are kept on a tape. Where that would not fit, the way is cut into segments
 * that are run again from checkpoints. One thread at a time may call a propagator.
 */
public final class Propagator {
  private final PropagationContext context;
  private final TensorLayout layout;
  private final SliceFactor[] body;
  private final SliceFactor.Needs[] needs;
  private final @Nullable SliceFactor end;
  private final List<SliceFactor> distinct;
  private final int slices;
  private final int segmentSlices;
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
  public Propagator(PropagationContext context, TrotterSequence schedule, double tapeBytes) {
    this.context = context;
    layout = context.layout();
    body = schedule.body().toArray(SliceFactor[]::new);
    needs = schedule.body().stream().map(SliceFactor::needs).toArray(SliceFactor.Needs[]::new);
    end = schedule.end().orElse(null);
    distinct = schedule.body().stream().distinct().toList();
    slices = context.generator().problem().grid().slices();
    double keptPerSlice = Math.max(1, IntStream.range(0, body.length).filter(this::keeps).count());
    boolean fits = keptPerSlice * slices * Double.BYTES * layout.size() <= tapeBytes;
    segmentSlices = fits ? slices : (int) Math.ceil(Math.sqrt(slices / keptPerSlice));
    input = layout.allocate();
    scratch = new Buffers(layout);
    tape = new Buffers(layout);
    checkpoints = new Buffers(layout);
  }

  /** The multiply-adds of one slice, roughly. */
  public double multiplyAdds() {
    return Arrays.stream(body).mapToDouble(SliceFactor::multiplyAdds).sum();
  }

  /** The initial blocks, for the caller to fill. No propagation changes them. */
  public double[] input() {
    return input;
  }

  /** The derivative by the final blocks, for the caller to fill before {@link #backward}. */
  public double[] derivative() {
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
      return advance(coefficients, 0, slices, input, false);
    }
    double[] state = input;
    for (int segment = 0; segment < lastSegment(); segment++) {
      double[] reached =
          advance(coefficients, firstSlice(segment), firstSlice(segment + 1), state, false);
      state = checkpoints.get(segment);
      layout.scale(1, reached, state);
    }
    return advance(coefficients, firstSlice(lastSegment()), slices, state, true);
  }

  /** The blocks after one slice. Between slices they are true states only if nothing is fused. */
  public double[] step(Coefficients coefficients, int slice, double[] state) {
    return advance(coefficients, slice, slice + 1, state, false);
  }

  /** Adds to the gradient, and returns the derivative by the initial blocks. */
  public double[] backward(Coefficients coefficients, double[] gradient) {
    double[] after = derivative();
    double[] before = scratch.get(3);
    for (int segment = lastSegment(); segment >= 0; segment--) {
      int from = firstSlice(segment);
      int to = firstSlice(segment + 1);
      if (segment < lastSegment()) {
        advance(coefficients, from, to, segment == 0 ? input : checkpoints.get(segment - 1), true);
      }
      if (to == slices && end != null) {
        end.backward(coefficients, slices, last, after, before, gradient);
        layout.scale(1, before, after);
      }
      for (int slice = to - 1; slice >= from; slice--) {
        context.execution().checkCancelled();
        for (int i = body.length - 1; i >= 0; i--) {
          int step = (slice - from) * body.length + i;
          double[] state = taped[needs[i] == SliceFactor.Needs.OUTPUT ? step + 1 : step];
          body[i].backward(coefficients, slice, state, after, before, gradient);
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
        taped = new double[Math.multiplyExact(segmentSlices, body.length) + 1][];
      }
      taped[0] = start;
    }
    double[] state = start;
    int step = 0;
    int kept = 0;
    for (int slice = from; slice < to; slice++) {
      context.execution().checkCancelled();
      for (int i = 0; i < body.length; i++) {
        double[] next = taping && keeps(i) ? tape.get(kept++) : besides(state);
        body[i].forward(coefficients, slice, state, next);
        state = next;
        if (taping) {
          taped[++step] = state;
        }
      }
      context.execution().progress().accept((slice + 1.0) / slices);
    }
    if (to < slices || end == null) {
      return state;
    }
    last = besides(state);
    end.forward(coefficients, slices, state, last);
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
    return (slices - 1) / segmentSlices;
  }

  private int firstSlice(int segment) {
    return Math.min(slices, segment * segmentSlices);
  }
}
