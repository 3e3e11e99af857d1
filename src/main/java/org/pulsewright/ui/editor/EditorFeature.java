package org.pulsewright.ui.editor;

import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The editor of the problem. */
public final class EditorFeature implements Feature {
  @Override
  public void install(Shell shell) {
    EditorModel model = new EditorModel(shell.workspace(), shell.choosers());
    EditorPane pane = new EditorPane(model, shell.look());
    shell.addStylesheet(EditorFeature.class, "editor.css");
    shell.setSide(pane);
    model.setOnLoadLine((index, controls) -> LineDialog.open(shell, index, controls));
    Runnable edit =
        () -> {
          shell.sideShownProperty().set(true);
          pane.reveal(Place.of(Keys.TITLE));
        };
    shell
        .menus()
        .add(
            Menus.Group.EDIT_PROBLEM,
            Widgets.item("edit-problem", "Go to the problem", "Shortcut+L", edit),
            Widgets.item(
                "edit-add-parameter",
                "Add parameter",
                () -> {
                  shell.sideShownProperty().set(true);
                  model.addParameter();
                }),
            Widgets.item("edit-add-qubit", "Add qubit", model::addSite),
            Widgets.item("edit-remove-qubit", "Remove qubit", model::removeSite));
  }
}
