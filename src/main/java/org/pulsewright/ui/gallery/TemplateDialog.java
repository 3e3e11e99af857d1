package org.pulsewright.ui.gallery;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import org.pulsewright.files.example.Template;
import org.pulsewright.files.example.Templates;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Background;

/** File > New: a tile for each platform and a blank one, beside the numbers of the chosen one. */
final class TemplateDialog extends Dialog<ButtonType> {
  private static final double PICTURE_WIDTH_EM = 11;
  private static final int COLUMNS = 4;
  private static final String PREFERENCE = "template";

  private final Shell shell;
  private final ToggleGroup group = new ToggleGroup();
  private final StackPane side = new StackPane();
  private final Map<String, StartForm> forms = new HashMap<>();
  private String chosen;

  TemplateDialog(Shell shell, Map<String, Schematic> pictures, Consumer<StartingPoint> onCreate) {
    this.shell = shell;
    String last = shell.preferences().get(PREFERENCE);
    chosen = pictures.containsKey(last) ? last : Templates.ALL.get(0).id();
    TilePane tiles = new TilePane();
    tiles.getStyleClass().add("template-tiles");
    tiles.setPrefColumns(COLUMNS);
    for (Template template : Templates.ALL) {
      tiles.getChildren().add(tile(template.id(), template.title(), pictures));
    }
    tiles.getChildren().add(tile(BlankForm.ID, BlankForm.TITLE, pictures));
    HBox content = new HBox(tiles, side);
    content.getStyleClass().add("templates");
    setTitle("New problem for your platform");
    getDialogPane().setContent(content);
    getDialogPane().getStyleClass().add("gallery-dialog");

    ButtonType create = new ButtonType("Create", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(create, ButtonType.CANCEL);
    Button button = (Button) getDialogPane().lookupButton(create);
    button.setId("template-create");
    // A tile would keep Enter to itself.
    tiles.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            button.fire();
          }
        });
    // The dialog stays open until the numbers have been checked, off this thread.
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          form()
              .create(
                  start -> {
                    if (isShowing()) {
                      shell.preferences().set(PREFERENCE, chosen);
                      close();
                      onCreate.accept(start);
                    }
                  });
        });
  }

  private ToggleButton tile(String id, String title, Map<String, Schematic> pictures) {
    double width = PICTURE_WIDTH_EM * shell.look().font(1).getSize();
    ToggleButton tile =
        new ToggleButton(title, Objects.requireNonNull(pictures.get(id)).draw(width));
    tile.setId("template-" + id);
    tile.getStyleClass().add("template");
    tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    tile.setToggleGroup(group);
    tile.setOnAction(event -> tile.setSelected(true));
    tile.selectedProperty()
        .subscribe(
            (before, down) -> {
              if (down) {
                chosen = id;
                side.getChildren().setAll(form());
              }
            });
    tile.setSelected(id.equals(chosen));
    return tile;
  }

  private StartForm form() {
    Background background = shell.workspace().background();
    return forms.computeIfAbsent(
        chosen,
        id ->
            Templates.find(id)
                .<StartForm>map(template -> new TemplateForm(template, background.urgent()))
                .orElseGet(() -> new BlankForm(background)));
  }
}
