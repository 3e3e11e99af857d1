package org.pulsewright.ui.gallery;

import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.ui.shell.Preferences;

/** The paths of the files that the user has added as templates, kept between launches. */
record OwnTemplates(Preferences preferences) {
  private static final String KEY = "templates.own";

  List<String> paths() {
    return preferences.get(KEY).lines().toList();
  }

  void add(String path) {
    set(Stream.concat(paths().stream(), Stream.of(path)).distinct());
  }

  void remove(String path) {
    set(paths().stream().filter(other -> !other.equals(path)));
  }

  private void set(Stream<String> paths) {
    preferences.set(KEY, String.join("\n", paths.toList()));
  }
}
