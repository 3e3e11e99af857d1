package org.pulsewright.model.spec;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.text.Spelling;

/** A kind of table in a problem file, with the keys that it may hold in their usual order. */
public enum Section {
  /** The keys above the first table. */
  TOP(false, "name"),
  SYSTEM(false, "sites levels"),
  DRIFT(true, "operator matrix sites strength frequency phase envelope"),
  CONTROL(true, "name operator matrix sites limit min max constant frequency phase envelope"),
  PAIR(true, "controls limit"),
  DECOHERENCE(true, "t1 t2 thermal operator matrix sites time lost"),
  UNCERTAINTY(true, "name operator matrix scales sites sigma distribution weight"),
  NOISE(
      true,
      "name operator matrix scales sites sigma spectrum band correlation_time frequencies densities"),
  TARGET(
      false,
      "initial initial_density state observable basis gate matrix becomes dressed free_phases"),
  PULSE(false, "duration step slices bandwidth ramp power_penalty"),
  OPTIMIZE(
      false,
      "order weights objective method gate_states state_weights samples seed starts guess_size"
          + " goal max_iterations time_limit"),
  TERM_WEIGHT(true, "term weight");

  private final boolean repeated;
  private final String keys;

  Section(boolean repeated, String keys) {
    this.repeated = repeated;
    this.keys = keys;
  }

  /** Whether a problem may hold several such tables. */
  public boolean repeated() {
    return repeated;
  }

  public List<String> keys() {
    return List.of(keys.split(" "));
  }

  /** Whether a key is true or false. */
  public static boolean isFlag(String key) {
    return Set.of("constant", "lost", "dressed").contains(key);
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
    List<String> known = this == TOP ? List.of("format", "name") : keys();
    List<String> homes =
        Stream.of(values())
            .filter(section -> section != TOP && section.keys().contains(Spelling.fold(key)))
            .map(Section::header)
            .toList();
    return "Unknown key "
        + Spelling.quote(key)
        + (this == TOP ? " above the first table." : " in " + header() + ".")
        + (homes.isEmpty() ? "" : " It is a key of " + Spelling.listed(homes) + ".")
        + Spelling.hint(key, known);
  }
}
