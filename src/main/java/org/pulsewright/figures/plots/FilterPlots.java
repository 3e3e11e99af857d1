package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsewright.analysis.noise.FilterFunction;
import org.pulsewright.analysis.noise.NoiseResponse;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** Filter functions over the spectrum of their noise, and the error that each frequency causes. */
public final class FilterPlots {
  /** The vertical axis reaches this far below the highest value. */
  private static final double DEPTH = 1e-6;

  private static final double HEADROOM = 3;
  private static final int DIGITS = 3;

  private FilterPlots() {}

  /** The names of the noises, the one that costs any run most first. */
  public static List<String> byHarm(List<Named<List<NoiseResponse>>> runs) {
    return runs.stream()
        .flatMap(run -> run.value().stream())
        .sorted(Comparator.comparingDouble(response -> -response.error()))
        .map(response -> response.filter().noise().name())
        .distinct()
        .toList();
  }

  /**
   * The filter function F of each run that has a noise, on log-log axes, over the spectrum S of the
   * last one's, which is scaled to fit.
   *
   * @param withHarm whether to add, below, the error per decade: σ² S F ω ln 10, whose area is the
   *     error
   */
  public static Plot filter(List<Named<List<NoiseResponse>>> all, String noise, boolean withHarm) {
    List<Named<NoiseResponse>> runs = new ArrayList<>();
    for (Named<List<NoiseResponse>> run : all) {
      run.value().stream()
          .filter(response -> response.filter().noise().name().equals(noise))
          .forEach(response -> runs.add(new Named<>(run.name(), run.colour(), response)));
    }
    FilterFunction last = runs.get(runs.size() - 1).value().filter();
    Unit unit =
        Unit.suiting(Unit.Kind.FREQUENCY, last.frequencies()[last.frequencies().length - 1] / 10);
    double peak =
        runs.stream()
            .flatMapToDouble(run -> Arrays.stream(run.value().filter().values()))
            .map(Math::abs)
            .max()
            .orElseThrow();
    double top = HEADROOM * (peak > 0 ? peak : 1);
    List<Mark> filters = new ArrayList<>(List.of(spectrum(last, unit, top)));
    List<Mark> harms = new ArrayList<>();
    for (Named<NoiseResponse> run : runs) {
      FilterFunction filter = run.value().filter();
      String name = runs.size() == 1 ? "filter function" : run.name();
      double[] x = frequencies(filter, unit);
      double[] y =
          Arrays.stream(filter.values()).map(value -> Math.max(DEPTH * top / 2, value)).toArray();
      filters.add(Series.line(name, run.colour(), x, y));
      harms.add(Series.line(name, run.colour(), x, errorPerDecade(filter)));
    }
    // σ² F is a plain number.
    String yUnit =
        switch (Unit.Kind.of(last.noise().coupling())) {
          case FREQUENCY -> "ns²";
          case TIME -> "1/ns²";
          case FRACTION, PLAIN -> "";
        };
    List<Plot.Subplot> subplots = new ArrayList<>();
    subplots.add(
        new Plot.Subplot(Axis.log("Filter function", yUnit).between(DEPTH * top, top), filters));
    if (withHarm) {
      subplots.add(new Plot.Subplot(Axis.linear("Error per decade", ""), harms));
    }
    DoubleSummaryStatistics range =
        filters.stream().flatMapToDouble(Mark::extentX).summaryStatistics();
    return new Plot(
        "Filter function for " + noise,
        note(noise, runs),
        Axis.log("Frequency", unit.symbol()).between(range.getMin(), range.getMax()),
        subplots);
  }

  private static double[] errorPerDecade(FilterFunction filter) {
    double[] errors = filter.powerDensities();
    Arrays.setAll(
        errors, k -> errors[k] * filter.values()[k] * filter.frequencies()[k] * Math.log(10));
    return errors;
  }

  private static Series spectrum(FilterFunction filter, Unit unit, double top) {
    double[] powers = filter.powerDensities();
    double peak = Arrays.stream(powers).max().orElseThrow();
    double[] y =
        Arrays.stream(powers)
            .map(power -> top * Math.max(DEPTH, peak > 0 ? power / peak : 0))
            .toArray();
    String name =
        peak > 0 ? "noise spectrum (scaled)" : "noise spectrum (beyond these frequencies)";
    return new Series(
        name, Series.Kind.AREA, Palette.NEUTRAL, Series.Dash.SOLID, frequencies(filter, unit), y);
  }

  private static double[] frequencies(FilterFunction filter, Unit unit) {
    return Arrays.stream(filter.frequencies()).map(unit::fromInternal).toArray();
  }

  private static String note(String noise, List<Named<NoiseResponse>> runs) {
    return runs.stream()
        .map(
            run ->
                Plot.unbreakable(
                    Numbers.rounded(run.value().error(), DIGITS)
                        + (runs.size() > 1 ? " (" + run.name() + ")" : "")))
        .collect(Collectors.joining(", ", "Leading-order error from " + noise + ": ", ""));
  }
}
