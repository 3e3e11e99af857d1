package org.pulsewright.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** The limits that a problem sets on a played waveform, and which of them a pulse breaks. */
public final class PulseLimits {
  /** A pulse read from a file with six digits may pass a limit by this fraction of it. */
  private static final double TOLERANCE = 1e-6;

  private PulseLimits() {}

  /** The least amplitude of a control in each slice, ramp included. */
  public static double[] lower(Problem problem, int control) {
    Control limited = problem.controls().get(control);
    return ramped(problem, limited.idle(), limited.min(), limited.constant());
  }

  /** The greatest amplitude of a control in each slice, ramp included. */
  public static double[] upper(Problem problem, int control) {
    Control limited = problem.controls().get(control);
    return ramped(problem, limited.idle(), limited.max(), limited.constant());
  }

  /** The greatest magnitude of a pair in each slice. With a constant control it takes no ramp. */
  public static double[] upper(Problem problem, Shaping.Pair pair) {
    List<Control> controls = problem.controls();
    return ramped(
        problem,
        0,
        pair.limit(),
        controls.get(pair.inPhase()).constant() || controls.get(pair.quadrature()).constant());
  }

  /** A control's {@link #lower} and {@link #upper} limits, narrowed to that of its pair. */
  public static List<double[]> binding(Problem problem, int control) {
    double[] lower = lower(problem, control);
    double[] upper = upper(problem, control);
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      if (pair.inPhase() == control || pair.quadrature() == control) {
        double[] magnitude = upper(problem, pair);
        Arrays.setAll(lower, k -> Math.max(lower[k], -magnitude[k]));
        Arrays.setAll(upper, k -> Math.min(upper[k], magnitude[k]));
      }
    }
    return List.of(lower, upper);
  }

  /** A sentence for each limit that the pulse breaks. */
  public static List<String> broken(Problem problem, Pulse pulse) {
    List<String> sentences = new ArrayList<>();
    for (int control = 0; control < pulse.controls(); control++) {
      amplitude(problem, pulse, control).ifPresent(sentences::add);
      shape(problem, pulse, control).ifPresent(sentences::add);
      slew(problem, pulse, control).ifPresent(sentences::add);
    }
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      magnitude(problem, pulse, pair).ifPresent(sentences::add);
    }
    return sentences;
  }

  /** Whether a control keeps to all its limits, those that it shares with another included. */
  public static boolean keptBy(Problem problem, Pulse pulse, int control) {
    return amplitude(problem, pulse, control).isEmpty()
        && shape(problem, pulse, control).isEmpty()
        && slew(problem, pulse, control).isEmpty()
        && problem.shaping().pairs().stream()
            .filter(pair -> pair.inPhase() == control || pair.quadrature() == control)
            .allMatch(pair -> magnitude(problem, pulse, pair).isEmpty());
  }

  private static double[] ramped(Problem problem, double idle, double limit, boolean constant) {
    TimeGrid grid = problem.grid();
    double ramp = constant ? 0 : problem.shaping().ramp();
    double[] limits = new double[grid.slices()];
    for (int slice = 0; slice < limits.length; slice++) {
      double fromEnd = grid.centre(Math.min(slice, limits.length - 1 - slice));
      double sine = fromEnd < ramp ? Math.sin(Math.PI / 2 * fromEnd / ramp) : 1;
      limits[slice] = sine == 1 ? limit : idle + (limit - idle) * sine * sine;
    }
    return limits;
  }

  private static Optional<String> amplitude(Problem problem, Pulse pulse, int control) {
    double[] waveform = pulse.waveform(control);
    double[] lower = lower(problem, control);
    double[] upper = upper(problem, control);
    IntToDoubleFunction excess = k -> Math.max(waveform[k] - upper[k], lower[k] - waveform[k]);
    int worst = worstSlice(pulse, excess);
    Control limited = problem.controls().get(control);
    if (excess.applyAsDouble(worst) <= TOLERANCE * limited.limit()) {
      return Optional.empty();
    }
    DisplayUnits units = DisplayUnits.of(problem);
    boolean above = waveform[worst] > upper[worst];
    double bound = above ? upper[worst] : lower[worst];
    return Optional.of(
        String.format(
            "%s is %s at %s, %s %s of %s.",
            limited.name(),
            units.format(limited, waveform[worst]),
            units.time().format(pulse.grid().start(worst)),
            above ? "above" : "below",
            bound == (above ? limited.max() : limited.min()) ? "its limit" : "the ramp's limit",
            units.format(limited, bound)));
  }

  /** A sentence if a control breaks its slew. */
  public static Optional<String> slew(Problem problem, Pulse pulse, int control) {
    Control limited = problem.controls().get(control);
    int slices = pulse.grid().slices();
    IntToDoubleFunction at = k -> k < 0 || k == slices ? limited.idle() : pulse.at(control, k);
    IntToDoubleFunction step = k -> Math.abs(at.applyAsDouble(k) - at.applyAsDouble(k - 1));
    int worst = worstSlice(pulse, step);
    worst = step.applyAsDouble(slices) > step.applyAsDouble(worst) ? slices : worst;
    double allowed = limited.largestStep(pulse.grid());
    if (step.applyAsDouble(worst)
        <= allowed + TOLERANCE * Math.max(allowed, Math.abs(at.applyAsDouble(worst)))) {
      return Optional.empty();
    }
    DisplayUnits units = DisplayUnits.of(problem);
    return Optional.of(
        "%s steps by %s at %s, where its slew allows %s."
            .formatted(
                limited.name(),
                units.format(limited, step.applyAsDouble(worst)),
                units.time().format(pulse.grid().start(worst)),
                units.format(limited, allowed)));
  }

  private static Optional<String> shape(Problem problem, Pulse pulse, int control) {
    return problem.controls().get(control).constant()
        ? constancy(problem, pulse, control)
        : bandwidth(problem, pulse, control);
  }

  private static Optional<String> constancy(Problem problem, Pulse pulse, int control) {
    Control constant = problem.controls().get(control);
    DoubleSummaryStatistics range = Arrays.stream(pulse.waveform(control)).summaryStatistics();
    if (range.getMax() - range.getMin() <= TOLERANCE * constant.limit()) {
      return Optional.empty();
    }
    DisplayUnits units = DisplayUnits.of(problem);
    return Optional.of(
        "%s is a constant control, but varies from %s to %s."
            .formatted(
                constant.name(),
                units.format(constant, range.getMin()),
                units.format(constant, range.getMax())));
  }

  private static Optional<String> bandwidth(Problem problem, Pulse pulse, int control) {
    double bandwidth = problem.shaping().bandwidth();
    double share = PulseSpectrum.of(pulse, control).shareBelow(bandwidth);
    if (share >= PulseSpectrum.REQUIRED_SHARE) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            "%s has %s %% of its energy above the bandwidth of %s, where 1 %% is allowed.",
            problem.controls().get(control).name(),
            Numbers.rounded(100 * (1 - share), 3),
            Unit.Kind.FREQUENCY.format(bandwidth)));
  }

  private static Optional<String> magnitude(Problem problem, Pulse pulse, Shaping.Pair pair) {
    IntToDoubleFunction magnitude =
        k -> Math.hypot(pulse.at(pair.inPhase(), k), pulse.at(pair.quadrature(), k));
    double[] upper = upper(problem, pair);
    IntToDoubleFunction excess = k -> magnitude.applyAsDouble(k) - upper[k];
    int worst = worstSlice(pulse, excess);
    if (excess.applyAsDouble(worst) <= TOLERANCE * pair.limit()) {
      return Optional.empty();
    }
    DisplayUnits units = DisplayUnits.of(problem);
    return Optional.of(
        String.format(
            "%s and %s have a magnitude of %s at %s, above %s of %s.",
            problem.controls().get(pair.inPhase()).name(),
            problem.controls().get(pair.quadrature()).name(),
            units.format(problem.controls().get(pair.inPhase()), magnitude.applyAsDouble(worst)),
            units.time().format(pulse.grid().start(worst)),
            upper[worst] == pair.limit() ? "their limit" : "the ramp's limit",
            units.format(problem.controls().get(pair.inPhase()), upper[worst])));
  }

  private static int worstSlice(Pulse pulse, IntToDoubleFunction badness) {
    return IntStream.range(0, pulse.grid().slices())
        .reduce((a, b) -> badness.applyAsDouble(b) > badness.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }
}
