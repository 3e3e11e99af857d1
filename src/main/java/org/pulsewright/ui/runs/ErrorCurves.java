package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.WeakHashMap;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.figures.plots.ConvergencePlots.ErrorHistory;
import org.pulsewright.model.Problem;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * The estimated errors of each run along its history. During a search they are the live estimates
 * of {@link Budgets}. After it, the pulses that the search passed through fill the gaps, and all go
 * into the run's history, to be saved with it.
 */
final class ErrorCurves {
  private static final int MOST_POINTS = 40;
  private static final double MOST_SECONDS = 6;

  /** Estimates that are not yet in a run's history. */
  private record Curve(Problem problem, NavigableSet<HistoryPoint> points) {}

  private final Workspace workspace;
  private final Budgets budgets;
  private final RunMetrics metrics;
  private final Latest slot;
  private final Runnable onChange;
  private final Map<Run, Curve> curves = new WeakHashMap<>();
  private Optional<Run> filling = Optional.empty();

  ErrorCurves(Workspace workspace, Budgets budgets, RunMetrics metrics, Runnable onChange) {
    this.workspace = workspace;
    this.budgets = budgets;
    this.metrics = metrics;
    this.onChange = onChange;
    slot = workspace.background().latest();
    budgets.changes().subscribe(this::takeEstimates);
    metrics.changes().subscribe(onChange);
    workspace.runs().all().subscribe(this::fillGaps);
    workspace.live().searchingProperty().subscribe((before, now) -> fillGaps());
    slot.busyProperty().subscribe((before, now) -> fillGaps());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> fillGaps());
  }

  /** Empty for a run that holds no errors along its history, such as one from an older file. */
  Optional<ErrorHistory> of(Run run) {
    Curve curve = curves.get(run);
    List<HistoryPoint> history =
        curve == null ? run.history() : Iterates.merged(run.history(), curve.points());
    boolean awaited =
        run.isChanging() || !run.iterates().isEmpty() || filling.equals(Optional.of(run));
    return awaited || ErrorHistory.hasCurve(history)
        ? Optional.of(
            new ErrorHistory(history, result(run), !run.problem().errorCouplings().isEmpty()))
        : Optional.empty();
  }

  private Optional<PulseErrors> result(Run run) {
    return budgets
        .sampled(run)
        .flatMap(
            budget ->
                metrics
                    .fidelity(run)
                    .map(fidelity -> new PulseErrors(1 - fidelity, budget.total())));
  }

  private void takeEstimates() {
    for (Run run : workspace.runs().all()) {
      budgets.entry(run).ifPresent(entry -> take(run, entry));
    }
    recordSettled();
    onChange.run();
  }

  private void take(Run run, Budgets.Entry entry) {
    if (entry.shown().changing() && entry.at().isPresent() && entry.budget().isPresent()) {
      add(
          run,
          entry.shown().problem(),
          List.of(Iterates.withErrors(entry.at().get(), entry.budget().get())));
    }
  }

  private void fillGaps() {
    if (!slot.busyProperty().get()) {
      filling =
          workspace.runs().all().stream()
              .filter(run -> workspace.optimiser().isIdle() && !run.iterates().isEmpty())
              .findFirst();
      filling.ifPresentOrElse(this::fill, onChange);
    }
  }

  private void fill(Run run) {
    Problem problem = run.problem();
    List<Iterates.Iterate> iterates = Iterates.evenly(run.iterates().take(), MOST_POINTS);
    slot.follow(
        execution -> Iterates.estimate(iterates, problem, MOST_SECONDS, execution),
        points -> {
          if (problem.equals(run.problem())) {
            add(run, problem, points);
            recordSettled();
          }
        });
  }

  private void recordSettled() {
    for (Run run : List.copyOf(curves.keySet())) {
      Curve curve = run.isChanging() ? null : curves.remove(run);
      if (curve != null && curve.problem().equals(run.problem())) {
        run.recordErrors(curve.points());
      }
    }
  }

  /** Live design goes on with its history during a drag, and begins a new one with the next. */
  private void add(Run run, Problem problem, List<HistoryPoint> points) {
    if (points.isEmpty()) {
      return;
    }
    Curve curve = curves.get(run);
    boolean goesOn =
        curve != null
            && (curve.problem().equals(problem)
                || Iterates.IN_ORDER.compare(points.get(0), curve.points().last()) > 0);
    NavigableSet<HistoryPoint> all =
        curve != null && goesOn ? curve.points() : new TreeSet<>(Iterates.IN_ORDER);
    all.addAll(points);
    curves.put(run, new Curve(problem, all));
  }
}
