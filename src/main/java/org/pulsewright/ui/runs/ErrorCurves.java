package org.pulsewright.ui.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.plots.ConvergencePlots.ErrorHistory;
import org.pulsewright.figures.plots.ConvergencePlots.ErrorPoint;
import org.pulsewright.model.Problem;
import org.pulsewright.ui.workspace.Iterates;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * The estimated errors of each run along its history. During a search they are the live estimates
 * of {@link Budgets}; after it, the pulses that the search passed through fill the gaps.
 */
final class ErrorCurves {
  /** The modelled cost, in seconds, that filling a run's gaps may have. */
  private static final double MOST_COST = 1;

  private static final int MOST_POINTS = 100;
  private static final Comparator<HistoryPoint> IN_ORDER =
      Comparator.comparingInt(HistoryPoint::iteration).thenComparingInt(HistoryPoint::start);

  private record Curve(Problem problem, SortedMap<HistoryPoint, ErrorPoint> points) {}

  private final Workspace workspace;
  private final Budgets budgets;
  private final Latest slot;
  private final Runnable onChange;
  private final Map<Run, Curve> curves = new WeakHashMap<>();

  ErrorCurves(Workspace workspace, Budgets budgets, Runnable onChange) {
    this.workspace = workspace;
    this.budgets = budgets;
    this.onChange = onChange;
    slot = workspace.background().latest();
    budgets.changes().subscribe(this::takeEstimates);
    slot.busyProperty().subscribe((before, now) -> fillGaps());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> fillGaps());
  }

  /** Empty for a run whose search was not watched, such as one read from a folder. */
  Optional<ErrorHistory> of(Run run) {
    Curve curve = curves.get(run);
    if (curve == null
        && !run.isChanging()
        && run.iterates().isEmpty()
        && !slot.busyProperty().get()) {
      return Optional.empty();
    }
    List<ErrorPoint> estimates = curve == null ? List.of() : List.copyOf(curve.points().values());
    return Optional.of(
        new ErrorHistory(
            run.history(), estimates, result(run), !run.problem().errorCouplings().isEmpty()));
  }

  private Optional<ErrorPoint> result(Run run) {
    return budgets
        .sampled(run)
        .flatMap(
            budget ->
                run.best()
                    .flatMap(
                        best ->
                            RunText.latest(run)
                                .map(
                                    end ->
                                        new ErrorPoint(end, 1 - best.fidelity(), budget.total()))));
  }

  private void takeEstimates() {
    for (Run run : workspace.runs().all()) {
      budgets
          .entry(run)
          .filter(
              entry ->
                  entry.shown().changing() && entry.at().isPresent() && entry.budget().isPresent())
          .ifPresent(
              entry ->
                  add(
                      run,
                      entry.shown().problem(),
                      List.of(point(entry.at().orElseThrow(), entry.budget().orElseThrow()))));
    }
    onChange.run();
  }

  private void fillGaps() {
    if (workspace.optimiser().isIdle() && !slot.busyProperty().get()) {
      workspace.runs().all().stream()
          .filter(run -> !run.iterates().isEmpty())
          .findFirst()
          .ifPresentOrElse(this::fill, onChange);
    }
  }

  private void fill(Run run) {
    Problem problem = run.problem();
    List<Iterates.Iterate> iterates = run.iterates().take();
    slot.follow(
        execution -> {
          int affordable =
              (int) Math.min(MOST_POINTS, MOST_COST / ErrorBudget.estimateCost(problem));
          return Iterates.evenly(iterates, affordable).stream()
              .map(one -> point(one.at(), ErrorBudget.estimate(problem, one.pulse(), execution)))
              .toList();
        },
        points -> {
          add(run, problem, points);
          onChange.run();
        });
  }

  /** Live design goes on with its history during a drag, and begins a new one with the next. */
  private void add(Run run, Problem problem, List<ErrorPoint> points) {
    Curve curve = curves.get(run);
    if (curve == null || !curve.problem().equals(problem)) {
      boolean goesOn =
          curve != null
              && !points.isEmpty()
              && IN_ORDER.compare(points.get(0).at(), curve.points().lastKey()) > 0;
      curve =
          new Curve(problem, curve != null && goesOn ? curve.points() : new TreeMap<>(IN_ORDER));
    }
    for (ErrorPoint point : points) {
      curve.points().put(point.at(), point);
    }
    if (!curve.points().isEmpty()) {
      curves.put(run, curve);
    }
  }

  private static ErrorPoint point(HistoryPoint at, ErrorBudget estimate) {
    double infidelity =
        estimate.sum(
            ErrorBudget.Cause.DECOHERENCE, ErrorBudget.Cause.NOMINAL, ErrorBudget.Cause.LEAKAGE);
    return new ErrorPoint(at, infidelity, estimate.total());
  }
}
