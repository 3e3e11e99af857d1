package org.pulsewright.files.problem;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.pulsewright.files.io.Bundled;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Spelling;

/** The example problems that come with the program. */
public final class Examples {
  private static final String FOLDER = "org/pulsewright/assets/examples/";
  private static final String EXTENSION = ".toml";

  /** Between a template's name and the extension, in the name of the file of its electronics. */
  public static final String ELECTRONICS = ".electronics";

  private Examples() {}

  /** The names of their files without the extension, sorted. */
  public static List<String> ids() {
    try {
      return fileNames().stream()
          .filter(name -> name.endsWith(EXTENSION) && !name.contains("/"))
          .map(name -> name.substring(0, name.length() - EXTENSION.length()))
          .filter(id -> !id.endsWith(ELECTRONICS))
          .sorted()
          .toList();
    } catch (IOException | URISyntaxException damaged) {
      throw new IllegalStateException(
          "The examples of this installation cannot be listed.", damaged);
    }
  }

  public static ProblemSpec spec(String id) {
    return ProblemFile.parse(text(id), id + EXTENSION).spec();
  }

  /** The problem file as it is written. */
  public static String text(String id) {
    return read(id)
        .filter(text -> !id.endsWith(ELECTRONICS))
        .orElseThrow(() -> Spelling.unknown(id, ids(), "example"));
  }

  /** The tables that add its electronics to an example, if it has such a file. */
  public static Optional<ProblemSpec> electronics(String id) {
    String name = id + ELECTRONICS;
    return read(name).map(text -> ProblemFile.parse(text, name + EXTENSION).spec());
  }

  private static Optional<String> read(String name) {
    String resource = "/" + FOLDER + name + EXTENSION;
    return Examples.class.getResource(resource) == null
        ? Optional.empty()
        : Optional.of(TextFile.decode(Bundled.bytes(Examples.class, resource), name + EXTENSION));
  }

  private static List<String> fileNames() throws IOException, URISyntaxException {
    return fileNames(Objects.requireNonNull(Examples.class.getResource("/" + FOLDER)));
  }

  /** The files in the folder of examples, which is in a jar or on the disk. */
  static List<String> fileNames(URL folder) throws IOException, URISyntaxException {
    URLConnection connection = folder.openConnection();
    if (connection instanceof JarURLConnection inJar) {
      // A cached jar is shared, and must not be closed.
      inJar.setUseCaches(false);
      try (JarFile jar = inJar.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(FOLDER))
            .map(name -> name.substring(FOLDER.length()))
            .toList();
      }
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }
}
