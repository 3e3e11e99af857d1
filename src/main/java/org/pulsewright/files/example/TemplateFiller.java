package org.pulsewright.files.example;

import java.util.Map;
import java.util.Objects;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.Numbers;

/** The answers to a template, in ns and rad/ns, and the problem that they are written into. */
public final class TemplateFiller {
  private static final long SEARCH_SECONDS = 15;

  private final Map<String, Double> answers;
  private ProblemSpec spec;

  TemplateFiller(ProblemSpec example, Map<String, Double> answers) {
    this.spec = example;
    this.answers = answers;
  }

  ProblemSpec spec() {
    return spec;
  }

  double get(String key) {
    return Objects.requireNonNull(answers.get(key), key);
  }

  /** One period of a frequency, in ns. */
  double period(String key) {
    return 2 * Math.PI / Math.abs(get(key));
  }

  void text(Section section, int index, Key<?> key, String text) {
    spec = spec.with(new Place(section, index, key), text);
  }

  void strength(int drift, double value) {
    text(Section.DRIFT, drift, Keys.STRENGTH, exact(Unit.Kind.FREQUENCY, value));
  }

  /** Sets the limit of two controls from an index on, and of the pair if there is one. */
  void limit(int first, double value) {
    String text = exact(Unit.Kind.FREQUENCY, value);
    text(Section.CONTROL, first, Keys.LIMIT, text);
    text(Section.CONTROL, first + 1, Keys.LIMIT, text);
    if (!spec.tables(Section.PAIR).isEmpty()) {
      text(Section.PAIR, 0, Keys.PAIR_LIMIT, text);
    }
  }

  void lifetime(int table, Key<?> key, double value) {
    text(Section.DECOHERENCE, table, key, exact(Unit.Kind.TIME, value));
  }

  /** Writes the answers "t1" and "t2". */
  void coherence(int table) {
    lifetime(table, Keys.T1, get("t1"));
    lifetime(table, Keys.T2, get("t2"));
  }

  void sigma(int uncertainty, Unit.Kind kind, double value) {
    text(Section.UNCERTAINTY, uncertainty, Keys.SIGMA, exact(kind, value));
  }

  void pulse(double duration, long slices) {
    text(Section.PULSE, 0, Keys.DURATION, exact(Unit.Kind.TIME, round(Unit.Kind.TIME, duration)));
    text(Section.PULSE, 0, Keys.SLICES, Long.toString(slices));
  }

  /** The time that the search gets: a multiple of what the standard numbers need. */
  void effort(double multiple) {
    text(
        Section.OPTIMIZE,
        0,
        Keys.TIME_LIMIT,
        SEARCH_SECONDS * Math.max(1, Math.round(multiple)) + " s");
  }

  void ramp(double time) {
    text(Section.PULSE, 0, Keys.RAMP, exact(Unit.Kind.TIME, round(Unit.Kind.TIME, time)));
  }

  /** To two digits, for a number that the template chose. */
  static double round(Unit.Kind kind, double value) {
    Unit unit = Unit.suiting(kind, value);
    return unit.toInternal(
        Numbers.parse(Numbers.rounded(unit.fromInternal(value) * (1 + 1e-9), 2)));
  }

  private static String exact(Unit.Kind kind, double value) {
    Unit unit = Unit.suiting(kind, value);
    return Numbers.rounded(unit.fromInternal(value), 12) + " " + unit.asciiSymbol();
  }
}
