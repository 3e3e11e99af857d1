package org.pulsewright.ui.editor;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.Limits;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.shell.Widgets;

/**
 * Under the drawing: its legend or the selected qubit or link, and buttons to add or remove a site.
 */
final class SystemBar extends HBox implements EditorPart {
  private static final int MOST_OFFERED_LEVELS = 5;

  private final FlowPane legend =
      new FlowPane(
          entry(Section.CONTROL, "control"),
          entry(Section.DECOHERENCE, "decay"),
          entry(Section.UNCERTAINTY, "error"),
          entry(Section.NOISE, "noise"));
  private final Label title = Widgets.label("", "term-title");
  private final MenuButton levels = new MenuButton();
  private final MenuButton couple;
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
    couple =
        LazyMenu.button("couple", Feather.LINK, "Couple to another qubit", () -> partners(model));
    focused = new HBox(back, title, levels, couple);
    focused.getStyleClass().add("chain-focus");
    remove = Widgets.iconButton("remove-qubit", Feather.MINUS_CIRCLE, "", model::removeSite);
    add = Widgets.iconButton("add-qubit", Feather.PLUS_CIRCLE, "Add a qubit", model::addSite);
    for (Node optional : List.of(legend, focused, levels, couple)) {
      optional.managedProperty().bind(optional.visibleProperty());
    }
    getChildren().addAll(legend, focused, new Spacer(), remove, add);
  }

  @Override
  public void update(EditorState view) {
    List<Integer> focus = view.focus();
    int count = view.outline().count();
    legend.setVisible(focus.isEmpty());
    focused.setVisible(!focus.isEmpty());
    levels.setVisible(focus.size() == 1);
    couple.setVisible(focus.size() == 1 && count > 1);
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

  private static List<MenuItem> partners(EditorModel model) {
    int site = model.view().focus().get(0);
    return IntStream.range(0, model.view().outline().count())
        .filter(other -> other != site)
        .mapToObj(
            other ->
                Widgets.item(
                    "couple-" + (other + 1),
                    "Couple to " + Outline.describe(List.of(other)),
                    () -> model.couple(site, other)))
        .toList();
  }

  private static Label entry(Section section, String text) {
    Label entry = new Label(text, SystemPiece.mark(section));
    entry.setMinWidth(USE_PREF_SIZE);
    return entry;
  }
}
