package org.pulsewright.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pulsewright.ui.shell.Preferences;

/** The files and folders last opened or saved, the newest first. */
final class RecentFiles {
  private static final int MOST = 10;
  private static final String KEY = "recent.";

  private final Preferences preferences;
  private final ObservableList<String> paths = FXCollections.observableArrayList();

  RecentFiles(Preferences preferences) {
    this.preferences = preferences;
    IntStream.range(0, MOST)
        .mapToObj(index -> preferences.get(KEY + index))
        .filter(path -> !path.isEmpty())
        .forEach(paths::add);
  }

  ObservableList<String> paths() {
    return paths;
  }

  void add(Path path) {
    Stream<String> newest = Stream.of(path.toAbsolutePath().toString());
    set(Stream.concat(newest, paths.stream()).distinct().limit(MOST).toList());
  }

  void clear() {
    set(List.of());
  }

  private void set(List<String> changed) {
    for (int index = 0; index < MOST; index++) {
      preferences.set(KEY + index, index < changed.size() ? changed.get(index) : "");
    }
    paths.setAll(changed);
  }
}
