package org.pulsewright.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.numerics.Layout;

/**
 * Takes blocks through all slices and, for a gradient, their derivative back again. The states that
 * the way back needs are kept on a tape. Where that would not fit, the way is cut into segments
 * that are run again from checkpoints. One thread at a time may call a propagator.
 */
final class Propagator {
  private final Frame frame;
  private final Layout layout;
  private final Factor[] body;
  private final Factor.Needs[] needs;
  private final @Nullable Factor end;
  private final List<Factor> distinct;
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
  Propagator(Frame frame, Schedule schedule, double tapeBytes) {
    this.frame = frame;
    layout = frame.layout();
    body = schedule.body().toArray(Factor[]::new);
    needs = schedule.body().stream().map(Factor::needs).toArray(Factor.Needs[]::new);
    end = schedule.end().orElse(null);
    distinct = schedule.body().stream().distinct().toList();
    slices = frame.generator().problem().grid().slices();
    double keptPerSlice = Math.max(1, IntStream.range(0, body.length).filter(this::keeps).count());
    boolean fits = keptPerSlice * slices * Double.BYTES * layout.size() <= tapeBytes;
    segmentSlices = fits ? slices : (int) Math.ceil(Math.sqrt(slices / keptPerSlice));
    input = layout.allocate();
    scratch = new Buffers(layout);
    tape = new Buffers(layout);
    checkpoints = new Buffers(layout);
  }

  /** The multiply-adds of one slice, roughly. */
  double work() {
    return Arrays.stream(body).mapToDouble(Factor::work).sum();
  }

  /** The initial blocks, for the caller to fill. No propagation changes them. */
  double[] input() {
    return input;
  }

  /** The derivative by the final blocks, for the caller to fill before {@link #backward}. */
  double[] derivative() {
    return scratch.get(2);
  }

  void beginRound(int round) {
    for (Factor factor : distinct) {
      factor.beginRound(round);
    }
  }

  /** Returns the final blocks, which last until the next call. */
  double[] forward(Drive drive, boolean forGradient) {
    if (!forGradient) {
      return advance(drive, 0, slices, input, false);
    }
    double[] state = input;
    for (int segment = 0; segment < lastSegment(); segment++) {
      double[] reached = advance(drive, firstSlice(segment), firstSlice(segment + 1), state, false);
      state = checkpoints.get(segment);
      layout.scale(1, reached, state);
    }
    return advance(drive, firstSlice(lastSegment()), slices, state, true);
  }

  /** The blocks after one slice. Between slices they are true states only if nothing is fused. */
  double[] step(Drive drive, int slice, double[] state) {
    return advance(drive, slice, slice + 1, state, false);
  }

  /** Adds to the gradient, and returns the derivative by the initial blocks. */
  double[] backward(Drive drive, double[] gradient) {
    double[] after = derivative();
    double[] before = scratch.get(3);
    for (int segment = lastSegment(); segment >= 0; segment--) {
      int from = firstSlice(segment);
      int to = firstSlice(segment + 1);
      if (segment < lastSegment()) {
        advance(drive, from, to, segment == 0 ? input : checkpoints.get(segment - 1), true);
      }
      if (to == slices && end != null) {
        end.backward(drive, slices, last, after, before, gradient);
        layout.scale(1, before, after);
      }
      for (int slice = to - 1; slice >= from; slice--) {
        frame.work().checkCancelled();
        for (int i = body.length - 1; i >= 0; i--) {
          int step = (slice - from) * body.length + i;
          double[] state = taped[needs[i] == Factor.Needs.OUTPUT ? step + 1 : step];
          body[i].backward(drive, slice, state, after, before, gradient);
          double[] free = after;
          after = before;
          before = free;
        }
      }
    }
    for (Factor factor : distinct) {
      factor.finish(drive, gradient);
    }
    return after;
  }

  private double[] advance(Drive drive, int from, int to, double[] start, boolean taping) {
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
      frame.work().checkCancelled();
      for (int i = 0; i < body.length; i++) {
        double[] next = taping && keeps(i) ? tape.get(kept++) : besides(state);
        body[i].forward(drive, slice, state, next);
        state = next;
        if (taping) {
          taped[++step] = state;
        }
      }
      frame.work().progress().accept((slice + 1.0) / slices);
    }
    if (to < slices || end == null) {
      return state;
    }
    last = besides(state);
    end.forward(drive, slices, state, last);
    return last;
  }

  /** Whether the state after a factor is needed on the way back. */
  private boolean keeps(int i) {
    return needs[i] == Factor.Needs.OUTPUT
        || needs[i + 1 == body.length ? 0 : i + 1] == Factor.Needs.INPUT;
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
