package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;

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

  Place place() {
    return new Place(table.section(), index, "");
  }

  Table table() {
    return table;
  }

  boolean has(Key<?> key) {
    return table.has(key);
  }

  String text(Key<?> key) {
    return table.get(key);
  }

  /** The value of a key that may be absent; empty too where it is bad. */
  <T> Optional<T> optional(Key<T> key) {
    return optional(key, key::read);
  }

  /** The same, for a rule that reads the text itself. */
  <T> Optional<T> optional(Key<?> key, Function<String, T> reading) {
    return has(key) ? attempt(key, () -> reading.apply(text(key))) : Optional.empty();
  }

  /** The value of a key that has a default, which also stands in for a bad value. */
  <T> T value(Key<T> key) {
    return optional(key).orElseGet(() -> key.read(key.defaultValue()));
  }

  /** The value of a key that must be there; empty where it is missing or bad. */
  <T> Optional<T> required(Key<T> key) {
    return required(key, key.example(), key::read);
  }

  <T> Optional<T> required(Key<?> key, String example, Function<String, T> reading) {
    if (!has(key)) {
      fault(key, "This is missing. Give a value such as " + example + ".");
    }
    return optional(key, reading);
  }

  /** A key that is true or false, and false if absent. */
  boolean flag(Key<Boolean> key) {
    return optional(key).orElse(false);
  }

  /** Which of several keys is there, where exactly one must be. */
  Optional<Key<?>> oneOf(Key<?>... keys) {
    List<Key<?>> given = Stream.of(keys).filter(this::has).toList();
    if (given.isEmpty()) {
      String others =
          Stream.of(keys).limit(keys.length - 1).map(Key::name).collect(Collectors.joining(", "));
      fault(keys[0], "This is missing. Give " + others + " or " + keys[keys.length - 1] + ".");
    } else if (given.size() > 1) {
      fault(given.get(1), "Give " + given.get(0) + " or " + given.get(1) + ", not both.");
    }
    return given.size() == 1 ? Optional.of(given.get(0)) : Optional.empty();
  }

  /** Notes a key that is there although it would have no effect. */
  void forbid(Key<?> key, String reason) {
    if (has(key)) {
      fault(key, reason);
    }
  }

  /** Does something that may throw an {@link InputException}, which counts against a key. */
  <T> Optional<T> attempt(Key<?> key, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException bad) {
      fault(key, String.valueOf(bad.getMessage()));
      return Optional.empty();
    }
  }

  void fault(Key<?> key, String message) {
    fault(key.name(), message);
  }

  /** Only the first fault of a key is kept, since others tend to follow from it. */
  void fault(String key, String message) {
    Place place = new Place(table.section(), index, key);
    if (faults.stream().noneMatch(fault -> fault.place().equals(place))) {
      faults.add(new Fault(place, message));
    }
  }
}
