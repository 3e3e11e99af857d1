package org.pulsewright.ui.gallery;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The examples, each with a picture and a sentence. A click opens one. */
final class GalleryDialog extends Dialog<ButtonType> {
  private static final double PICTURE_WIDTH_EM = 20;
  private static final double SHARE_OF_WINDOW = 0.9;
  private static final double FULL_WIDTH_EM = 95;
  private static final double FULL_HEIGHT_EM = 58;

  GalleryDialog(Shell shell, List<GalleryEntry> entries, Consumer<String> open) {
    double em = shell.look().font(1).getSize();
    TilePane tiles = new TilePane();
    tiles.getStyleClass().add("gallery");
    for (GalleryEntry entry : entries) {
      Button tile = tile(entry, PICTURE_WIDTH_EM * em);
      tile.setOnAction(
          event -> {
            close();
            open.accept(entry.id());
          });
      tiles.getChildren().add(tile);
    }
    ScrollPane scroll = new ScrollPane(tiles);
    scroll.setFitToWidth(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    Label key =
        Widgets.label(
            "Each picture is a pulse designed here and its fidelity over two errors, bright being good. Click one to open it.",
            Styles.TEXT_MUTED);
    key.setWrapText(true);
    key.setMinHeight(Region.USE_PREF_SIZE);
    getDialogPane().setContent(new VBox(em / 2, key, scroll));
    getDialogPane()
        .setPrefSize(
            Math.min(FULL_WIDTH_EM * em, SHARE_OF_WINDOW * shell.scene().getWidth()),
            Math.min(FULL_HEIGHT_EM * em, SHARE_OF_WINDOW * shell.scene().getHeight()));
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    setTitle("Gallery of examples");
    setResizable(true);
    getDialogPane().getStyleClass().add("gallery-dialog");
  }

  private static Button tile(GalleryEntry entry, double width) {
    ImageView picture = new ImageView(entry.picture());
    picture.setFitWidth(width);
    picture.setPreserveRatio(true);
    Text name = new Text(entry.spec().name());
    name.getStyleClass().add("tile-name");
    Text sentence = new Text(entry.sentence());
    sentence.getStyleClass().add("tile-sentence");
    name.setWrappingWidth(width);
    sentence.setWrappingWidth(width);
    VBox face = new VBox(picture, name, sentence);
    face.getStyleClass().add("tile-face");
    Button tile = new Button("", face);
    tile.setId("tile-" + entry.id());
    tile.getStyleClass().add("tile");
    tile.setMaxHeight(Double.MAX_VALUE);
    tile.setAccessibleText(entry.spec().name() + ". " + entry.sentence());
    return tile;
  }
}
