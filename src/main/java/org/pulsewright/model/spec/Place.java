package org.pulsewright.model.spec;

/**
 * A key of a problem.
 *
 * @param index which table of its section, from 0
 * @param key empty for the table as a whole
 */
public record Place(Section section, int index, String key) {
  /** A key of a section that has one table. */
  public static Place of(Section section, String key) {
    return new Place(section, 0, key);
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
