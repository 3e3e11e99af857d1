package org.pulsewright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Preferences;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;
import org.testfx.util.WaitForAsyncUtils;

/** For tests of the whole window, which opens afresh for each, with a scratch home folder. */
public abstract class WindowTest extends FxTest {
  @TempDir protected Path scratch;
  protected final ScriptedChoosers choosers = new ScriptedChoosers();
  protected Shell shell;
  protected Workspace workspace;

  @BeforeEach
  void openOnTheExample() {
    openWindow();
    awaitIdle();
  }

  @AfterEach
  protected void closeWindow() {
    release(new KeyCode[0]);
    release(new MouseButton[0]);
    doFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    awaitIdle();
  }

  /** Opens a window as a launch on some paths would. Close the one before it first. */
  protected void openWindow(Path... paths) {
    openWindow(false, paths);
  }

  /** Most tests begin with no runs; a real launch has the pulse of the first example. */
  protected void openWindow(boolean withExample, Path... paths) {
    doFx(
        () -> {
          createWindow(paths);
          shell.show();
          if (!withExample) {
            workspace.replace(
                new Workspace.Contents(workspace.draft().spec(), List.of(), Optional.empty()));
          }
        });
    targetWindow(shell.stage());
  }

  /** Call it on the JavaFX thread. */
  protected void createWindow(Path... paths) {
    Preferences preferences = Preferences.load(scratch.resolve("home"));
    // Otherwise every edit in a test would start a search.
    preferences.set("live", "false");
    shell = new Shell(new Stage(), choosers, preferences, Features.all(List.of(paths)));
    workspace = shell.workspace();
  }

  /** Waits until the optimiser and all background work have ended, and the window is laid out. */
  protected void awaitIdle() {
    awaitIdle(workspace);
    doFx(
        () -> {
          // JavaFX forgets the styles of a closed window, and would warn of every colour.
          if (shell.stage().isShowing()) {
            shell.scene().getRoot().applyCss();
            shell.scene().getRoot().layout();
          }
        });
    WaitForAsyncUtils.waitForFxEvents(1);
  }

  /** Makes a problem the one being edited. */
  protected void load(ProblemSpec spec) {
    doFx(() -> workspace.load("load", spec));
    awaitIdle();
  }

  /** Chooses the menu item with an id, which must be enabled, as its shortcut would. */
  protected void menu(String id) {
    MenuItem item = onFx(() -> item(shell, id));
    assertThat(onFx(item::isDisable)).as("%s is disabled", id).isFalse();
    doFx(() -> choose(item));
  }

  static MenuItem item(Shell shell, String id) {
    return withSubmenus(shell.menus().items())
        .filter(one -> id.equals(one.getId()))
        .findFirst()
        .orElseThrow();
  }

  static void choose(MenuItem item) {
    if (item instanceof CheckMenuItem check) {
      check.setSelected(!check.isSelected());
    }
    item.fire();
  }

  /** The figure in the plot pane with an id. */
  protected Figure figure(String id) {
    PlotPane pane = lookup("#" + id).queryAs(PlotPane.class);
    return onFx(() -> pane.figureProperty().get().orElseThrow());
  }

  protected Run selectedRun() {
    return onFx(() -> workspace.runs().selected().orElseThrow());
  }

  private static Stream<MenuItem> withSubmenus(List<MenuItem> items) {
    return items.stream()
        .flatMap(
            item -> item instanceof Menu menu ? withSubmenus(menu.getItems()) : Stream.of(item));
  }
}
