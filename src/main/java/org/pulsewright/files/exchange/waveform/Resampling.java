package org.pulsewright.files.exchange.waveform;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Control;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Brings a pulse to an instrument's sample rate. */
public final class Resampling {

  private static final double WHOLE = 1e-6;
  private static final Pattern PER_SECOND = Pattern.compile("(?i)(?:Sa?/s|SPS)$");

  private Resampling() {}

  /** The time in ns between samples, from a rate (2.4 GS/s, 500 MHz) or from that time itself. */
  public static double parseStep(String text) {
    String plain = PER_SECOND.matcher(Spelling.plain(text)).replaceFirst("Hz");
    if (Spelling.fold(plain).endsWith("hz")) {
      return 1 / Unit.GHZ.fromInternal(Unit.Kind.FREQUENCY.parsePositive(plain));
    }
    if (Spelling.fold(plain).endsWith("s")) {
      return Unit.Kind.TIME.parsePositive(plain);
    }
    throw new InputException(
        "Expected a rate such as \"2.4 GS/s\" or a step such as \"0.5 ns\", but found %s."
            .formatted(Spelling.quote(text)));
  }

  /** The rate of a step in ns, for display. */
  public static String rate(double step) {
    return perSecond(Unit.Kind.FREQUENCY.format(Unit.GHZ.toInternal(1 / step)));
  }

  /** A grid for display: "100 slices in 50 ns, at 2 GS/s". */
  public static String describe(TimeGrid grid) {
    return "%s in %s, at %s"
        .formatted(
            Spelling.count(grid.slices(), "slice"),
            Unit.Kind.TIME.format(grid.duration()),
            rate(grid.step()));
  }

  public static String exactRate(double step) {
    double rate = Unit.GHZ.toInternal(1 / step);
    return perSecond(Unit.suiting(Unit.Kind.FREQUENCY, rate).exact(rate));
  }

  /**
   * Each sample holds the pulse's mean over its time. A pulse that ends within a sample is padded
   * with the idle values to that sample's end, except in its constant controls.
   */
  public static Pulse to(double step, Problem problem, Pulse pulse) {
    double duration = pulse.grid().duration();
    double exact = duration / step;
    int most = Math.min(Limits.SLICES, Limits.AMPLITUDES / pulse.controls());
    if (exact > most || exact < 1 - WHOLE) {
      throw new InputException(
          "A pulse needs from 1 to %s samples, but %s at %s gives %s."
              .formatted(
                  most, Unit.Kind.TIME.format(duration), rate(step), Numbers.rounded(exact, 6)));
    }
    int samples = (int) Math.ceil(exact - WHOLE);
    TimeGrid grid = new TimeGrid(samples - exact < WHOLE ? duration : samples * step, samples);
    return new Pulse(
        grid,
        IntStream.range(0, pulse.controls())
            .mapToObj(
                control ->
                    padded(
                        problem.controls().get(control), pulse.waveform(control), duration, grid))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  private static double[] padded(
      Control control, double[] waveform, double duration, TimeGrid grid) {
    double lasts = control.constant() ? grid.duration() : duration;
    double[] means = Steps.even(lasts, waveform).averaged(grid);
    means[means.length - 1] += control.idle() * (grid.duration() - lasts) / grid.step();
    return means;
  }

  /** The exact fidelity of a pulse on its own grid, whatever the problem's. */
  public static double fidelity(Problem problem, Pulse pulse, ExecutionContext execution) {
    return Evaluation.fidelity(problem.withGrid(pulse.grid()), pulse, execution);
  }

  private static String perSecond(String frequency) {
    return frequency.replace("Hz", "S/s");
  }
}
