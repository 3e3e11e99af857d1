package org.pulsewright.ui.runs;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Optimiser;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** The status bar's line on the run on show: its exact values, and how far it has come. */
final class RunStatus extends HBox {
  private final Workspace workspace;
  private final Scores scores;
  private final Label name = field("run-name", "The run on show");
  private final Label fidelity =
      field("fidelity", "The exact fidelity with every uncertainty at zero");
  private final Label objective =
      field(
          "objective", "The exact objective of the best pulse; an estimate until the first check");
  private final Label iteration = field("iteration", "Iterations so far");
  private final Label time = field("time", "Time spent optimising");
  private final Label state = field("state", "What the run is doing, or why it ended");
  private final Label outOfDate = field("out-of-date", RunsTable.OUT_OF_DATE_HELP);
  private final Circle dot = new Circle(4);

  RunStatus(Workspace workspace, Scores scores) {
    this.workspace = workspace;
    this.scores = scores;
    getStyleClass().add("run-status");
    setMinWidth(USE_PREF_SIZE);
    name.setGraphic(dot);
    getChildren().addAll(name, fidelity, objective, iteration, time, state, outOfDate);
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
    scores.changes().subscribe(this::refresh);
  }

  private void refresh() {
    workspace.runs().selected().ifPresent(this::show);
  }

  private void show(Run run) {
    name.setText(run.name());
    dot.setFill(Appearance.series(run.colour()));
    String exact = scores.text(run, Scores.Measure.FIDELITY);
    fidelity.setText(exact.isEmpty() ? "" : "F " + exact);
    objective.setText(
        run.best()
            .map(best -> RunText.objectiveSymbol(run) + " " + RunText.fidelity(best.objective()))
            .or(
                () ->
                    RunText.latest(run)
                        .map(point -> "estimate " + RunText.fidelity(point.estimate())))
            .orElse(""));
    iteration.setText(
        RunText.latest(run).map(point -> "iteration " + point.iteration()).orElse(""));
    time.setText(RunText.time(run));
    boolean stopping = workspace.optimiser().phaseProperty().get() == Optimiser.Phase.STOPPING;
    state.setText(stopping && run.isLive() ? "stopping: " + lastCheck(run) : RunText.state(run));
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
