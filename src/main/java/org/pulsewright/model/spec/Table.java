package org.pulsewright.model.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

  public static Table of(Section section) {
    return new Table(section, Map.of(), Map.of());
  }

  /** The value, or the empty text. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public String get(Key<?> key) {
    return get(key.name());
  }

  public boolean has(Key<?> key) {
    return has(key.name());
  }

  /** The value; empty where it is missing or bad. */
  public <T> Optional<T> value(Key<T> key) {
    return has(key) ? Lenient.read(() -> key.read(get(key))) : Optional.empty();
  }

  public boolean isOn(Key<Boolean> key) {
    return value(key).orElse(false);
  }

  public Table with(Key<?> key, String text) {
    return with(key.name(), text);
  }

  /** Sets a key, or removes it if the text is blank. */
  public Table with(String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(key, text);
    return new Table(section, changed, comments);
  }

  public Table without(Key<?>... keys) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    Stream.of(keys).map(Key::name).forEach(changed::remove);
    return new Table(section, changed, comments);
  }

  public Comment comment(String key) {
    return comments.getOrDefault(key, Comment.NONE);
  }
}
