package org.pulsewright.ui.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.SaveException;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/**
 * Settings kept between launches. A missing or damaged file gives the defaults, with no message.
 */
public final class Preferences {
  private final Path folder;
  private final Properties values = new Properties();

  private Preferences(Path folder) {
    this.folder = folder;
  }

  /** This reads a file, so call it off the JavaFX thread. */
  public static Preferences load(Path folder) {
    Preferences preferences = new Preferences(folder);
    try {
      preferences.values.load(new java.io.StringReader(Files.readString(preferences.file())));
    } catch (NoSuchFileException firstLaunch) {
      return preferences;
    } catch (IOException | IllegalArgumentException damaged) {
      Log.failure("The window's settings cannot be read", damaged);
      preferences.values.clear();
    }
    return preferences;
  }

  /** The folder of the window's own files. */
  public Path folder() {
    return folder;
  }

  /** The value, or the empty text. */
  public String get(String key) {
    return values.getProperty(key, "");
  }

  public void set(String key, String value) {
    values.setProperty(key, value);
  }

  /** Exactly so many finite numbers, or nothing. */
  Optional<List<Double>> numbers(String key, int count) {
    try {
      List<Double> numbers = Lists.split(get(key)).stream().map(Numbers::parse).toList();
      return Optional.of(numbers).filter(all -> all.size() == count);
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  void setNumbers(String key, List<Double> numbers) {
    set(key, Lists.join(numbers.stream().map(Numbers::exact).toList()));
  }

  /** Writes the file, and says whether that worked. Call it off the JavaFX thread. */
  public synchronized boolean save() {
    try {
      java.io.StringWriter text = new java.io.StringWriter();
      values.store(text, "The Pulsewright window");
      AtomicFile.write(file(), text.toString());
      return true;
    } catch (IOException | SaveException unwritable) {
      Log.failure("The window's settings were not saved", unwritable);
      return false;
    }
  }

  private Path file() {
    return folder.resolve("window.properties");
  }
}
