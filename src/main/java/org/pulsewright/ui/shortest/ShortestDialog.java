package org.pulsewright.ui.shortest;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.SpecException;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Messages;

/** Asks for a goal, and plots the error against the duration while the search goes on. */
final class ShortestDialog extends Dialog<ButtonType> {
  private static final ButtonType USE =
      new ButtonType("Use this duration", ButtonBar.ButtonData.APPLY);

  private final ShortestModel model;
  private final PlotPane plot;
  private final TextField goal = new TextField();
  private final Button run = new Button("Find");
  private final Label status = Widgets.label("");
  private final Label warnings = Widgets.label("", "shortest-warnings");
  private final Node use;

  ShortestDialog(Shell shell) {
    model =
        new ShortestModel(
            shell.workspace(), shell.preferences().folder().resolve("shortest"), this::showFailure);
    plot = new PlotPane(shell, "shortest-plot", "Error against duration");
    plot.setZooming(PlotPane.Zooming.RECTANGLE);
    plot.showHint("Designs pulses at ever shorter durations, until the goal is missed.");
    setTitle("Find the shortest");
    setResizable(true);
    getDialogPane().getStyleClass().add("shortest-dialog");
    getDialogPane().setContent(content());
    getDialogPane().getButtonTypes().addAll(USE, ButtonType.CLOSE);
    use = getDialogPane().lookupButton(USE);
    use.setId("shortest-use");
    use.setDisable(true);
    ButtonBar.setButtonUniformSize(use, false);
    use.addEventFilter(ActionEvent.ACTION, event -> model.useDuration());
    goal.setText(model.suggestedGoal());
    goal.setOnAction(event -> start());
    goal.disableProperty().bind(model.busyProperty());
    goal.textProperty().subscribe((before, now) -> run.setText("Find"));
    run.setOnAction(event -> toggle());
    model.viewProperty().subscribe(view -> view.ifPresent(this::show));
    setOnShown(event -> Platform.runLater(() -> (goal.isDisabled() ? run : goal).requestFocus()));
    setOnHidden(event -> model.stop());
  }

  /** Starts at a goal that lies by a gain above the objective of the selected run. */
  void startAbove(double gain) {
    if (!model.busyProperty().get()) {
      goal.setText(model.goalAbove(gain));
      start();
    }
  }

  private void start() {
    if (goal.getText().isBlank()) {
      warnings.setText("Goal: give the objective to reach, such as 0.999.");
    } else if (!model.busyProperty().get()) {
      run.setText("Stop");
      run.requestFocus();
      warnings.setText("");
      use.setDisable(true);
      model.start(goal.getText());
    }
  }

  private void toggle() {
    if (model.busyProperty().get()) {
      model.stop();
    } else {
      start();
    }
  }

  private Node content() {
    goal.setId("shortest-goal");
    goal.setPrefColumnCount(7);
    goal.setTooltip(Widgets.tooltip("The exact objective that a pulse must reach"));
    run.setId("shortest-run");
    run.getStyleClass().add(Styles.ACCENT);
    status.setId("shortest-status");
    warnings.setId("shortest-warnings");
    Label name = Widgets.label("Goal");
    name.setLabelFor(goal);
    ProgressIndicator working = new ProgressIndicator();
    Widgets.showWhile(working, model.busyProperty());
    for (Region fixed : List.of(name, goal)) {
      fixed.setMinWidth(Region.USE_PREF_SIZE);
    }
    status.setWrapText(true);
    warnings.setWrapText(true);
    warnings.setMinHeight(Region.USE_PREF_SIZE);
    warnings.setMaxWidth(Double.MAX_VALUE);
    Widgets.showWhile(warnings, warnings.textProperty().isNotEmpty());
    HBox bar = new HBox(name, goal, run, working, status);
    bar.getStyleClass().add("shortest-bar");
    VBox.setVgrow(plot, Priority.ALWAYS);
    VBox content = new VBox(bar, plot, warnings);
    content.getStyleClass().add("shortest");
    return content;
  }

  private void show(ShortestView view) {
    plot.show(view.plot());
    status.setText(view.status());
    warnings.setText(view.warnings());
    use.setDisable(view.phase() == ShortestView.Phase.RUNNING || !view.found());
    run.setText(
        switch (view.phase()) {
          case RUNNING -> "Stop";
          case STOPPED -> "Continue";
          case FINISHED -> "Find";
        });
  }

  private void showFailure(Throwable cause) {
    run.setText("Find");
    status.setText("");
    warnings.setText(
        cause instanceof SpecException invalid
            ? "Goal: " + invalid.faults().get(0).message()
            : Messages.describe(cause));
  }
}
