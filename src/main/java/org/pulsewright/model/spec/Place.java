package org.pulsewright.model.spec;

import java.util.Optional;

/**
 * A key of a problem.
 *
 * @param index which table of its section, from 0
 * @param key empty for the table as a whole
 */
public record Place(Section section, int index, String key) {
  public Place(Section section, int index, Key<?> key) {
    this(section, index, key.name());
  }

  /** A key in the first table that can hold it. */
  public static Place of(Key<?> key) {
    return new Place(key.sections().get(0), 0, key);
  }

  public static Place parameter(String name) {
    return new Place(Section.PARAMETERS, 0, name);
  }

  public boolean is(Key<?> other) {
    return key.equals(other.name()) && section.holds(other);
  }

  /** Another key of the same table. */
  public Place beside(Key<?> other) {
    return new Place(section, index, other);
  }

  /** Empty for a table as a whole, for a parameter, and for a key that does not belong in it. */
  public Optional<Key<?>> declaration() {
    return section.find(key);
  }

  /** The table that holds this key. */
  public Place table() {
    return new Place(section, index, "");
  }

  /** As users read it: {@code [[control]] 2, limit}. */
  @Override
  public String toString() {
    if (section == Section.TOP) {
      return key;
    }
    String table = section.header() + (section.repeated() ? " " + (index + 1) : "");
    return key.isEmpty() ? table : table + (section.repeated() ? ", " : " ") + key;
  }
}
