package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorSource;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.text.Numbers;

/** The plots of where a pulse's error comes from and how it is distributed. */
public final class ErrorPlots {
  /** Below this an error is round-off. */
  private static final double LEAST_ERROR = 1e-15;

  private static final int DIGITS = 3;
  private static final int BINS = 30;

  /** A CDF keeps this many steps at most, which is more than a picture can show. */
  private static final int MOST_STEPS = 2000;

  /** The share of a category's height that its bars fill. */
  private static final double BAR_SHARE = 0.72;

  /** The axis of a budget reaches this far past its longest bar, to leave room for the label. */
  private static final double LABEL_ROOM = 1.3;

  private ErrorPlots() {}

  /** An error that a log axis can show. */
  public static double onLogAxis(double error) {
    return Math.max(LEAST_ERROR, error);
  }

  /** The palette index of a source of error. */
  public static int colour(ErrorSource source) {
    return switch (source) {
      case DECOHERENCE -> 4;
      case PULSE -> 2;
      case UNCERTAINTIES -> 6;
      case NOISE -> 3;
    };
  }

  /**
   * A horizontal bar for each part of each budget. Colours tell sources apart in one, else runs.
   */
  public static Plot budget(List<Named<ErrorBudget>> budgets) {
    List<String> causes =
        budgets.stream()
            .flatMap(budget -> budget.value().parts().stream())
            .sorted(Comparator.comparing(ErrorBudget.Part::cause))
            .map(ErrorBudget.Part::name)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    // Categories count from the bottom, and the first cause belongs at the top.
    Collections.reverse(causes);
    double thickness = BAR_SHARE / Math.max(1, budgets.size());
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < budgets.size(); i++) {
      Named<ErrorBudget> budget = budgets.get(i);
      double offset = BAR_SHARE / 2 - (i + 0.5) * thickness;
      for (ErrorBudget.Part part : budget.value().parts()) {
        double y = causes.indexOf(part.name()) + offset;
        double error = Math.abs(part.error()) < MeanError.ROUND_OFF ? 0 : part.error();
        String label =
            Numbers.rounded(error, budget.value().mean().isPresent() ? DIGITS : DIGITS - 1);
        int colour =
            budgets.size() > 1
                ? budget.colour()
                : ErrorSource.of(part.cause()).map(ErrorPlots::colour).orElse(Palette.NEUTRAL);
        marks.add(new Mark.Bar(y, thickness, error, colour, label));
      }
      if (budgets.size() > 1) {
        marks.add(Mark.Key.of(budget));
      }
    }
    var extent = marks.stream().flatMapToDouble(Mark::extentX).summaryStatistics();
    Axis x =
        Axis.linear("Contribution to the mean error", "")
            .between(
                Math.min(0, LABEL_ROOM * extent.getMin()),
                LABEL_ROOM * Math.max(MeanError.ROUND_OFF, extent.getMax()));
    return Plot.of("Error budget", x, Axis.categories("Cause", causes), marks)
        .withNote(means(budgets, ErrorBudget::text));
  }

  /** The CDF of each distribution over its histogram. */
  public static Plot cdf(List<Named<ErrorDistribution>> distributions) {
    var extent =
        distributions.stream()
            .flatMapToDouble(each -> Arrays.stream(each.value().errors()))
            .map(ErrorPlots::onLogAxis)
            .summaryStatistics();
    // Errors spread over decades, and robust pulses differ from others by factors.
    double low = distributions.isEmpty() ? 1e-3 : extent.getMin() / 1.1;
    double high = distributions.isEmpty() ? 1 : extent.getMax() * 1.1;
    double[] edges =
        IntStream.rangeClosed(0, BINS)
            .mapToDouble(edge -> low * Math.pow(high / low, (double) edge / BINS))
            .toArray();
    List<Series> series = new ArrayList<>();
    boolean lone = distributions.size() == 1;
    for (Named<ErrorDistribution> each : distributions) {
      series.add(stair(lone ? "cumulative" : each.name(), each, low, high));
      series.add(
          Series.bars(
              lone ? "histogram" : each.name(),
              each.colour(),
              edges,
              each.value().histogram(edges)));
    }
    return Plot.of(
            "Error distribution",
            Axis.log("Error", "").between(low, high),
            Axis.linear("Fraction of samples", "").between(0, 1.02),
            series)
        .withNote(means(distributions, each -> MeanError.of(each).text()));
  }

  private static Series stair(
      String name, Named<ErrorDistribution> distribution, double low, double high) {
    double[] sorted = distribution.value().sorted();
    int steps = Math.min(MOST_STEPS, sorted.length);
    double[] edges = new double[steps + 2];
    double[] heights = new double[steps + 1];
    edges[0] = low;
    edges[steps + 1] = high;
    for (int step = 1; step <= steps; step++) {
      int count = (int) ((long) step * sorted.length / steps);
      edges[step] = onLogAxis(sorted[count - 1]);
      heights[step] = (double) count / sorted.length;
    }
    return Series.steps(name, distribution.colour(), edges, heights);
  }

  private static <T> String means(List<Named<T>> runs, Function<T, String> mean) {
    List<String> listed = new ArrayList<>();
    for (Named<T> run : runs) {
      String whose = runs.size() > 1 ? " (" + run.name() + ")" : "";
      listed.add(Plot.unbreakable(mean.apply(run.value()) + whose));
    }
    return listed.isEmpty() ? "" : "Mean error: " + String.join(", ", listed);
  }
}
