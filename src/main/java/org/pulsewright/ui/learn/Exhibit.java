package org.pulsewright.ui.learn;

import java.io.ByteArrayInputStream;
import java.util.List;
import javafx.scene.image.Image;
import org.pulsewright.files.Examples;
import org.pulsewright.model.ProblemSpec;
import org.tomlj.TomlTable;

/** An example as the gallery shows it. */
record Exhibit(String id, ProblemSpec spec, String sentence, Image picture) {
  /** Reads the gallery of assets/gallery, in its order. */
  static List<Exhibit> all() {
    return Assets.tables(Assets.toml("gallery/index.toml"), "example").stream()
        .map(Exhibit::read)
        .toList();
  }

  private static Exhibit read(TomlTable entry) {
    String id = Assets.paragraph(entry, "id");
    Image picture = new Image(new ByteArrayInputStream(Assets.bytes("gallery/" + id + ".png")));
    return new Exhibit(id, Examples.spec(id), Assets.paragraph(entry, "sentence"), picture);
  }
}
