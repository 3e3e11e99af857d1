package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.analysis.LineGain;
import org.pulsewright.analysis.PulseSpectrum;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Line;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * The energy spectrum of pulses, with the bandwidth that they need and the one they may have, and
 * the gain of their lines.
 */
public final class SpectrumPlots {
  /** With more controls than this, one curve shows their mean. */
  private static final int MOST_CURVES = 4;

  /** The frequency axis reaches this many times the bandwidth, if the slices do. */
  private static final double REACH = 3;

  /** The density axis reaches down to this share of the peak. */
  private static final double DEPTH = 1e-6;

  /** An axis up to 3000 MHz reads better than one up to 3 GHz with a bandwidth of 0.2. */
  private static final double UNIT_MARGIN = 2;

  /** The gain's axis reaches this far below its peak, in dB, and at least the next. */
  private static final double GAIN_DEPTH = 40;

  private static final double LEAST_GAIN_DEPTH = 4;

  /** A control, or the two that pass through a complex line as x + iy. */
  private record Signal(int control, OptionalInt quadrature) {
    IntStream controls() {
      return IntStream.concat(IntStream.of(control), quadrature.stream());
    }
  }

  /** The mean density of some signals of one pulse. */
  private record Curve(String name, int colour, Pulse pulse, List<Signal> signals) {
    /** Without the signals that are off. */
    Curve {
      signals =
          signals.stream()
              .filter(
                  signal ->
                      signal
                          .controls()
                          .mapToObj(pulse::waveform)
                          .flatMapToDouble(Arrays::stream)
                          .anyMatch(u -> u != 0))
              .toList();
    }
  }

  private SpectrumPlots() {}

  /**
   * A curve per control of one pulse, or per pulse of several; and below, the gain of the problem's
   * lines. With a complex line, frequencies have both signs.
   *
   * @param controls indices of those to show, of which any that are off are left out
   * @return nothing where all are off
   */
  public static Optional<Plot> spectrum(
      Problem problem, List<Named<Pulse>> pulses, List<Integer> controls) {
    List<Signal> signals =
        controls.stream().map(control -> signal(problem, control)).distinct().toList();
    List<Curve> curves =
        curves(problem, pulses, signals).stream()
            .filter(curve -> !curve.signals().isEmpty())
            .toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    double needed =
        curves.stream()
            .flatMapToDouble(
                curve ->
                    curve.signals().stream()
                        .flatMapToInt(Signal::controls)
                        .mapToDouble(
                            control ->
                                PulseSpectrum.of(curve.pulse(), control).occupiedBandwidth()))
            .max()
            .orElseThrow();
    double allowed = problem.shaping().bandwidth();
    double marked = Double.isFinite(allowed) ? allowed : needed;
    double nyquist = Math.PI / pulses.get(0).value().grid().step();
    double reach = Math.min(nyquist, REACH * Math.max(needed, marked));
    Unit unit = Unit.suiting(Unit.Kind.FREQUENCY, reach / UNIT_MARGIN);
    boolean signed = signals.stream().anyMatch(signal -> signal.quadrature().isPresent());
    double end = unit.fromInternal(reach);
    Axis x = Axis.linear("Frequency", unit.symbol()).between(signed ? -end : 0, end);

    List<Mark> marks = new ArrayList<>();
    curves.forEach(curve -> marks.add(density(curve, signed, x, unit)));
    if (marked <= reach) {
      marks.add(
          Mark.Rule.atX(
              unit.fromInternal(marked), Double.isFinite(allowed) ? "bandwidth" : "99 %"));
      if (signed) {
        marks.add(Mark.Rule.atX(-unit.fromInternal(marked), ""));
      }
    }
    // Stacked subplots have room only for short names.
    List<Plot.Subplot> subplots =
        gains(problem, controls, x, unit)
            .map(
                gain ->
                    List.of(
                        new Plot.Subplot(Axis.log("Energy", "1/" + unit.symbol()), marks), gain))
            .orElse(
                List.of(
                    new Plot.Subplot(Axis.log("Share of energy", "per " + unit.symbol()), marks)));
    boolean mean = curves.stream().anyMatch(curve -> curve.signals().size() > 1);
    return Optional.of(new Plot("Spectrum", note(needed, allowed, mean, unit), x, subplots));
  }

  private static Signal signal(Problem problem, int control) {
    return problem
        .lineOf(control)
        .filter(line -> line.response().isComplex())
        .map(
            line -> {
              int pair =
                  Math.max(line.controls().indexOf(control), line.quadratures().indexOf(control));
              return new Signal(
                  line.controls().get(pair), OptionalInt.of(line.quadratures().get(pair)));
            })
        .orElse(new Signal(control, OptionalInt.empty()));
  }

