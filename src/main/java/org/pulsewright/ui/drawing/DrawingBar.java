package org.pulsewright.ui.drawing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.shell.Segments;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Workspace;

/** The controls of hand editing, which stand above the lanes while it is on. */
final class DrawingBar {
  private final DrawingModel model;
  private final Workspace workspace;
  private final ChoiceBox<String> control = new ChoiceBox<>();
  private final TextField value = new TextField();
  private final MenuButton freeze = new MenuButton();
  private final List<Node> nodes;

  DrawingBar(DrawingModel model, Workspace workspace) {
    this.model = model;
    this.workspace = workspace;
    nodes = List.of(controlChoice(), tools(), valueField(), freeze, optimiseButton());
    freeze.setId("freeze");
    freeze.setTooltip(Widgets.tooltip("The controls that Optimise leaves as they are"));
    model.controlNamesProperty().subscribe(this::listControls);
  }

  List<Node> nodes() {
    return nodes;
  }

  private Node tools() {
    Segments<Tool> tools =
        new Segments<>(
            "tool",
            List.of(Tool.values()),
            Tool::title,
            model.toolProperty(),
            model.toolProperty()::set);
    for (Tool tool : Tool.values()) {
      tools.button(tool).setTooltip(Widgets.tooltip(tool.help()));
    }
    return tools;
  }

  private Node controlChoice() {
    control.setId("edited-control");
    control.setTooltip(Widgets.tooltip("The control that is edited"));
    control
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe((before, index) -> model.controlProperty().set(Math.max(0, index.intValue())));
    model
        .controlProperty()
        .subscribe((before, index) -> control.getSelectionModel().select(index.intValue()));
    return control;
  }

  private Node valueField() {
    value.setId("slice-value");
    value.setPromptText("Value");
    value.setTooltip(
        Widgets.tooltip(
            "An amplitude in the control's unit, such as 12 MHz, or a factor such as *1.1, for the selection or else the whole control. Enter applies it."));
    value.disableProperty().bind(model.controlNamesProperty().map(List::isEmpty));
    value.setOnAction(event -> type());
    value
        .textProperty()
        .subscribe((before, now) -> value.pseudoClassStateChanged(Styles.STATE_DANGER, false));
    model.selectionProperty().subscribe((before, now) -> value.setText(model.selectedValue()));
    workspace
        .runs()
        .shownProperty()
        .subscribe(
            (before, now) -> {
              if (!value.isFocused()) {
                value.setText(model.selectedValue());
              }
            });
    return value;
  }

  private void type() {
    try {
      model.type(value.getText());
      workspace.messages().dismiss();
      value.selectAll();
    } catch (InputException invalid) {
      value.pseudoClassStateChanged(Styles.STATE_DANGER, true);
      workspace.messages().error("The value was not applied", invalid);
    }
  }

  private Node optimiseButton() {
    Button optimise = new Button("Optimise");
    optimise.setId("optimise-edited");
    optimise.setTooltip(Widgets.tooltip("Optimise from this pulse, keeping the frozen controls"));
    optimise
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> workspace.runs().selected().isEmpty() || !workspace.optimiser().isIdle(),
                workspace.runs().selectedProperty(),
                workspace.optimiser().phaseProperty()));
    optimise.setOnAction(event -> model.optimise());
    return optimise;
  }

  private void listControls(List<String> names) {
    control.getItems().setAll(names);
    control.getSelectionModel().select(model.controlProperty().get());
    freeze
        .getItems()
        .setAll(IntStream.range(0, names.size()).mapToObj(i -> freezer(i, names.get(i))).toList());
    countFrozen();
  }

  private MenuItem freezer(int index, String name) {
    CheckMenuItem item = new CheckMenuItem(name);
    item.setId("freeze-" + index);
    item.setMnemonicParsing(false);
    item.setOnAction(
        event -> {
          model.setFrozen(index, item.isSelected());
          countFrozen();
          // The list opens again, since several controls are often frozen together.
          Platform.runLater(freeze::show);
        });
    return item;
  }

  private void countFrozen() {
    long frozen = IntStream.range(0, control.getItems().size()).filter(model::isFrozen).count();
    freeze.setText(frozen == 0 ? "Freeze" : frozen + " frozen");
  }
}
