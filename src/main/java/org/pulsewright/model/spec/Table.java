package org.pulsewright.model.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.text.Keywords;

/**
 * One table of a problem, with every value as the text that the user wrote. A blank value is the
 * same as none.
 *
 * @param comments by the key that they stand at; the empty key stands for the table's header
 */
public record Table(Section section, Map<String, String> values, Map<String, Comment> comments) {
  /**
   * The comments at one line of a file, each with its {@code #}.
   *
   * @param above whole lines
   * @param beside the rest of the line, or empty
   */
  public record Comment(List<String> above, String beside) {
    public static final Comment NONE = new Comment(List.of(), "");

    public Comment {
      above = List.copyOf(above);
    }
  }

  public Table {
    Map<String, String> given = new LinkedHashMap<>(values);
    given.values().removeIf(String::isBlank);
    values = Collections.unmodifiableMap(given);
    comments = Map.copyOf(comments);
  }

  /** A table from keys and values in turn. */
  public static Table of(Section section, String... keysAndValues) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      values.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new Table(section, values, Map.of());
  }

  /** The value, or the empty text. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Whether a key holds {@code true}. */
  public boolean isOn(String key) {
    return Lenient.read(() -> Keywords.parseFlag(get(key))).orElse(false);
  }

  /** Sets a key, or removes it if the text is blank. */
  public Table with(String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(key, text);
    return new Table(section, changed, comments);
  }

  public Table without(String... keys) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.keySet().removeAll(List.of(keys));
    return new Table(section, changed, comments);
  }

  public Comment comment(String key) {
    return comments.getOrDefault(key, Comment.NONE);
  }
}
