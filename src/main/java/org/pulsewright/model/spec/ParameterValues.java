package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * The values of the names that a problem's formulas may use: its parameters, and its duration T.
 * Each is worked out when it is first needed, so one bad parameter spoils only those that use it.
 * An instance is for one thread.
 */
public final class ParameterValues {
  /** Thrown for a formula that uses a name whose own value has a fault. */
  static final class FaultElsewhere extends InputException {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    FaultElsewhere(Fault fault) {
      super(fault.toString());
      this.fault = fault;
    }
  }

  /** A quick test, so that a file without formulas is never parsed for them. */
  private static final Pattern BEYOND_A_NUMBER =
      Pattern.compile("^\\W*+[\\p{L}_]|[*/^(·×]|\\S\\s*+[-+−]");

  private final ProblemSpec spec;
  private final Map<String, String> written;
  private final Map<String, Quantity> values = new HashMap<>();
  private final Map<String, Fault> faults = new LinkedHashMap<>();
  private final Map<String, Fault> causes = new HashMap<>();

  /** The names that are being worked out, each needed by the one before. */
  private final List<String> path = new ArrayList<>();

  public ParameterValues(ProblemSpec spec) {
    this.spec = spec;
    this.written = spec.parameters();
  }

  /**
   * The value of a formula, or of a parameter's name.
   *
   * @throws InputException where it has a fault, or a name that it uses has
   */
  public Quantity evaluate(String text) {
    Formula formula = Formula.parse(text);
    // First the names, so that the depth of a chain of parameters does not add to a formula's own.
    Map<String, Quantity> used = new HashMap<>();
    for (String name : formula.names()) {
      used.put(name, value(name));
    }
    return formula.evaluate(name -> Objects.requireNonNull(used.get(name)));
  }

  /** Refuses a parameter's new value if it has a fault of its own, or has changed its dimension. */
  void requireLike(ParameterValues before, String name) {
    Optional<Quantity> now = Lenient.read(() -> value(name));
    Fault fault = faults.get(name);
    if (fault != null) {
      throw new InputException(name + ": " + fault.message());
    }
    Optional<Quantity> old = Lenient.read(() -> before.value(name));
    if (now.isPresent() && old.isPresent() && !now.get().hasDimensionOf(old.get())) {
      throw new InputException(
          "%s: Expected %s such as %s, but %s is %s."
              .formatted(
                  name,
                  old.get().dimension(),
                  old.get(),
                  Spelling.quote(written.getOrDefault(name, "")),
                  now.get().dimension()));
    }
    String text = written.getOrDefault(name, "");
    String unit = lone(before.written.getOrDefault(name, "")).map(Measurement::symbol).orElse("");
    double bare =
        lone(text)
            .filter(each -> each.symbol().isEmpty())
            .map(each -> Math.abs(each.number()))
            .orElse(0.0);
    boolean degrees = unit.matches("(?i)deg|°");
    if ((degrees && bare > 2 * Math.PI) || (unit.equals("%") && bare >= 1)) {
      throw new InputException(
          "%1$s: A bare %2$s would be %3$s. Write its unit, as in %2$s %4$s."
              .formatted(name, text, degrees ? "radians" : Unit.PERCENT.format(bare), unit));
    }
  }

  private static Optional<Measurement> lone(String text) {
    return Lenient.read(() -> Measurement.parse(text)).flatMap(found -> found);
  }

  /** Whether a formula names the time t or what may be a control. */
  public boolean usesSignals(String text) {
    if (!BEYOND_A_NUMBER.matcher(text).find()) {
      return false;
    }
    return Lenient.read(() -> Formula.parse(text).names()).orElse(Set.of()).stream()
        .anyMatch(this::isSignal);
  }

  private boolean isSignal(String name) {
    return !written.containsKey(name)
        && !name.equals(Formula.DURATION)
        && (name.equals(Formula.TIME)
            || spec.tables(Section.CONTROL).stream()
                .map(table -> table.get(Keys.NAME).strip())
                .anyMatch(
                    control ->
                        !control.isEmpty() && name.matches(Pattern.quote(control) + "\\d*")));
  }

  /**
   * A sentence after a space with the values that a formula uses, which shows one that lacks its
   * unit.
   */
  String describeNames(String formula) {
    List<String> values =
        Formula.parse(formula).names().stream().map(name -> name + " = " + value(name)).toList();
    return values.isEmpty() ? "" : " It uses " + Spelling.listed(values) + ".";
  }

