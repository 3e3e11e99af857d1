package org.pulsewright.ui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Keeps the window's size, dividers, tab and theme from one launch to the next. */
final class LayoutMemory {
  private static final double MIN_WIDTH = 900;
  private static final double MIN_HEIGHT = 560;
  private static final double WIDTH = 1600;
  private static final double HEIGHT = 960;

  /** The height of the menus and the status bar. */
  private static final double BARS = 90;

  private final Stage stage;
  private final Bench bench;
  private final Tabs tabs;
  private final Look look;
  private final Preferences preferences;

  LayoutMemory(Stage stage, Bench bench, Tabs tabs, Look look, Preferences preferences) {
    this.stage = stage;
    this.bench = bench;
    this.tabs = tabs;
    this.look = look;
    this.preferences = preferences;
  }

  void recallLook() {
    look.darkProperty().set(preferences.get("theme").equals("dark"));
    look.darkProperty().subscribe(dark -> preferences.set("theme", dark ? "dark" : "light"));
  }

  void showAsLeft() {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    List<Double> size = preferences.numbers("size", 2).orElse(List.of(WIDTH, HEIGHT));
    stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
    stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
    stage.setWidth(Math.min(Math.max(MIN_WIDTH, size.get(0)), screen.getWidth()));
    stage.setHeight(Math.min(Math.max(MIN_HEIGHT, size.get(1)), screen.getHeight()));
    stage.setMaximized(Boolean.parseBoolean(preferences.get("maximised")));
    tabs.select(preferences.get("tab"));
    List<Double> dividers =
        preferences
            .numbers("dividers", standardDividers().size())
            .filter(all -> all.stream().allMatch(at -> at > 0 && at < 1))
            .orElseGet(this::standardDividers);
    bench.setDividers(dividers);
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> remember());
    stage.show();
    // A split pane moves its dividers while the window takes its size.
    Platform.runLater(() -> bench.setDividers(dividers));
  }

  void reset() {
    bench.restore();
    bench.sideShownProperty().set(true);
    bench.setDividers(standardDividers());
  }

  private List<Double> standardDividers() {
    return Bench.standardDividers(stage.getWidth(), stage.getHeight() - BARS);
  }

  private void remember() {
    if (!stage.isMaximized() && !stage.isFullScreen()) {
      preferences.setNumbers("size", List.of(stage.getWidth(), stage.getHeight()));
    }
    preferences.set("maximised", Boolean.toString(stage.isMaximized()));
    preferences.set("tab", tabs.selectedProperty().get());
    preferences.setNumbers("dividers", bench.dividers());
  }
}
