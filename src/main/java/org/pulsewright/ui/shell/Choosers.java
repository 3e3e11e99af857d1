package org.pulsewright.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks for files. Tests replace the system's dialogs, which a robot cannot reach. */
public interface Choosers {
  /** A kind of file, with patterns such as "*.csv". */
  record Filter(String description, List<String> patterns) {
    public static Filter of(String description, String... patterns) {
      return new Filter(description, List.of(patterns));
    }
  }

  Optional<Path> open(String title, Filter... filters);

  /** A name that is typed without an extension gets that of the chosen filter. */
  Optional<Path> save(String title, String suggestedName, Filter... filters);

  Optional<Path> folder(String title);
}
