package org.pulsewright.ui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/** Keeps the window's size, dividers and tab from one launch to the next. */
final class LayoutMemory {
  private static final double MIN_WIDTH = 1000;
  private static final double MIN_HEIGHT = 600;
  private static final double WIDTH = 1600;
  private static final double HEIGHT = 960;

  /** The height of the menus and the status bar. */
  private static final double BARS = 90;

  private final Stage stage;
  private final PanelGrid grid;
  private final Tabs tabs;
  private final Preferences preferences;
  private List<Double> dividers = List.of();

  LayoutMemory(Stage stage, PanelGrid grid, Tabs tabs, Preferences preferences) {
    this.stage = stage;
    this.grid = grid;
    this.tabs = tabs;
    this.preferences = preferences;
  }

  /** Gives the window and its content the size and layout that they were left with. */
  void restore(Region content) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    List<Double> size = preferences.numbers("size", 2).orElse(List.of(WIDTH, HEIGHT));

    double width = Math.min(Math.max(MIN_WIDTH, size.get(0)), screen.getWidth());
    double height = Math.min(Math.max(MIN_HEIGHT, size.get(1)), screen.getHeight());
    stage.setWidth(width);
    stage.setHeight(height);
    content.setPrefSize(width, height);
    // Left to the window manager, a window as high as the screen can lose its status bar below it.
    stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);

    stage.setMaximized(Boolean.parseBoolean(preferences.get("maximised")));
    tabs.select(preferences.get("tab"));
    dividers =
        preferences
            .numbers("dividers", standardDividers().size())
            .filter(all -> all.stream().allMatch(at -> at > 0 && at < 1))
            .orElseGet(this::standardDividers);
    grid.setDividers(dividers);
  }

  void show() {
    double width = stage.getWidth();
    double height = stage.getHeight();
    grid.setDividers(dividers);
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> remember());
    // Split panes move their dividers each time the opening window takes a new size.
    Subscription holding =
        grid.layoutBoundsProperty()
            .subscribe(bounds -> Platform.runLater(() -> grid.setDividers(dividers)));
    WindowSizes.open(
        stage,
        () -> {
          holding.unsubscribe();
          WindowSizes.setMinimum(stage, Math.min(MIN_WIDTH, width), Math.min(MIN_HEIGHT, height));
        });
  }

  void reset() {
    grid.restore();
    grid.sideShownProperty().set(true);
    grid.setDividers(standardDividers());
  }

  private List<Double> standardDividers() {
    return PanelGrid.standardDividers(stage.getWidth(), stage.getHeight() - BARS);
  }

  private void remember() {
    if (!stage.isMaximized() && !stage.isFullScreen()) {
      preferences.setNumbers("size", List.of(stage.getWidth(), stage.getHeight()));
    }
    preferences.set("maximised", Boolean.toString(stage.isMaximized()));
    preferences.set("tab", tabs.selectedProperty().get());
    preferences.setNumbers("dividers", grid.dividers());
  }
}
