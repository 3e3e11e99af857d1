package org.pulsewright.files.exchange.codec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** How an imported waveform comes onto a grid of equal slices. */
public enum GridFit {
  /** The file's own duration and, as near as can be, its own slices. */
  KEEP,
  /** The problem's slices, for a waveform of the problem's duration. */
  RESAMPLE,
  /** The problem's slices and duration, with frequencies scaled to keep every rotation angle. */
  STRETCH;

  /** Tables are often printed with six digits, so durations this close are the same. */
  private static final double SAME_DURATION = 2e-5;

  /** Unequal pieces are cut into at most so many slices. */
  private static final int MOST_CUTS = 5000;

  public static boolean same(double duration, double other) {
    return Math.abs(duration - other) <= SAME_DURATION * other;
  }

  /**
   * The pulse that a waveform makes.
   *
   * @param waveforms by index of the control; the other controls are idle
   */
  public static Pulse pulse(Problem problem, Map<Integer, Steps> waveforms, ImportPrompts prompts) {
    double duration = commonDuration(waveforms.values());
    TimeGrid wanted = problem.grid();
    boolean sameDuration = same(duration, wanted.duration());
    boolean sameSlices =
        waveforms.values().stream()
            .allMatch(
                waveform -> waveform.count() == wanted.slices() && waveform.fits(wanted.slices()));
    GridFit fit = sameDuration && sameSlices ? RESAMPLE : ask(duration, wanted, prompts);
    TimeGrid grid =
        fit == KEEP
            ? new TimeGrid(
                sameDuration ? wanted.duration() : duration, ownSlices(waveforms.values()))
            : wanted;
    double gain = fit == STRETCH ? duration / grid.duration() : 1;
    if (fit == STRETCH) {
      prompts.note(
          "Stretched from %s to %s, with amplitudes times %s to keep the rotation angles."
              .formatted(time(duration), time(grid.duration()), Numbers.rounded(gain, 6)));
      if (!ControlList.plain(problem).isEmpty()) {
        prompts.note(
            "These are plain numbers, which keep their values: %s."
                .formatted(Spelling.listed(ControlList.plain(problem))));
      }
    }
    if (!waveforms.values().stream().allMatch(waveform -> waveform.fits(grid.slices()))) {
      prompts.note(
          "The file's steps do not line up with the %s, so each slice holds their mean."
              .formatted(Spelling.count(grid.slices(), "slice")));
    }
    double[] amplitudes = new double[problem.controls().size() * grid.slices()];
    Arrays.setAll(amplitudes, i -> problem.controls().get(i / grid.slices()).idle());
    waveforms.forEach(
        (control, waveform) -> {
          double[] means =
              waveform
                  .times(problem.controls().get(control).isPlain() ? 1 : gain)
                  .lasting(grid.duration())
                  .averaged(grid);
          System.arraycopy(means, 0, amplitudes, control * means.length, means.length);
        });
    if (!Arrays.stream(amplitudes).allMatch(Double::isFinite)) {
      throw new InputException("The amplitudes are too large to compute with. Check their unit.");
    }
    return new Pulse(grid, amplitudes);
  }

  private static GridFit ask(double duration, TimeGrid wanted, ImportPrompts prompts) {
    boolean sameDuration = same(duration, wanted.duration());
    String reason =
        sameDuration
            ? "The file's steps are not the problem's slices: resample them, or keep them."
            : "The waveform lasts %s and the problem %s: keep the file's times, or stretch it to the problem's."
                .formatted(time(duration), time(wanted.duration()));
    return prompts.require(
        Question.FIT,
        reason,
        sameDuration ? Keywords.of(RESAMPLE) : "",
        text -> {
          GridFit fit = Keywords.parse(text, values());
          if (fit == RESAMPLE && !sameDuration) {
            throw new InputException("Resampling needs equal durations. " + reason);
          }
          return fit;
        });
  }

  private static double commonDuration(Collection<Steps> waveforms) {
    double duration = waveforms.stream().mapToDouble(Steps::duration).max().orElse(0);
    if (!(duration > 0 && Double.isFinite(duration))) {
      throw new InputException("The waveform must last a finite time above zero.");
    }
    for (Steps waveform : waveforms) {
      if (!same(waveform.duration(), duration)) {
        throw new InputException(
            "All waveforms must be equally long, but one lasts %s and another %s."
                .formatted(time(duration), time(waveform.duration())));
      }
    }
    return duration;
  }

  /** The fewest equal slices that hold every piece exactly. */
  private static int ownSlices(Collection<Steps> waveforms) {
    int pieces = waveforms.stream().mapToInt(Steps::count).max().orElseThrow();
    int most = Math.max(pieces, MOST_CUTS);
    return IntStream.rangeClosed(pieces, most)
        .filter(slices -> waveforms.stream().allMatch(waveform -> waveform.fits(slices)))
        .findFirst()
        .orElse(most);
  }

  private static String time(double ns) {
    return Unit.Kind.TIME.format(ns);
  }
}
