package org.pulsewright.ui.gallery;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import org.pulsewright.files.example.Template;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Messages;

/** File > New: a tile for each template and a blank one, beside the numbers of the chosen one. */
final class TemplateDialog extends Dialog<ButtonType> {
  private static final double PICTURE_WIDTH_EM = 11;
  private static final int COLUMNS = 3;
  private static final String PREFERENCE = "template";

  private final Shell shell;
  private final OwnTemplates own;
  private final ToggleGroup group = new ToggleGroup();
  private final TilePane tiles = new TilePane();
  private final ScrollPane scroll = new ScrollPane(tiles);
  private final StackPane side = new StackPane();
  private final Map<String, ToggleButton> tilesById = new HashMap<>();
  private final Map<String, StartForm> forms = new HashMap<>();
  private final Button create;
  private final Button remove;
  private String chosen = "";

  TemplateDialog(Shell shell, List<TemplateChoice> choices, Consumer<StartingPoint> onCreate) {
    this.shell = shell;
    own = new OwnTemplates(shell.preferences());
    tiles.getStyleClass().add("template-tiles");
    tiles.setPrefColumns(COLUMNS);
    scroll.getStyleClass().add("template-scroll");
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setMinWidth(Region.USE_PREF_SIZE);
    HBox content = new HBox(scroll, side);
    content.getStyleClass().add("templates");
    setTitle("New problem for your platform");
    getDialogPane().setContent(content);
    getDialogPane().getStyleClass().add("gallery-dialog");

    button("template-add", "Add your own…", ButtonBar.ButtonData.LEFT, this::addOwn)
        .setTooltip(Widgets.tooltip("Any problem file with [parameters] can be a template"));
    remove = button("template-remove", "Remove", ButtonBar.ButtonData.LEFT, this::removeOwn);
    remove.setTooltip(Widgets.tooltip("Take this template off the list. Its file stays"));
    create =
        button("template-create", "Create", ButtonBar.ButtonData.OK_DONE, () -> create(onCreate));
    getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
    // A tile would keep Enter to itself.
    tiles.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            create.fire();
          }
        });

    choices.forEach(this::addTile);
    select(shell.preferences().get(PREFERENCE));
    setOnShown(event -> select(chosen));
  }

  /** A button that does not close the dialog. */
  private Button button(String id, String text, ButtonBar.ButtonData role, Runnable action) {
    ButtonType type = new ButtonType(text, role);
    getDialogPane().getButtonTypes().add(type);
    Button button = (Button) getDialogPane().lookupButton(type);
    button.setId(id);
    ButtonBar.setButtonUniformSize(button, role != ButtonBar.ButtonData.LEFT);
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          action.run();
        });
    return button;
  }

  /** The dialog stays open until the numbers have been checked, off this thread. */
  private void create(Consumer<StartingPoint> onCreate) {
    ((StartForm) side.getChildren().get(0))
        .create(
            start -> {
              if (isShowing()) {
                shell.preferences().set(PREFERENCE, chosen);
                close();
                onCreate.accept(start);
              }
            });
  }

  private void addOwn() {
    shell
        .choosers()
        .open("Add a template", Choosers.Filter.of("Problem files", "*.toml"))
        .ifPresent(file -> read(file.toAbsolutePath().normalize()));
  }

  private void read(Path file) {
    shell
        .workspace()
        .background()
        .urgent()
        .onFailure(
            cause -> {
              group.selectToggle(null);
              show(
                  "",
                  new UnusableForm(String.valueOf(file.getFileName()), Messages.describe(cause)));
            })
        .request(
            execution -> TemplateChoice.of(Template.read(file), Schematic.all()),
            choice -> {
              own.add(choice.id());
              removeTile(choice.id());
              addTile(choice);
              select(choice.id());
            });
  }

  private void removeOwn() {
    own.remove(chosen);
    removeTile(chosen);
    select("");
  }

  private void addTile(TemplateChoice choice) {
    double width = PICTURE_WIDTH_EM * shell.look().font(1).getSize();
    ToggleButton tile = new ToggleButton(choice.title(), choice.picture().draw(width));
    tile.setId("template-" + choice.id());
    tile.getStyleClass().add("template");
    tile.setMnemonicParsing(false);
    tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    if (own.paths().contains(choice.id())) {
      tile.setTooltip(Widgets.tooltip(choice.id()));
    }
    tile.setToggleGroup(group);
    tile.setOnAction(event -> tile.setSelected(true));
    tile.selectedProperty()
        .subscribe(
            (before, down) -> {
              if (down) {
                show(
                    choice.id(),
                    forms.computeIfAbsent(
                        choice.id(), id -> choice.form().apply(shell.workspace().background())));
              }
            });
    tilesById.put(choice.id(), tile);
    tiles.getChildren().add(tile);
  }

  private void removeTile(String id) {
    ToggleButton tile = tilesById.remove(id);
    forms.remove(id);
    tiles.getChildren().remove(tile);
    group.getToggles().remove(tile);
  }

  /** Selects the tile of an id, or else the first, and scrolls to it. */
  private void select(String id) {
    ToggleButton tile = tilesById.getOrDefault(id, (ToggleButton) tiles.getChildren().get(0));
    tile.setSelected(true);
    tile.requestFocus();
    int lastRow = (tiles.getChildren().size() - 1) / COLUMNS;
    int row = tiles.getChildren().indexOf(tile) / COLUMNS;
    scroll.layout();
    scroll.setVvalue((double) row / lastRow);
  }

  private void show(String id, StartForm form) {
    chosen = id;
    side.getChildren().setAll(form);
    create.setDisable(form instanceof UnusableForm);
    remove.setVisible(own.paths().contains(id));
  }
}
