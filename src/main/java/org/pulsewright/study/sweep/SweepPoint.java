package org.pulsewright.study.sweep;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * What sets one run of a sweep apart from the others.
 *
 * @param duration in ns, after any rounding to whole samples
 * @param parameters the text of each varied parameter, by its name
 */
public record SweepPoint(double duration, int order, long seed, Map<String, String> parameters)
    implements Comparable<SweepPoint> {
  /** Few enough that 3 × 0.1 ns and 0.3 ns are one duration, with one folder. */
  private static final int DURATION_DIGITS = 12;

  /** A setting that a folder's name holds without loss, even where letter case is ignored. */
  private static final Pattern PLAIN_SETTING =
      Pattern.compile("[a-z][a-z\\d_]*=-?[\\d.]+(e-?\\d+)?[A-Za-z]*");

  /** The characters of a folder's name that its settings may take. */
  private static final int LONGEST_SETTINGS = 80;

  private static final int HASH_DIGITS = 12;

  private static final Comparator<Map.Entry<String, String>> BY_VALUE =
      Map.Entry.<String, String>comparingByKey()
          .thenComparingDouble(
              setting ->
                  Measurement.parse(setting.getValue())
                      .map(lone -> lone.quantity().value())
                      .orElse(Double.POSITIVE_INFINITY))
          .thenComparing(setting -> canonical(setting.getValue()));

  private static final Comparator<SweepPoint> ORDER =
      Comparator.comparing(SweepPoint::parameters, SweepPoint::compareSettings)
          .thenComparingDouble(SweepPoint::duration)
          .thenComparingInt(SweepPoint::order)
          .thenComparingLong(SweepPoint::seed);

  public SweepPoint {
    duration = rounded(duration);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /**
   * The name of the run's folder: {@code 30ns-order1-seed4} or {@code 30ns-g_5MHz-order1-seed4}.
   */
  public String name() {
    Unit unit = Unit.suiting(Unit.Kind.TIME, duration);
    return Numbers.rounded(unit.fromInternal(duration), DURATION_DIGITS)
        + unit.asciiSymbol()
        + (parameters.isEmpty() ? "" : "-" + settingsInName())
        + "-order"
        + order
        + "-seed"
        + seed;
  }

  /** For people: "g = 5 MHz, 30 ns, order 1, seed 4". */
  public String title() {
    return String.join(", ", words(parameters, OptionalDouble.of(duration), OptionalInt.of(order)))
        + ", seed "
        + seed;
  }

  /** The same point but for its seed. */
  SweepPoint kind() {
    return new SweepPoint(duration, order, 1, parameters);
  }

  boolean lasts(double time) {
    return rounded(time) == duration;
  }

  @Override
  public int compareTo(SweepPoint other) {
    return ORDER.compare(this, other);
  }

  /** What is known of a point, in words. */
  static List<String> words(
      Map<String, String> parameters, OptionalDouble duration, OptionalInt order) {
    List<String> words = new ArrayList<>();
    parameters.forEach((name, value) -> words.add(name + " = " + value));
    duration.ifPresent(time -> words.add(Unit.Kind.TIME.format(time)));
    order.ifPresent(taylor -> words.add("order " + taylor));
    return words;
  }

  /**
   * In ASCII, and the same for any order of the parameters. Where that loses something, such as a
   * capital, a Greek letter or a formula, a hash of the settings keeps the names apart.
   */
  private String settingsInName() {
    List<String> settings =
        new TreeMap<>(parameters)
            .entrySet().stream()
                .map(setting -> setting.getKey() + "=" + canonical(setting.getValue()))
                .toList();
    String readable = String.join("-", settings).replaceAll("[^\\w.-]+", "_");
    if (readable.length() <= LONGEST_SETTINGS
        && settings.stream().allMatch(PLAIN_SETTING.asMatchPredicate())) {
      return readable;
    }
    byte[] all = String.join("\n", settings).getBytes(StandardCharsets.UTF_8);
    String hash = UUID.nameUUIDFromBytes(all).toString().replace("-", "").substring(0, HASH_DIGITS);
    return readable.substring(0, Math.min(readable.length(), LONGEST_SETTINGS)) + "-" + hash;
  }

  /** One spelling for 1000 MHz and 1 GHz, and for a formula however it is spaced. */
  private static String canonical(String value) {
    return Measurement.parse(value)
        .map(
            lone -> {
              Quantity quantity = lone.quantity();
              if (quantity.isPlain()) {
                return Numbers.exact(lone.number())
                    + Spelling.fold(lone.symbol()).replace("%", "pct");
              }
              ParameterUnit unit = ParameterUnit.suiting(quantity);
              return unit.text(unit.number(quantity));
            })
        .orElse(value)
        .replace(" ", "");
  }

  private static int compareSettings(Map<String, String> one, Map<String, String> other) {
    Iterator<Map.Entry<String, String>> others = other.entrySet().iterator();
    for (Map.Entry<String, String> setting : one.entrySet()) {
      int sign = others.hasNext() ? BY_VALUE.compare(setting, others.next()) : 1;
      if (sign != 0) {
        return sign;
      }
    }
    return others.hasNext() ? -1 : 0;
  }

  private static double rounded(double duration) {
    return Double.parseDouble(Numbers.rounded(duration, DURATION_DIGITS));
  }
}
