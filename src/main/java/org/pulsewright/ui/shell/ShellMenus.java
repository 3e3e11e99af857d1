package org.pulsewright.ui.shell;

import java.util.Locale;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pulsewright.ui.workspace.UndoHistory;

/** The menu items that belong to no feature: undo, the theme and the panels. */
final class ShellMenus {
  private ShellMenus() {}

  static void install(Shell shell, PanelGrid grid, LayoutMemory memory) {
    UndoHistory history = shell.workspace().undo();
    MenuItem undo = step("Undo", "Shortcut+Z", history.undoLabelProperty(), history::undo);
    MenuItem redo = step("Redo", "Shortcut+Shift+Z", history.redoLabelProperty(), history::redo);
    Menus menus = shell.menus();
    menus.add(Menus.Group.EDIT_UNDO, undo, redo);
    menus.add(
        Menus.Group.VIEW_LOOK,
        Widgets.check("dark-theme", "Dark theme", "Shortcut+D", shell.look().darkProperty()));
    menus.add(
        Menus.Group.VIEW_PANELS,
        Widgets.check("show-problem", "Problem editor", "Shortcut+0", grid.sideShownProperty()),
        maximise(grid, Slot.CONVERGENCE, "infidelity"),
        maximise(grid, Slot.PULSE, "pulse"),
        maximise(grid, Slot.MAP, "map"),
        maximise(grid, Slot.TABS, "tabs"),
        maximise(grid, Slot.RUNS, "runs"),
        Widgets.item("reset-layout", "Reset layout", memory::reset));
    shell
        .scene()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            key -> {
              if (!editsOwnText(key, grid)) {
                routeUndo(key, undo, redo);
              }
            });
    shell
        .scene()
        .addEventHandler(
            KeyEvent.KEY_PRESSED,
            key -> {
              if (key.getCode() == KeyCode.ESCAPE) {
                grid.restore();
              }
            });
  }

  /** A field outside the problem editor, such as a run's name, keeps its own history of typing. */
  private static boolean editsOwnText(KeyEvent key, PanelGrid grid) {
    return key.getTarget() instanceof TextInputControl field
        && (field.isUndoable() || field.isRedoable())
        && !grid.isInSide(field);
  }

  /** The editor's fields would take these keys for histories of their own, beside the window's. */
  private static void routeUndo(KeyEvent key, MenuItem undo, MenuItem redo) {
    if (undo.getAccelerator().match(key)) {
      undo.fire();
      key.consume();
    } else if (redo.getAccelerator().match(key)
        || (key.isShortcutDown() && key.getCode() == KeyCode.Y)) {
      redo.fire();
      key.consume();
    }
  }

  private static MenuItem step(
      String verb, String keys, ReadOnlyStringProperty label, Runnable action) {
    MenuItem item = Widgets.item(verb.toLowerCase(Locale.ROOT), verb, keys, action);
    item.textProperty().bind(label.map(what -> (verb + " " + what).strip()));
    item.disableProperty().bind(label.isEmpty());
    return item;
  }

  @SuppressWarnings("EnumOrdinal") // The keys 1 to 5 follow the order of the slots.
  private static MenuItem maximise(PanelGrid grid, Slot slot, String name) {
    return Widgets.item(
        "maximise-" + name,
        "Maximise " + name,
        "Shortcut+" + (slot.ordinal() + 1),
        () -> grid.card(slot).map(Card::maximisedProperty).ifPresent(on -> on.set(!on.get())));
  }
}
