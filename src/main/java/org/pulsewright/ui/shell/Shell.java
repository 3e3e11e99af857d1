package org.pulsewright.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.workspace.Workspace;

/** The window as features see it: the workspace, and the places that they can fill. */
public final class Shell {
  private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("highlighted");

  /**
   * Opens a kind of file or folder that only one feature knows.
   *
   * @param recognises is asked off the JavaFX thread, so it may read
   * @param open is called on the JavaFX thread
   */
  public record Opener(Predicate<Path> recognises, Consumer<Path> open) {}

  private final Workspace workspace = new Workspace();
  private final Appearance look = new Appearance();
  private final Menus menus;
  private final PanelGrid grid;
  private final Tabs tabs;
  private final WindowFrame frame;
  private final Scene scene;
  private final List<Opener> openers = new ArrayList<>();
  private final Opening opening;
  private final Stage stage;
  private final Choosers choosers;
  private final Preferences preferences;
  private final List<Feature> features;
  private @Nullable Node highlighted;

  public Shell(Stage stage, Choosers choosers, Preferences preferences, List<Feature> features) {
    this.stage = stage;
    this.choosers = choosers;
    this.preferences = preferences;
    this.features = List.copyOf(features);
    // The first control would load JavaFX's own theme, unless ours is already set.
    look.applyTheme(preferences);
    menus = new Menus();
    grid = new PanelGrid();
    tabs = new Tabs(card -> grid.setCard(Slot.TABS, card));
    frame = new WindowFrame(menus.bar(), grid, workspace.messages());
    scene = new Scene(frame);
    opening = new Opening(frame, grid, workspace.background());
  }

  /** Installs the features and shows the window as it was left, with its first figures. */
  public void showWhenDrawn() {
    opening.prepare(install()::show);
  }

  /** Shows it at once, and the figures as they arrive. */
  public void show() {
    install().show();
  }

  private LayoutMemory install() {
    LayoutMemory memory = new LayoutMemory(stage, grid, tabs, preferences);

    look.applyScale(frame);
    look.darkProperty().subscribe((before, now) -> savePreferences());
    addStylesheet(Shell.class, "shell.css");
    ShellMenus.install(this, grid, memory);
    features.forEach(feature -> feature.install(this));
    menus.build();
    stage.setScene(scene);
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> close());
    memory.restore(frame);
    return memory;
  }

  private void close() {

    features.forEach(Feature::close);
    workspace.close();
    preferences.save();
  }

  /**
   * Queues a warm-up task for just before the window opens. Call it from {@link Feature#install}.
   */
  public void beforeOpening(Runnable task) {
    opening.add(task);
  }

  /** Writes the preferences now, so that a crash does not lose them. */
  public void savePreferences() {
    workspace
        .background()
        .once("Settings were not saved", execution -> preferences.save(), saved -> {});
  }

  public Workspace workspace() {
    return workspace;
  }

  public Appearance look() {
    return look;
  }

  public Menus menus() {
    return menus;
  }

  public Choosers choosers() {
    return choosers;
  }

  public Preferences preferences() {
    return preferences;
  }

  public Stage stage() {
    return stage;
  }

  public Scene scene() {
    return scene;
  }

  /** Another feature. Those earlier in the list are installed already. */
  public <F extends Feature> F feature(Class<F> type) {
    return features.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  /** Adds a stylesheet that lies among the resources of a class's package. */
  public void addStylesheet(Class<?> owner, String name) {
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(owner.getResource(name), name).toExternalForm());
  }

  /** The buttons beside the menus. */
  public ObservableList<Node> toolbar() {
    return frame.toolbar();
  }

  /** The left part of the status bar. */
  public ObservableList<Node> statusBar() {
    return frame.statusBar();
  }

  /** Strips across the window above the panels, such as a lesson's text. */
  public ObservableList<Node> strips() {
    return frame.strips();
  }

  /** Fills the left side. */
  public void setSide(Node content) {
    grid.setSide(content);
  }

  public BooleanProperty sideShownProperty() {
    return grid.sideShownProperty();
  }

  public void setCard(Slot slot, Card card) {
    grid.setCard(slot, card);
  }

  /** Adds a tab, whose button has the id "tab-" + id. Its card is built when first shown. */
  public void addTab(String id, String title, Supplier<? extends Card> card) {
    tabs.add(id, title, card);
  }

  public void selectTab(String id) {
    tabs.select(id);
  }

  /** Outlines the card or other node with an id, selecting it if it is a tab; "" for none. */
  public void highlight(String id) {
    if (highlighted != null) {
      highlighted.pseudoClassStateChanged(HIGHLIGHTED, false);
      highlighted = null;
    }
    if (id.isEmpty()) {
      return;
    }
    grid.restore();
    if (tabs.has(id)) {
      tabs.select(id);
    }
    highlighted = tabs.has(id) ? grid.card(Slot.TABS).orElse(null) : scene.lookup("#" + id);
    if (highlighted != null) {
      highlighted.pseudoClassStateChanged(HIGHLIGHTED, true);
    }
  }

  /** Lets Open, drag and drop and the command line reach a feature's own kind of file. */
  public void addOpener(Opener opener) {
    openers.add(opener);
  }

  public List<Opener> openers() {
    return List.copyOf(openers);
  }

  /** Dresses a dialog and shows it. Its frame and its content are styled in frames of their own. */
  public void open(Dialog<?> dialog) {
    DialogPane pane = dress(dialog).getDialogPane();
    Node content = pane.getContent();
    pane.setContent(null);
    inFrames(
        List.of(
            pane::applyCss,
            () -> {
              pane.setContent(content);
              pane.applyCss();
            },
            dialog::show));
  }

  private void inFrames(List<Runnable> steps) {
    if (!steps.isEmpty()) {
      workspace
          .background()
          .afterFrame(
              () -> {
                steps.get(0).run();
                inFrames(steps.subList(1, steps.size()));
              });
    }
  }

  /**
   * Gives a dialog this window as its owner, whose styles it takes. Show it with {@code show()}.
   */
  public <D extends Dialog<?>> D dress(D dialog) {
    dialog.initOwner(stage);
    WindowSizes.keep(dialog, stage);

    look.applyScale(dialog.getDialogPane());
    return dialog;
  }
}
