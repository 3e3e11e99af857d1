package org.pulsewright.files.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that are part of the application, such as scripts and lessons. */
public final class Bundled {
  private Bundled() {}

  /** A resource of a class's package, or one named from the root with a leading slash. */
  public static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("This installation lacks " + name + ".");
      }
      return in.readAllBytes();
    } catch (IOException damaged) {
      throw new UncheckedIOException("This installation's " + name + " cannot be read.", damaged);
    }
  }

  public static String text(Class<?> owner, String name) {
    return TextFile.decode(bytes(owner, name), name);
  }
}
