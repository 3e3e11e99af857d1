package org.pulsewright.files.exchange.openpulse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.text.Spelling;

/** The names of a program: the global ones, and those of the calibration that is running. */
final class Scope {
  private final Tokens tokens;
  private final Map<String, Value> globals = new LinkedHashMap<>();
  private final Map<String, Value> locals = new LinkedHashMap<>();
  private boolean local;

  Scope(Tokens tokens) {
    this.tokens = tokens;
  }

  Optional<Value> find(String name) {
    return Optional.ofNullable(locals.getOrDefault(name, globals.get(name)));
  }

  /** A local name may hide a global one, except a frame, for which the calibration has waited. */
  void declare(String name, Value value) {
    if (globals.get(name) instanceof Frame
        || (local ? locals : globals).putIfAbsent(name, value) != null) {
      throw tokens.fault(Spelling.quote(name) + " is declared twice. Give each its own name.");
    }
  }

  /** Names what belongs to the device, and so outlives the calibration that first uses it. */
  void link(String name, Value value) {
    globals.put(name, value);
  }

  boolean isLocal() {
    return local;
  }

  void enter() {
    local = true;
  }

  void leave() {
    local = false;
    locals.clear();
  }
}