  boolean hasParameters() {
    return !written.isEmpty();
  }

  /** Whether a word means something in a formula. */
  boolean defines(String word) {
    return written.containsKey(word) || (!word.isEmpty() && Formula.isReserved(word));
  }

  /** The fault of each parameter that has one of its own. */
  List<Fault> faults() {
    written.keySet().forEach(name -> Lenient.read(() -> value(name)));
    return List.copyOf(faults.values());
  }

  private Quantity value(String name) {
    if (name.equals(Formula.TIME) && !written.containsKey(name)) {
      throw new InputException(
          "t is the time since the pulse began, which only a strength and a response may use. T is the duration.");
    }
    if (isSignal(name)) {
      throw new InputException(
          Spelling.quote(name) + " is a control, which only the strength of a drift may use.");
    }
    if (!name.equals(Formula.DURATION) && !written.containsKey(name)) {
      throw unknown(name);
    }
    if (path.contains(name)) {
      throw new InputException(
          "Values may not depend on each other in a circle, but %s → %s do."
              .formatted(String.join(" → ", path.subList(path.indexOf(name), path.size())), name));
    }
    if (!values.containsKey(name) && !causes.containsKey(name)) {
      workOut(name);
    }
    Quantity value = values.get(name);
    if (value == null) {
      throw new FaultElsewhere(Objects.requireNonNull(causes.get(name)));
    }
    return value;
  }

  private void workOut(String name) {
    boolean isParameter = written.containsKey(name);
    path.add(name);
    try {
      values.put(name, isParameter ? parameter(name) : duration());
    } catch (FaultElsewhere elsewhere) {
      causes.put(name, elsewhere.fault);
    } catch (InputException bad) {
      Fault fault = new Fault(Place.parameter(name), String.valueOf(bad.getMessage()));
      faults.put(name, fault);
      causes.put(name, fault);
    } finally {
      path.remove(path.size() - 1);
    }
  }

  private Quantity parameter(String name) {
    requireFreeName(name);
    if (written.size() > Limits.PARAMETERS) {
      throw new InputException(
          "A problem may have %s parameters, but this has %s."
              .formatted(Limits.PARAMETERS, written.size()));
    }
    return evaluate(written.getOrDefault(name, ""));
  }

  /** Refuses a name that no parameter may have. */
  public static void requireFreeName(String name) {
    if (!Formula.isName(name) || name.length() > Limits.NAME_LENGTH) {
      throw new InputException(
          "A parameter's name is a letter and then letters, digits or _, up to %s in all, but this is %s."
              .formatted(Limits.NAME_LENGTH, Spelling.quote(name)));
    }
    if (Formula.isReserved(name)) {
      throw new InputException(
          "%s has a meaning in every formula, as t, T, pi and the functions do. Choose another name."
              .formatted(Spelling.quote(name)));
    }
  }

  private Quantity duration() {
    double duration = pulseValue(Keys.DURATION);
    return new Quantity(
        spec.get(Keys.RATE).isEmpty()
            ? duration
            : PulseRules.wholeSamples(duration, pulseValue(Keys.RATE)),
        Quantity.TIME);
  }

  private double pulseValue(Key<Double> key) {
    try {
      return key.read(Substitution.text(key, spec.table(Section.PULSE, 0), this));
    } catch (FaultElsewhere elsewhere) {
      throw elsewhere;
    } catch (InputException bad) {
      Fault fault = new Fault(Place.of(key), String.valueOf(bad.getMessage()));
      // A circle is seen only from within, so the key's own reading would not report it.
      if (!spec.get(key).isEmpty()) {
        faults.put(Formula.DURATION, fault);
      }
      throw new FaultElsewhere(fault);
    }
  }

  private InputException unknown(String name) {
    List<String> controls =
        spec.tables(Section.CONTROL).stream()
            .map(table -> table.get(Keys.NAME).strip())
            .filter(name::equalsIgnoreCase)
            .toList();
    String hint =
        written.isEmpty()
            ? " Give it a value in [parameters]."
            : Spelling.hint(name, List.copyOf(written.keySet()));
    hint =
        controls.isEmpty()
            ? hint
            : " Names are case-sensitive, and the control is "
                + Spelling.quote(controls.get(0))
                + ".";
    return new InputException(
        "There is no parameter "
            + Spelling.quote(name)
            + "."
            + (Measurement.parse("1 " + name).isPresent()
                ? " A unit follows only a number, as in 1 " + name + "."
                : hint));
  }
}
