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

/** File > New: a tile for each platform, beside the numbers of the chosen one. */
final class TemplateDialog extends Dialog<ButtonType> {
  private static final double PICTURE_WIDTH_EM = 11;
  private static final int COLUMNS = 4;
  private static final String PREFERENCE = "template";

  private final Shell shell;
  private final ToggleGroup group = new ToggleGroup();
  private final StackPane side = new StackPane();
  private final Map<Template, TemplateForm> forms = new HashMap<>();
  private Template chosen;

  TemplateDialog(Shell shell, Map<String, Schematic> pictures, Consumer<StartingPoint> onCreate) {
    this.shell = shell;
    chosen = Templates.find(shell.preferences().get(PREFERENCE)).orElse(Templates.ALL.get(0));
    TilePane tiles = new TilePane();
    tiles.getStyleClass().add("template-tiles");
    tiles.setPrefColumns(COLUMNS);
    for (Template template : Templates.ALL) {
      tiles.getChildren().add(tile(template, Objects.requireNonNull(pictures.get(template.id()))));
    }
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
                      shell.preferences().set(PREFERENCE, chosen.id());
                      close();
                      onCreate.accept(start);
                    }
                  });
        });
  }

  private ToggleButton tile(Template template, Schematic picture) {
    double width = PICTURE_WIDTH_EM * shell.look().font(1).getSize();
    ToggleButton tile = new ToggleButton(template.title(), picture.draw(width));
    tile.setId("template-" + template.id());
    tile.getStyleClass().add("template");
    tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    tile.setToggleGroup(group);
    tile.setOnAction(event -> tile.setSelected(true));
    tile.selectedProperty()
        .subscribe(
            (before, down) -> {
              if (down) {
                chosen = template;
                side.getChildren().setAll(form());
              }
            });
    tile.setSelected(template.equals(chosen));
    return tile;
  }

  private TemplateForm form() {
    return forms.computeIfAbsent(
        chosen, template -> new TemplateForm(template, shell.workspace().background().urgent()));
  }
}
