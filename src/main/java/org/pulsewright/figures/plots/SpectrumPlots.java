package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseSpectrum;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** The energy spectrum of pulses, with the bandwidth that they need and the one they may have. */
public final class SpectrumPlots {
  /** With more controls than this, one line shows their mean. */
  private static final int MOST_LINES = 4;

  /** The frequency axis reaches this many times the bandwidth, if the slices do. */
  private static final double REACH = 3;

  /** The density axis reaches down to this share of the peak. */
  private static final double DEPTH = 1e-6;

  /** An axis up to 3000 MHz reads better than one up to 3 GHz with a bandwidth of 0.2. */
  private static final double UNIT_MARGIN = 2;

  /** A line of the plot: the mean density of some controls of one pulse. */
  private record Line(String name, int colour, List<PulseSpectrum> spectra) {}

  private SpectrumPlots() {}

  /**
   * A line per control of one pulse, or a line per pulse of several.
   *
   * @param controls indices of those to show, of which any that are off are left out
   * @return nothing where all are off
   */
  public static Optional<Plot> spectrum(
      Problem problem, List<Named<Pulse>> pulses, List<Integer> controls) {
    List<Line> lines =
        lines(problem, pulses, controls).stream()
            .filter(line -> !line.spectra().isEmpty())
            .toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    double needed =
        lines.stream()
            .flatMap(line -> line.spectra().stream())
            .mapToDouble(PulseSpectrum::occupiedBandwidth)
            .max()
            .orElseThrow();
    double allowed = problem.shaping().bandwidth();
    double marked = Double.isFinite(allowed) ? allowed : needed;
    double nyquist = Math.PI / pulses.get(0).value().grid().step();
    double reach = Math.min(nyquist, REACH * Math.max(needed, marked));
    Unit unit = Unit.suiting(Unit.Kind.FREQUENCY, reach / UNIT_MARGIN);
    List<Mark> marks = new ArrayList<>();
    lines.forEach(line -> marks.add(curve(line, reach, unit)));
    if (marked <= reach) {
      marks.add(
          Mark.Rule.atX(
              unit.fromInternal(marked), Double.isFinite(allowed) ? "bandwidth" : "99 %"));
    }
    double end = unit.fromInternal(reach);
    Axis x = Axis.linear("Frequency", unit.symbol()).between(0, end);
    Axis y = Axis.log("Share of energy", "per " + unit.symbol());
    boolean mean = lines.stream().anyMatch(line -> line.spectra().size() > 1);
    return Optional.of(
        Plot.of("Spectrum", x, y, marks).withNote(note(needed, allowed, mean, unit)));
  }

  private static List<Line> lines(
      Problem problem, List<Named<Pulse>> pulses, List<Integer> controls) {
    if (pulses.size() > 1 || controls.size() > MOST_LINES) {
      return pulses.stream()
          .map(pulse -> new Line(pulse.name(), pulse.colour(), spectra(pulse.value(), controls)))
          .toList();
    }
    Pulse only = pulses.get(0).value();
    return IntStream.range(0, controls.size())
        .mapToObj(
            i ->
                new Line(
                    problem.controls().get(controls.get(i)).name(),
                    i,
                    spectra(only, List.of(controls.get(i)))))
        .toList();
  }

  private static List<PulseSpectrum> spectra(Pulse pulse, List<Integer> controls) {
    return controls.stream()
        .filter(control -> Arrays.stream(pulse.waveform(control)).anyMatch(u -> u != 0))
        .map(control -> PulseSpectrum.of(pulse, control))
        .toList();
  }

  private static Series curve(Line line, double reach, Unit unit) {
    double[] x =
        Arrays.stream(line.spectra().get(0).frequencies())
            .filter(frequency -> frequency <= reach)
            .map(unit::fromInternal)
            .toArray();
    double[] y = new double[x.length];
    for (PulseSpectrum spectrum : line.spectra()) {
      double[] density = spectrum.density();
      Arrays.setAll(y, k -> y[k] + unit.toInternal(density[k]) / line.spectra().size());
    }
    double floor = DEPTH * Arrays.stream(y).max().orElseThrow();
    Arrays.setAll(y, k -> Math.max(floor, y[k]));
    return Series.line(line.name(), line.colour(), x, y);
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
