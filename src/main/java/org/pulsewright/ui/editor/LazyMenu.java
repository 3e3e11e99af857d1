package org.pulsewright.ui.editor;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;
import org.pulsewright.ui.shell.Widgets;

/** Menu buttons whose items depend on the problem, and so are made as they open. */
final class LazyMenu {
  private LazyMenu() {}

  static MenuButton button(String id, Ikon icon, String help, Supplier<List<MenuItem>> items) {
    MenuButton button = Widgets.asIcon(new MenuButton(), id, icon, help);
    button.getStyleClass().add(Tweaks.NO_ARROW);
    button.setOnShowing(event -> button.getItems().setAll(items.get()));
    return button;
  }
}
