package org.pulsewright.ui.drawing;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** Editing the pulse by hand on its lanes. */
public final class DrawingFeature implements Feature {
  private static final PseudoClass EDITING = PseudoClass.getPseudoClass("editing");

  private final BooleanProperty editing = new SimpleBooleanProperty();

  @Override
  public void install(Shell shell) {
    PulsePane pane = shell.feature(RunsFeature.class).pulsePane();
    shell.addStylesheet(DrawingFeature.class, "drawing.css");
    ToggleButton toggle =
        Widgets.asIcon(new ToggleButton(), "edit-pulse", Feather.EDIT_2, "Edit the pulse by hand");
    toggle.setText("Edit");
    toggle.selectedProperty().bindBidirectional(editing);
    pane.tools().add(toggle);
    CheckMenuItem item = new CheckMenuItem("Edit pulse by hand");
    item.setId("edit-by-hand");
    item.setAccelerator(KeyCombination.keyCombination("Shortcut+P"));
    item.selectedProperty().bindBidirectional(editing);
    shell.menus().add(Menus.Group.EDIT_PULSE, item);
    pane.emptySubplotsProperty().bind(editing);
    // Built at the first use, to keep the launch quick.
    editing.addListener(
        new InvalidationListener() {
          @Override
          public void invalidated(Observable property) {
            editing.removeListener(this);
            connect(shell, pane);
          }
        });
  }

  /** Whether dragging on the lanes edits the pulse. */
  public BooleanProperty editingProperty() {
    return editing;
  }

  private void connect(Shell shell, PulsePane pane) {
    DrawingModel model = new DrawingModel(shell.workspace());
    List<Node> bar = new DrawingBar(model, shell.workspace()).nodes();
    SelectionBand band = new SelectionBand(pane, model);
    shell.scene().addPostLayoutPulseListener(band::place);
    model.selectionProperty().subscribe((before, now) -> Platform.requestNextPulse());
    pane.addTouchListener(
        touch -> {
          if (editing.get() || touch.action() == Pointer.Action.RELEASED) {
            model.touch(touch);
          }
        });
    editing.subscribe(
        on -> {
          pane.pseudoClassStateChanged(EDITING, on);
          model.selectionProperty().set(Optional.empty());
          pane.controls().removeAll(bar);
          if (on) {
            pane.controls().addAll(bar);
          }
        });
  }
}
