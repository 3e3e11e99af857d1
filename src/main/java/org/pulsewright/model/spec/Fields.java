package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;

/** One table while it is resolved. What is wrong is noted at its key, and reading goes on. */
final class Fields {
  private final Table table;
  private final int index;
  private final List<Fault> faults;

  Fields(Table table, int index, List<Fault> faults) {
    this.table = table;
    this.index = index;
    this.faults = faults;
  }

  Table table() {
    return table;
  }

  boolean has(String key) {
    return table.has(key);
  }

  String text(String key) {
    return table.get(key);
  }

  /** The value of a key that may be absent; empty too where it is bad. */
  <T> Optional<T> optional(String key, Function<String, T> reading) {
    return has(key) ? attempt(key, () -> reading.apply(text(key))) : Optional.empty();
  }

  /** The value of a key that must be there; empty where it is missing or bad. */
  <T> Optional<T> required(String key, String example, Function<String, T> reading) {
    if (!has(key)) {
      fault(key, "This is missing. Give a value such as " + example + ".");
    }
    return optional(key, reading);
  }

  Optional<Integer> whole(String key, int least, int most) {
    return optional(key, text -> (int) Numbers.parseWhole(text, least, most));
  }

  <E extends Enum<E>> Optional<E> choice(String key, E[] choices) {
    return optional(key, text -> Keywords.parse(text, choices));
  }

  /** A key that is true or false, and false if absent. */
  boolean flag(String key) {
    return optional(key, Keywords::parseFlag).orElse(false);
  }

  /** Which of several keys is there, where exactly one must be. */
  Optional<String> oneOf(String... keys) {
    List<String> given = Stream.of(keys).filter(this::has).toList();
    if (given.isEmpty()) {
      String others = String.join(", ", List.of(keys).subList(0, keys.length - 1));
      fault(keys[0], "This is missing. Give " + others + " or " + keys[keys.length - 1] + ".");
    } else if (given.size() > 1) {
      fault(given.get(1), "Give " + given.get(0) + " or " + given.get(1) + ", not both.");
    }
    return given.size() == 1 ? Optional.of(given.get(0)) : Optional.empty();
  }

  /** Notes a key that is there although it would have no effect. */
  void forbid(String key, String reason) {
    if (has(key)) {
      fault(key, reason);
    }
  }

  /** Does something that may throw an {@link InputException}, which counts against a key. */
  <T> Optional<T> attempt(String key, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException bad) {
      fault(key, String.valueOf(bad.getMessage()));
      return Optional.empty();
    }
  }

  /** Only the first fault of a key is kept, since others tend to follow from it. */
  void fault(String key, String message) {
    Place place = new Place(table.section(), index, key);
    if (faults.stream().noneMatch(fault -> fault.place().equals(place))) {
      faults.add(new Fault(place, message));
    }
  }
}
