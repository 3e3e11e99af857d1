package org.pulsewright.ui.gallery;

import java.io.ByteArrayInputStream;
import java.util.List;
import javafx.scene.image.Image;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.shell.Assets;
import org.tomlj.TomlTable;

/** An example as the gallery shows it. */
record GalleryEntry(String id, ProblemSpec spec, String sentence, Image picture) {
  /** Reads the gallery of assets/gallery, in its order. */
  static List<GalleryEntry> all() {
    return Assets.tables(Assets.toml("gallery/index.toml"), "example").stream()
        .map(GalleryEntry::read)
        .toList();
  }

  private static GalleryEntry read(TomlTable entry) {
    String id = Assets.paragraph(entry, "id");
    Image picture = new Image(new ByteArrayInputStream(Assets.bytes("gallery/" + id + ".png")));
    return new GalleryEntry(id, Examples.spec(id), Assets.paragraph(entry, "sentence"), picture);
  }
}
