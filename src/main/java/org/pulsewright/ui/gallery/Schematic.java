package org.pulsewright.ui.gallery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.pulsewright.ui.shell.Assets;
import org.tomlj.TomlTable;

/** The picture of a platform: an SVG path for each style class, coloured by the theme. */
record Schematic(Map<String, String> paths) {
  private static final double WIDTH = 120;
  private static final double HEIGHT = 72;
  private static final List<String> LAYERS = List.of("halo", "line", "body", "qubit", "drive");

  /** By template id, in the order of their file. Call it off the JavaFX thread. */
  static Map<String, Schematic> all() {
    TomlTable file = Assets.toml("gallery/platforms.toml");
    Map<String, Schematic> pictures = new LinkedHashMap<>();
    file.keySet().forEach(id -> pictures.put(id, new Schematic(Assets.entries(file, id))));
    return pictures;
  }

  Node draw(double width) {
    Group picture = new Group(new Rectangle(WIDTH, HEIGHT));
    picture.getStyleClass().add("schematic");
    for (String layer : LAYERS) {
      SVGPath path = new SVGPath();
      path.setContent(paths.getOrDefault(layer, ""));
      path.getStyleClass().add(layer);
      picture.getChildren().add(path);
    }
    picture.setScaleX(width / WIDTH);
    picture.setScaleY(width / WIDTH);
    // Only a parent takes the scale into its layout bounds.
    return new Group(picture);
  }
}
