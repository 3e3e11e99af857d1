package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.TimeLeft;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Optimiser;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * The status bar's line on the run on show: its expectation, mean error and fidelity, and how far
 * it has come.
 */
final class RunStatus extends HBox {
  static final String MEAN_ERROR_HELP =
      "1 − F averaged over "
          + Sampling.Draw.DEFAULT.samples()
          + " samples of all uncertainties and noises, with its standard error. ≈ marks a quick"
          + " estimate";

  static final String EXPECTATION_HELP =
      "The exact expectation of the observable, with every uncertainty at zero";

  private static final PseudoClass SECONDARY = PseudoClass.getPseudoClass("secondary");

  private final Workspace workspace;
  private final Budgets budgets;
  private final RunMetrics metrics;
  private final Label name = field("run-name", "The run on show");
  private final Label fidelity =
      field("fidelity", "The exact fidelity with every uncertainty at zero");
  private final Label expectation = field("expectation", EXPECTATION_HELP);
  private final Label bound =
      field("bound", "No pulse takes this mixed start higher, since none can make it purer");
  private final Label meanError = field("mean-error", MEAN_ERROR_HELP);
  private final BudgetBar bar = new BudgetBar();
  private final ProgressBar progress = new ProgressBar(0);
  private final Label left = field("left", "The run ends by then, or sooner if it converges");
  private final Label iteration = field("iteration", "Iterations so far");

  private final Label state = field("state", "What the run is doing, or why it ended");
  private final Label outOfDate = field("out-of-date", RunsTable.OUT_OF_DATE_HELP);
  private final Circle dot = new Circle(4);
  private Optional<HistoryPoint> began = Optional.empty();

  RunStatus(Shell shell, RunMetrics metrics, Budgets budgets) {
    this.workspace = shell.workspace();
    this.budgets = budgets;
    this.metrics = metrics;
    getStyleClass().add("run-status");
    List.of(expectation, meanError, fidelity, bound, iteration, left)
        .forEach(label -> label.setMinWidth(USE_PREF_SIZE));
    name.setGraphic(dot);
    bar.setOnMouseClicked(click -> shell.selectTab("budget"));
    bar.managedProperty().bind(bar.visibleProperty());
    progress.setId("run-progress");
    Widgets.showWhile(progress, left.visibleProperty());
    getChildren()
        .addAll(
            name,
            expectation,
            meanError,
            bar,
            fidelity,
            bound,
            iteration,
            progress,
            left,
            state,
            outOfDate);
    workspace.optimiser().currentProperty().subscribe(run -> began = run.flatMap(RunText::latest));
    budgets.changes().subscribe(this::refresh);
    Widgets.showWhile(this, workspace.runs().selectedProperty().map(Optional::isPresent));
    outOfDate
        .textProperty()
        .bind(
            workspace
                .runs()
                .selectedProperty()
                .flatMap(run -> run.map(Run::outOfDateProperty).orElse(null))
                .map(stale -> stale ? "out of date" : "")
                .orElse(""));
    workspace.runs().revisionProperty().subscribe(revision -> refresh());
    workspace.optimiser().phaseProperty().subscribe(phase -> refresh());
    metrics.changes().subscribe(this::refresh);
  }

  private void refresh() {
    workspace.runs().selected().ifPresent(this::show);
  }

  private void show(Run run) {
    name.setText(run.name());
    dot.setFill(Appearance.series(run.colour()));
    String exact = metrics.text(run, RunMetrics.Measure.FIDELITY);
    fidelity.setText(exact.isEmpty() ? "" : "F " + exact);
    boolean observable = Evaluation.observable(run.problem()).isPresent();
    String mean = observable ? metrics.text(run, RunMetrics.Measure.EXPECTATION) : "";
    expectation.setText(mean.isEmpty() ? "" : "⟨O⟩ " + mean);
    Optional<Double> most = metrics.number(run, RunMetrics.Measure.BOUND);
    bound.setText(most.map(value -> "of at most " + RunText.fidelity(value)).orElse(""));
    // Without random errors the mean error is 1 − F, which says little for these targets.
    boolean secondary = observable || most.isPresent();
    meanError.pseudoClassStateChanged(SECONDARY, secondary);
    Optional<ErrorBudget> budget =
        budgets.of(run).filter(any -> !secondary || !run.problem().errorCouplings().isEmpty());
    meanError.setText(
        budget
            .map(
                known ->
                    "Mean error " + known.text() + (known.mean().isEmpty() ? " (estimate)" : ""))
            .orElse(""));
    bar.setVisible(budget.isPresent());
    budget.ifPresent(bar::show);
    Optional<HistoryPoint> latest = RunText.latest(run).filter(any -> run.isChanging());
    iteration.setText(latest.map(point -> "iteration " + point.iteration()).orElse(""));
    Optional<RunProgress> done =
        latest
            .filter(any -> workspace.optimiser().currentProperty().get().equals(Optional.of(run)))
            .flatMap(now -> RunProgress.of(run.problem().settings(), began, now));
    done.ifPresent(known -> progress.setProgress(known.fraction()));
    left.setText(done.map(known -> "≤ " + TimeLeft.text(known.secondsLeft())).orElse(""));
    boolean stopping = workspace.optimiser().phaseProperty().get() == Optimiser.Phase.STOPPING;
    state.setText(
        stopping && run.isChanging() ? "stopping: " + lastCheck(run) : RunText.state(run));
  }

  private static String lastCheck(Run run) {
    String activity = run.stateProperty().get().activity();
    return activity.endsWith("%") ? activity : "exact check";
  }

  private static Label field(String id, String help) {
    Label label = Widgets.label("", "status-" + id);
    label.setId("status-" + id);
    label.setTooltip(Widgets.tooltip(help));
    Widgets.showWhile(label, label.textProperty().isNotEmpty());
    return label;
  }
}
