package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Unit;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.numerics.expression.SampledBox;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** Resolves {@code [[control]]}. */
final class ControlRules {
  /** The keys that are in the control's own unit. */
  static final Set<Key<?>> AMPLITUDES = Set.of(Keys.LIMIT, Keys.MIN, Keys.MAX, Keys.IDLE);

  private static final String RADIANS = "rad";

  private final TermRules terms;
  private final ParameterValues values;
  private final double duration;
  private final List<Control> controls = new ArrayList<>();

  /** The tables of the controls that have no operator, by their names. */
  private final Map<String, Fields> withoutOperator = new LinkedHashMap<>();

  ControlRules(TermRules terms, ParameterValues values, double duration) {
    this.terms = terms;
    this.values = values;
    this.duration = duration;
  }

  List<Control> controls() {
    return controls;
  }

  static boolean hasOperator(Table table) {
    return table.has(Keys.OPERATOR) || table.has(Keys.MATRIX);
  }

  void add(Fields fields) {
    Optional<String> name = fields.required(Keys.NAME);
    List<TermRules.Copy> copies = copies(fields, name);
    Optional<String> plainUnit = plainUnit(fields);
    Kind kind = plainUnit.isPresent() ? Kind.PLAIN : Kind.FREQUENCY;
    Modulation modulation = ModulationRules.modulation(fields, duration).orElse(Modulation.NONE);
    boolean constant = fields.flag(Keys.CONSTANT);
    boolean isPhase = plainUnit.equals(Optional.of(RADIANS));
    SampledBox.Range limits = limits(fields, kind, isPhase);
    double idle = fields.optional(Keys.IDLE, kind::parse).orElse(0.0);
    double slew =
        fields
            .optional(Keys.SLEW, text -> slew(text, kind, isPhase))
            .orElse(Double.POSITIVE_INFINITY);
    for (TermRules.Copy copy : name.isPresent() ? copies : List.<TermRules.Copy>of()) {
      Control control =
          new Control(
              name.get() + copy.suffix(),
              copy.operator(),
              limits.low(),
              limits.high(),
              modulation,
              constant,
              idle,
              slew,
              plainUnit);
      double size = modulation.peak() * OperatorBuilder.size(copy.operator());
      terms.checkPhase(
          fields, fields.has(Keys.LIMIT) ? Keys.LIMIT : Keys.MAX, control.limit() * size);
      terms.checkPhase(fields, Keys.IDLE, idle * size);
      List<String> taken = controls.stream().map(Control::name).toList();
      if (TermRules.admit(fields, control.name(), taken, Limits.CONTROLS, "controls")) {
        controls.add(control);
      }
    }
  }

  private List<TermRules.Copy> copies(Fields fields, Optional<String> name) {
    if (hasOperator(fields.table())) {
      fields.forbid(
          Keys.UNIT, "A control with an operator is a frequency, so it takes no unit of its own.");
      return terms.hamiltonianCopies(fields);
    }
    for (Key<?> key : List.of(Keys.SITES, Keys.FREQUENCY, Keys.ENVELOPE)) {
      fields.forbid(
          key,
          "This belongs to an operator, and the control has none. Give it to the drift that uses the control.");
    }
    name.ifPresent(known -> withoutOperator.put(known, fields));
    return List.of(new TermRules.Copy("", new Operator(List.of())));
  }

  /** A control without an operator is plain if it has a unit's label, or a plain limit. */
  private static Optional<String> plainUnit(Fields fields) {
    boolean plainLimit =
        Stream.of(Keys.LIMIT, Keys.MIN, Keys.MAX)
            .anyMatch(key -> Lenient.read(() -> Kind.PLAIN.parse(fields.text(key))).isPresent());
    return !hasOperator(fields.table()) && (plainLimit || fields.has(Keys.UNIT))
        ? Optional.of(fields.optional(Keys.UNIT).orElse(""))
        : Optional.empty();
  }

  static String unit(String text) {
    String unit = TermRules.name(text);
    if (unit.matches(".*[()\\[\\]（）].*")) {
      throw new InputException(
          "A unit stands in brackets in a pulse file, so it cannot hold any, but this is "
              + Spelling.quote(text)
              + ".");
    }
    if (Unit.find(unit).isPresent() || unit.equalsIgnoreCase("deg")) {
      throw new InputException(
          "This labels a plain number, but %s would scale it. Give the limits that unit, and remove this; or use rad for a phase."
              .formatted(Spelling.quote(text)));
    }
    return unit;
  }

  private static SampledBox.Range limits(Fields fields, Kind kind, boolean isPhase) {
    String example = kind == Kind.PLAIN ? "0.25" : Keys.LIMIT.example();
    if (fields.has(Keys.LIMIT) || !(fields.has(Keys.MIN) || fields.has(Keys.MAX))) {
      Stream.of(Keys.MIN, Keys.MAX)
          .forEach(key -> fields.forbid(key, "Give limit, or min and max, not both."));
      double max =
          isPhase && !fields.has(Keys.LIMIT)
              ? Control.UNLIMITED_PHASE
              : fields.required(Keys.LIMIT, example, kind::parseNotNegative).orElse(0.0);
      return new SampledBox.Range(max == 0 ? 0 : -max, max);
    }
    Optional<Double> low =
        fields.required(Keys.MIN, kind == Kind.PLAIN ? "0" : Keys.MIN.example(), kind::parse);
    Optional<Double> high = fields.required(Keys.MAX, example, kind::parse);
    double min = low.orElse(high.orElse(0.0));
    double max = high.orElse(min);
    if (min > max) {
      fields.fault(
          Keys.MIN,
          "The min of %s is above the max of %s."
              .formatted(fields.text(Keys.MIN), fields.text(Keys.MAX)));
    }
    return new SampledBox.Range(min, max);
  }

  private double slew(String text, Kind kind, boolean isPhase) {
    if (isPhase && Spelling.fold(text).matches(".*\\d *rad */.*")) {
      throw new InputException(
          "In a formula, rad/ns is a frequency, which counts cycles. Write the radians as a plain number over a time, as in \"0.5 / 1 ns\".");
    }
    Quantity unit = Quantity.internalUnit(kind);
    Quantity slew = values.evaluate(text);
    if (!slew.hasDimensionOf(new Quantity(1, unit.timePower() - 1)) || slew.value() <= 0) {
      throw new InputException(
          "Expected a change of the amplitude above zero over a time, such as \"%s / 1 ns\", but %s comes to %s."
              .formatted(kind == Kind.PLAIN ? "0.1" : "10 MHz", Spelling.quote(text), slew));
    }
    return slew.value() / unit.value();
  }

  /** Refuses each control that has no operator, and that no formula names. */
  void requireUsed(Set<String> named) {
    withoutOperator.forEach(
        (name, fields) -> {
          if (!named.contains(name)) {
            fields.fault(
                Keys.OPERATOR,
                "This is missing. Give operator or matrix, or else use %s in the strength of a drift."
                    .formatted(Spelling.quote(name)));
          }
        });
  }
}
