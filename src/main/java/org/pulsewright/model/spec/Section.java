package org.pulsewright.model.spec;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.text.Spelling;

/** A kind of table in a problem file. */
public enum Section {
  /** The keys above the first table. */
  TOP(false),

  /** Its keys are names that the user chooses. */
  PARAMETERS(false),

  SYSTEM(false),
  DRIFT(true),
  CONTROL(true),
  PAIR(true),
  LINE(true),
  DECOHERENCE(true),
  UNCERTAINTY(true),
  NOISE(true),
  TARGET(false),
  PULSE(false),
  OPTIMIZE(false),
  TERM_WEIGHT(true);

  private final boolean repeated;

  Section(boolean repeated) {
    this.repeated = repeated;
  }

  /** Whether a problem may hold several such tables. */
  public boolean repeated() {
    return repeated;
  }

  /** The keys that it may hold, in their usual order. */
  public List<Key<?>> keys() {
    return Keys.of(this);
  }

  public boolean holds(Key<?> key) {
    return key.sections().contains(this);
  }

  /** The declaration of one of its keys. */
  public Optional<Key<?>> find(String name) {
    return keys().stream().filter(key -> key.name().equals(name)).findFirst();
  }

  /** The table's name in a file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The line that opens the table, such as {@code [[control]]}. */
  public String header() {
    return repeated ? "[[" + key() + "]]" : "[" + key() + "]";
  }

  /** The names of the tables that a file may hold. */
  public static List<String> tableNames() {
    return Stream.of(values()).filter(section -> section != TOP).map(Section::key).toList();
  }

  /** The section of a table's name. */
  public static Optional<Section> named(String name) {
    return Stream.of(values())
        .filter(section -> section != TOP && section.key().equals(name))
        .findFirst();
  }

  /** The message for a key that does not belong here, with the nearest that does. */
  public String unknownKey(String key) {
    List<String> known =
        this == TOP ? List.of("format", "name") : keys().stream().map(Key::name).toList();
    List<String> homes =
        Stream.of(values())
            .filter(section -> section != TOP && section.find(Spelling.fold(key)).isPresent())
            .map(Section::header)
            .toList();
    return "Unknown key "
        + Spelling.quote(key)
        + (this == TOP ? " above the first table." : " in " + header() + ".")
        + (this == LINE && homes.contains(PULSE.header())
            ? " A line is given by its step response: a low-pass is response = \"1 - exp(-2 * pi * 300 MHz * t)\"."
            : "")
        + (homes.isEmpty() ? "" : " It is a key of " + Spelling.listed(homes) + ".")
        + Spelling.hint(key, known);
  }
}
