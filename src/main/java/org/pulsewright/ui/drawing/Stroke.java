package org.pulsewright.ui.drawing;

import java.util.Optional;
import org.pulsewright.design.constraints.PulseEdits;
import org.pulsewright.design.constraints.PulseEdits.Span;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.runs.PulsePane.Touch;

/** One mouse drag on the pulse plot, and the pulse that it has produced so far. */
final class Stroke {
  /** The smoothing brush reaches this fraction of the slices to either side. */
  private static final double BRUSH = 0.03;

  /** Scaling follows the pointer from a slice of at least this fraction of the control's reach. */
  private static final double LEAST_HANDLE = 0.1;

  private final Problem problem;
  private final PulseEdits edits;
  private final Pulse before;
  private final int control;
  private final Touch press;
  private final int pressedSlice;
  private final Optional<Span> grabbed;
  private Pulse pulse;
  private Touch last;

  /** The selection counts only where the press falls within it. */
  Stroke(Problem problem, Pulse before, int control, Optional<Span> selection, Touch press) {
    this.problem = problem;
    this.edits = new PulseEdits(problem);
    this.before = before;
    this.control = control;
    this.press = press;
    this.pressedSlice = edits.sliceAt(press.time());
    this.grabbed =
        selection.filter(span -> span.control() == control && span.contains(pressedSlice));
    this.pulse = before;
    this.last = press;
  }

  Optional<Span> grabbed() {
    return grabbed;
  }

  /** The slices between the press and a touch. */
  Span spanTo(Touch touch) {
    return Span.between(control, pressedSlice, edits.sliceAt(touch.time()));
  }

  /** Extends the drag to a pointer position. */
  void extend(Tool tool, Touch touch) {
    double rise = touch.amplitude() - press.amplitude();
    int from = edits.sliceAt(last.time());
    int to = edits.sliceAt(touch.time());
    pulse =
        switch (tool) {
          case DRAW -> edits.draw(pulse, control, from, last.amplitude(), to, touch.amplitude());
          case DRAG -> edits.shift(before, grabbed.orElse(spanTo(press)), rise);
          case SCALE -> scaled(Math.max(0, 1 + rise / handle()));
          case SMOOTH -> edits.smooth(pulse, grabbed.orElse(brush(from, to)));
          case SELECT -> before;
        };
    last = touch;
  }

  boolean hasChanged() {
    return !pulse.equals(before);
  }

  /** The pulse so far, within the problem's constraints. */
  Pulse result() {
    return PulseParameterization.playable(problem, pulse);
  }

  private Pulse scaled(double factor) {
    Span span = grabbed.orElse(edits.whole(control));
    Pulse scaled = before;
    for (int other = 0; other < before.controls(); other++) {
      if (other == control || (press.shiftDown() && problem.isLinearIn(other))) {
        scaled = edits.scale(scaled, new Span(other, span.first(), span.last()), factor);
      }
    }
    return scaled;
  }

  /** The rise of the pointer that doubles the waveform's distance from idle. */
  private double handle() {
    Control scaled = problem.controls().get(control);
    double idle = scaled.idle();
    double reach =
        Math.max(
            Double.MIN_NORMAL,
            Math.max(scaled.shown(scaled.max()) - idle, idle - scaled.shown(scaled.min())));
    double under = before.at(control, pressedSlice) - idle;
    return Math.abs(under) >= LEAST_HANDLE * reach
        ? under
        : Math.copySign(reach / 2, press.amplitude() - idle);
  }

  private Span brush(int from, int to) {
    int slices = problem.grid().slices();
    int reach = (int) Math.ceil(BRUSH * slices);
    return new Span(
        control,
        Math.max(0, Math.min(from, to) - reach),
        Math.min(slices - 1, Math.max(from, to) + reach));
  }
}
