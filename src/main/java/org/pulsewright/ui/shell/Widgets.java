package org.pulsewright.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. */
public final class Widgets {
  private static final Duration TOOLTIP_DELAY = Duration.millis(400);
  private static final double TOOLTIP_WIDTH = 380;

  private Widgets() {}

  /** A flat button that shows only an icon. Its tooltip is also what a screen reader says. */
  public static Button iconButton(String id, Ikon icon, String help, Runnable action) {
    Button button = asIcon(new Button(), id, icon, help);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** Dresses any kind of button as {@link #iconButton} does. */
  public static <B extends ButtonBase> B asIcon(B button, String id, Ikon icon, String help) {
    button.setId(id);
    button.setGraphic(new FontIcon(icon));
    button.getStyleClass().addAll(Styles.FLAT, "icon-only");
    button.setTooltip(tooltip(help));
    button.setAccessibleText(help);
    return button;
  }

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setShowDelay(TOOLTIP_DELAY);
    tooltip.setShowDuration(Duration.INDEFINITE);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(TOOLTIP_WIDTH);
    return tooltip;
  }

  /** A menu item. Its text is shown as it stands, so it may hold a user's underscores. */
  public static MenuItem item(String id, String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setId(id);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A menu item with a shortcut such as "Shortcut+S". */
  public static MenuItem item(String id, String text, String keys, Runnable action) {
    MenuItem item = item(id, text, action);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    return item;
  }

  /** A menu item with a tick that follows a property, and sets it. */
  public static MenuItem check(String id, String text, String keys, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setId(id);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    item.selectedProperty().bindBidirectional(state);
    return item;
  }

  public static Label label(String text, String... styleClasses) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** Lets a node take up room only while it is wanted. */
  public static void showWhile(Node node, ObservableValue<Boolean> wanted) {
    node.visibleProperty().bind(wanted);
    node.managedProperty().bind(wanted);
  }
}
