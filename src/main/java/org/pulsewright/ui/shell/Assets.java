package org.pulsewright.ui.shell;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.files.io.Bundled;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads the lessons and pictures that come with the program. Call it off the JavaFX thread. */
public final class Assets {
  private static final String FOLDER = "/org/pulsewright/assets/";

  private Assets() {}

  public static byte[] bytes(String name) {
    return Bundled.bytes(Assets.class, FOLDER + name);
  }

  public static String text(String name) {
    return Bundled.text(Assets.class, FOLDER + name);
  }

  public static TomlTable toml(String name) {
    TomlParseResult parsed = Toml.parse(text(name));
    if (parsed.hasErrors()) {
      throw new IllegalStateException(name + " is damaged: " + parsed.errors().get(0));
    }
    return parsed;
  }

  /** A value that must be there, as one paragraph whatever its line breaks. */
  public static String paragraph(TomlTable table, String key) {
    return Objects.requireNonNull(table.getString(key), key).strip().replaceAll("[ \\r\\n]+", " ");
  }

  public static List<String> strings(TomlTable table, String key) {
    return table.getArrayOrEmpty(key).toList().stream().map(String::valueOf).toList();
  }

  public static List<TomlTable> tables(TomlTable table, String key) {
    TomlArray array = table.getArrayOrEmpty(key);
    return IntStream.range(0, array.size()).mapToObj(array::getTable).toList();
  }

  /** The entries of an inner table as text; none where it is absent. */
  public static Map<String, String> entries(TomlTable table, String key) {
    return table.getTableOrEmpty(key).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> String.valueOf(entry.getValue())));
  }
}
