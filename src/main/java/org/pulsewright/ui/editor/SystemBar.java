package org.pulsewright.ui.editor;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.Limits;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.shell.Widgets;

/** Under the chain: its legend, or the qubit or link in focus; and the buttons that resize it. */
final class SystemBar extends HBox implements EditorPart {
  private static final int MOST_OFFERED_LEVELS = 5;

  private final FlowPane legend =
      new FlowPane(
          entry(Section.CONTROL, "control"),
          entry(Section.DECOHERENCE, "noise"),
          entry(Section.UNCERTAINTY, "uncertain"));
  private final Label title = Widgets.label("", "term-title");
  private final MenuButton levels = new MenuButton();
  private final HBox focused;
  private final Button remove;
  private final Button add;

  SystemBar(EditorModel model) {
    getStyleClass().add("chain-bar");
    legend.getStyleClass().add("chain-legend");
    levels.setId("focus-levels");
    levels.getStyleClass().add(Styles.FLAT);
    levels.setTooltip(Widgets.tooltip("How many levels this site has"));
    for (int count = 2; count <= MOST_OFFERED_LEVELS; count++) {
      int chosen = count;
      levels
          .getItems()
          .add(
              Widgets.item(
                  "levels-" + count, count + " levels", () -> model.setLevelsInFocus(chosen)));
    }
    Button back =
        Widgets.iconButton(
            "focus-back",
            Feather.ARROW_LEFT,
            "Back to the whole problem (Esc)",
            () -> model.focusOn(List.of()));
    focused = new HBox(back, title, levels);
    focused.getStyleClass().add("chain-focus");
    remove = Widgets.iconButton("remove-qubit", Feather.MINUS_CIRCLE, "", model::removeSite);
    add = Widgets.iconButton("add-qubit", Feather.PLUS_CIRCLE, "Add a qubit", model::addSite);
    for (Node optional : List.of(legend, focused, levels)) {
      optional.managedProperty().bind(optional.visibleProperty());
    }
    getChildren().addAll(legend, focused, new Spacer(), remove, add);
  }

  @Override
  public void update(EditorModel.View view) {
    List<Integer> focus = view.focus();
    int count = view.outline().count();
    legend.setVisible(focus.isEmpty());
    focused.setVisible(!focus.isEmpty());
    levels.setVisible(focus.size() == 1);
    if (focus.size() == 1) {
      title.setText("Qubit " + (focus.get(0) + 1));
      levels.setText(view.outline().levels().get(focus.get(0)) + " levels");
    } else {
      title.setText("Link " + Outline.joined(focus));
    }
    String help = focus.size() == 1 ? "Remove " + Outline.describe(focus) : "Remove the last qubit";
    remove.getTooltip().setText(help);
    remove.setAccessibleText(help);
    remove.setDisable(count < 2);
    add.setDisable(count >= Limits.SITES);
  }

  private static Label entry(Section section, String text) {
    Label entry = new Label(text, SystemView.mark(section));
    entry.setMinWidth(USE_PREF_SIZE);
    return entry;
  }
}
