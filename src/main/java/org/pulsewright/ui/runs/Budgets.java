package org.pulsewright.ui.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/**
 * The mean error of every run, with its budget: the one source of that figure in the window. A
 * pulse gets an estimate at once, and the sampled figure when it has settled and no search is
 * running.
 */
public final class Budgets {
  /** Above these modelled costs, in seconds, nothing is computed until the user asks. */
  private static final double MOST_FOR_ESTIMATE = 60;

  private static final double MOST_FOR_SAMPLING = 200;

  /**
   * What is known of a run at one moment.
   *
   * @param at the last point of its history then
   * @param budget empty where even an estimate would take long, or where it failed
   * @param waits whether the sampled figure is computed only on request
   * @param failure why there is no figure; empty if nothing failed
   */
  public record Entry(
      Shown shown,
      Optional<HistoryPoint> at,
      Optional<ErrorBudget> budget,
      boolean waits,
      String failure) {
    private boolean isFor(Shown now) {
      return shown.pulse().equals(now.pulse()) && shown.problem().equals(now.problem());
    }

    private boolean isSampled() {
      return budget.flatMap(ErrorBudget::mean).isPresent();
    }

    private Entry with(Optional<ErrorBudget> other, boolean waiting, String why) {
      return new Entry(shown, at, other, waiting, why);
    }
  }

  private final Workspace workspace;
  private final Latest estimating;
  private final Latest sampling;
  private final ObservableMap<Run, Entry> entries = FXCollections.observableHashMap();
  private Optional<Entry> underWay = Optional.empty();

  /** Stays true when the window closes and the job gives no answer, which ends the asking. */
  private boolean awaitingEstimate;

  Budgets(Workspace workspace) {
    this.workspace = workspace;
    estimating = workspace.background().latest();
    sampling = workspace.background().latest();
    workspace.runs().revisionProperty().subscribe(revision -> refresh());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> refresh());
    workspace.live().searchingProperty().subscribe((before, now) -> refresh());
  }

  /** Changes whenever a figure does. */
  public Observable changes() {
    return entries;
  }

  /** The slot that samples, for its progress. */
  public Latest slot() {
    return sampling;
  }

  public Optional<Entry> entry(Run run) {
    return Optional.ofNullable(entries.get(run));
  }

  /** The newest budget. That of an earlier pulse serves as an estimate. */
  public Optional<ErrorBudget> of(Run run) {
    return sampled(run)
        .or(
            () ->
                entry(run)
                    .flatMap(Entry::budget)
                    .map(old -> new ErrorBudget(old.parts(), Optional.empty())));
  }

  /** The budget of the present pulse, once it is no estimate. */
  public Optional<ErrorBudget> sampled(Run run) {
    return entry(run)
        .filter(entry -> entry.isSampled() && entry.isFor(run.shown()))
        .flatMap(Entry::budget);
  }

  /** The mean error as text; empty until there is one. */
  String text(Run run) {
    return of(run).map(ErrorBudget::text).orElse(entry(run).isPresent() ? RunMetrics.NONE : "");
  }

  /** Holds back the sampling of the runs on show, or lets it go ahead whatever it costs. */
  public void setWaiting(boolean waiting) {
    for (Shown shown : workspace.runs().comparedProperty().get()) {
      entries.computeIfPresent(
          shown.run(), (run, entry) -> entry.with(entry.budget(), waiting, ""));
    }
    underWay
        .filter(any -> waiting)
        .ifPresent(
            entry ->
                entries.replace(entry.shown().run(), entry, entry.with(entry.budget(), true, "")));
    refresh();
  }

  private void refresh() {
    entries.keySet().retainAll(workspace.runs().all());
    List<Shown> byUrgency =
        Stream.of(
                workspace.runs().shownProperty().get().stream(),
                workspace.runs().comparedProperty().get().stream(),
                workspace.runs().all().stream().map(Run::shown))
            .flatMap(some -> some)
            .toList();
    if (!awaitingEstimate) {
      byUrgency.stream()
          .filter(
              shown ->
                  hasPulse(shown)
                      && entry(shown.run()).filter(entry -> entry.isFor(shown)).isEmpty())
          // A pulse that keeps changing must not hold up those that have settled.
          .min(Comparator.comparing(Shown::changing))
          .ifPresent(this::estimate);
    }
    boolean idle = workspace.optimiser().isIdle() && !workspace.live().searchingProperty().get();
    Optional<Entry> next =
        byUrgency.stream()
            .filter(shown -> idle && !shown.changing())
            .flatMap(shown -> entry(shown.run()).filter(entry -> entry.isFor(shown)).stream())
            .filter(entry -> !entry.isSampled() && !entry.waits())
            .findFirst();
    if (!next.equals(underWay)) {
      underWay = next;
      next.ifPresentOrElse(this::sample, sampling::cancel);
    }
  }

  private static boolean hasPulse(Shown shown) {
    return !shown.changing() || shown.run().isHandEdited() || !shown.run().history().isEmpty();
  }

  private void estimate(Shown shown) {
    Problem problem = shown.problem();
    awaitingEstimate = true;
    Entry blank = new Entry(shown, RunText.latest(shown.run()), Optional.empty(), true, "");
    estimating
        .onFailure(cause -> takeEstimate(failed(blank, cause)))
        .follow(
            execution ->
                ErrorBudget.estimateCost(problem) > MOST_FOR_ESTIMATE
                    ? blank
                    : blank.with(
                        Optional.of(
                            ErrorBudget.estimate(
                                problem,
                                shown.pulse(),
                                shown.changing() ? execution.withThreads(1) : execution)),
                        !problem.errorCouplings().isEmpty()
                            && MeanError.fullCost(problem) > MOST_FOR_SAMPLING,
                        ""),
            this::takeEstimate);
  }

  private void sample(Entry entry) {
    Problem problem = entry.shown().problem();
    Pulse pulse = entry.shown().pulse();
    sampling
        .onFailure(cause -> take(failed(entry, cause)))
        .request(
            execution -> {
              ExecutionContext first = execution.part(0, 0.5);
              // The CDF shares these samples.
              MeanError mean =
                  problem.errorCouplings().isEmpty()
                      ? MeanError.of(problem, pulse, first)
                      : MeanError.of(
                          workspace
                              .analyses()
                              .sample(problem, pulse, Sampling.Draw.DEFAULT, first));
              return ErrorBudget.of(problem, pulse, mean, execution.part(0.5, 1));
            },
            budget -> take(entry.with(Optional.of(budget), false, "")));
  }

  private static Entry failed(Entry entry, Throwable cause) {
    Log.failure("The mean error could not be computed", cause);
    return entry.with(entry.budget(), true, Messages.describe(cause));
  }

  private void takeEstimate(Entry entry) {
    awaitingEstimate = false;
    take(entry);
  }

  private void take(Entry entry) {
    Run run = entry.shown().run();
    entries.put(run, entry);
    sampled(run).flatMap(ErrorBudget::mean).ifPresent(run::recordMeanError);
    refresh();
  }
}
