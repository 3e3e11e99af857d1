package org.pulsewright.ui.dynamics;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** The state to send through a gate, chosen from a list or typed. */
final class InputChooser extends HBox {
  private final ComboBox<String> states = new ComboBox<>();
  private final DynamicsModel model;
  private final Messages messages;

  InputChooser(DynamicsModel model, Workspace workspace) {
    this.model = model;
    this.messages = workspace.messages();
    getStyleClass().add("input-chooser");
    states.setId("input-state");
    states.setEditable(true);
    states.setTooltip(
        Widgets.tooltip(
            "The state sent through the gate: one from the list, or any state as in a problem file"));
    Label label = Widgets.label("Input", Styles.TEXT_MUTED);
    label.setLabelFor(states);
    getChildren().addAll(label, states);
    ObservableValue<Optional<Problem>> gate =
        workspace
            .runs()
            .shownProperty()
            .map(
                run ->
                    run.map(Shown::problem)
                        .filter(problem -> GateComparison.isGate(problem.target())));
    Widgets.showWhile(this, gate.map(Optional::isPresent));
    gate.map(problem -> problem.map(InputStates::offered).orElse(List.of())).subscribe(this::offer);
    model.inputProperty().subscribe(states::setValue);
    states.valueProperty().subscribe((before, text) -> choose(text));
  }

  private void offer(List<String> offered) {
    states.getItems().setAll(offered);
    states.setValue(model.inputProperty().get());
  }

  private void choose(@Nullable String text) {
    if (states.getPseudoClassStates().contains(Styles.STATE_DANGER)) {
      states.pseudoClassStateChanged(Styles.STATE_DANGER, false);
      messages.dismiss();
    }
    if (text == null || text.isBlank() || text.equals(model.inputProperty().get())) {
      return;
    }
    try {
      model.setInput(text);
    } catch (InputException invalid) {
      states.pseudoClassStateChanged(Styles.STATE_DANGER, true);
      messages.error("Input state", invalid);
    }
  }
}