  private static List<Curve> curves(
      Problem problem, List<Named<Pulse>> pulses, List<Signal> signals) {
    if (pulses.size() > 1 || signals.size() > MOST_CURVES) {
      return pulses.stream()
          .map(pulse -> new Curve(pulse.name(), pulse.colour(), pulse.value(), signals))
          .toList();
    }
    List<Curve> curves = new ArrayList<>();
    for (Signal signal : signals) {
      String name =
          signal
              .controls()
              .mapToObj(control -> problem.controls().get(control).name())
              .collect(Collectors.joining(" + i·"));
      curves.add(new Curve(name, curves.size(), pulses.get(0).value(), List.of(signal)));
    }
    return curves;
  }

  private static Series density(Curve curve, boolean signed, Axis x, Unit unit) {
    PulseSpectrum any = PulseSpectrum.of(curve.pulse(), 0);
    double[] frequencies = signed ? any.signedFrequencies() : any.frequencies();
    double[] mean = new double[frequencies.length];
    for (Signal signal : curve.signals()) {
      PulseSpectrum spectrum = PulseSpectrum.of(curve.pulse(), signal.control());
      double[] quadrature =
          signal.quadrature().stream()
              .mapToObj(curve.pulse()::waveform)
              .findAny()
              .orElse(new double[0]);
      double[] density = signed ? spectrum.signedDensity(quadrature) : spectrum.density();
      Arrays.setAll(mean, k -> mean[k] + unit.toInternal(density[k]) / curve.signals().size());
    }
    int[] shown = within(x, frequencies, unit);
    double floor = DEPTH * Arrays.stream(shown).mapToDouble(k -> mean[k]).max().orElseThrow();
    return Series.line(
        curve.name(),
        curve.colour(),
        Arrays.stream(shown).mapToDouble(k -> unit.fromInternal(frequencies[k])).toArray(),
        Arrays.stream(shown).mapToDouble(k -> Math.max(floor, mean[k])).toArray());
  }

  /** The gain of each line that carries one of the controls, if any does. */
  private static Optional<Plot.Subplot> gains(
      Problem problem, List<Integer> controls, Axis x, Unit unit) {
    List<Mark> marks = new ArrayList<>();
    for (int index = 0; index < problem.lines().size(); index++) {
      Line line = problem.lines().get(index);
      if (controls.stream().anyMatch(line::carries)) {
        LineGain gain = LineGain.of(line.response(), problem.endTime(), unit.toInternal(x.max()));
        int[] shown = within(x, gain.frequencies(), unit);
        double peak = Math.max(Double.MIN_NORMAL, Arrays.stream(gain.gains()).max().orElseThrow());
        marks.add(
            Series.line(
                    problem.lines().size() == 1 ? "line" : "line " + (index + 1),
                    Palette.NEUTRAL,
                    Arrays.stream(shown)
                        .mapToDouble(k -> unit.fromInternal(gain.frequencies()[k]))
                        .toArray(),
                    Arrays.stream(shown)
                        .mapToDouble(
                            k -> Math.max(decibels(peak) - GAIN_DEPTH, decibels(gain.gains()[k])))
                        .toArray())
                .dashed(Series.Dash.number(marks.size())));
      }
    }
    if (marks.isEmpty()) {
      return Optional.empty();
    }
    var extent = marks.stream().flatMapToDouble(Mark::extentY).summaryStatistics();
    double depth = Math.max(LEAST_GAIN_DEPTH, extent.getMax() - extent.getMin());
    return Optional.of(
        new Plot.Subplot(
            Axis.linear("Gain", "dB")
                .between(extent.getMax() - 1.1 * depth, extent.getMax() + 0.1 * depth),
            marks));
  }

  private static double decibels(double gain) {
    return 20 * Math.log10(gain);
  }

  /** The indices of the frequencies that an axis holds. */
  private static int[] within(Axis x, double[] frequencies, Unit unit) {
    return IntStream.range(0, frequencies.length)
        .filter(
            k ->
                x.min() <= unit.fromInternal(frequencies[k])
                    && unit.fromInternal(frequencies[k]) <= x.max())
        .toArray();
  }

  private static String note(double needed, double allowed, boolean mean, Unit unit) {
    String below = Numbers.rounded(unit.fromInternal(needed), 3) + " " + unit.symbol();
    String limit = Double.isFinite(allowed) ? "; the bandwidth is " + unit.format(allowed) : "";
    return (mean ? "Mean of the controls. " : "")
        + "99 % of each control lies below "
        + below
        + limit;
  }
}
