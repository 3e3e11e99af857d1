package org.pulsewright.model.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.formula.SymbolicValue;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** Compiles strengths and responses into expressions of the {@link Input}s. */
final class SignalFormulas {
  private final ProblemSpec written;
  private final ParameterValues values;
  private final Set<String> uncertain;
  private final Map<String, SymbolicValue> parameters = new HashMap<>();

  SignalFormulas(ProblemSpec written, ParameterValues values) {
    this.written = written;
    this.values = values;
    uncertain =
        written.tables().stream()
            .filter(table -> table.section().holds(Keys.PARAMETER) && table.has(Keys.PARAMETER))
            .map(table -> table.get(Keys.PARAMETER).strip())
            .collect(Collectors.toSet());
  }

  /** The formula of a drift's strength, where that is no fixed number. */
  Optional<Formula> varyingStrength(Place drift) {
    String text = written.get(drift.beside(Keys.STRENGTH));
    if (!values.usesSignals(text) && uncertain.isEmpty()) {
      return Optional.empty();
    }
    return Lenient.read(() -> Formula.parse(text))
        .filter(
            formula ->
                values.usesSignals(text) || formula.names().stream().anyMatch(this::isUncertain));
  }

  private boolean isUncertain(String name) {
    return Lenient.read(() -> !parameter(name).re().isConstant())
        .orElse(written.parameters().containsKey(name));
  }

  /** In rad/ns. */
  Expression strength(Formula formula, List<Control> controls) {
    SymbolicValue value = compile(formula, controls);
    requireDimension(formula, value, Quantity.FREQUENCY);
    if (!value.isReal()) {
      throw new InputException(
          "A strength must be real, but " + Spelling.quote(formula.text()) + " is complex.");
    }
    return value.re().times(Unit.GHZ.toInternal(1));
  }

  StepResponse.Analytic response(String text) {
    Formula formula = Formula.parse(text);
    SymbolicValue value = compile(formula, List.of());
    requireDimension(formula, value, 0);
    return new StepResponse.Analytic(value.re(), value.im());
  }

  private static void requireDimension(Formula formula, SymbolicValue value, double timePower) {
    Quantity wanted = new Quantity(1, timePower);
    if (!value.unit().hasDimensionOf(wanted)) {
      throw new InputException(
          "Expected %s, but %s is %s."
              .formatted(
                  wanted.dimension(), Spelling.quote(formula.text()), value.unit().dimension()));
    }
  }

  private SymbolicValue compile(Formula formula, List<Control> controls) {
    // First the names, so that the depth of a chain of parameters does not add to a formula's own.
    Map<String, SymbolicValue> used = new HashMap<>();
    for (String name : formula.names()) {
      used.put(name, named(name, controls));
    }
    return SymbolicValue.of(formula, name -> Objects.requireNonNull(used.get(name)));
  }

  private SymbolicValue named(String name, List<Control> controls) {
    if (name.equals(Formula.TIME)) {
      return SymbolicValue.of(Input.TIME, Quantity.of(Unit.NS));
    }
    List<String> names = controls.stream().map(Control::name).toList();
    int index = names.indexOf(name);
    if (name.equals(Formula.DURATION)
        || written.parameters().containsKey(name)
        || controls.isEmpty()) {
      return parameter(name);
    }
    if (index < 0) {
      throw Spelling.unknown(
          name,
          Stream.concat(names.stream(), written.parameters().keySet().stream()).toList(),
          "parameter or control");
    }
    Unit.Kind kind = controls.get(index).isPlain() ? Unit.Kind.PLAIN : Unit.Kind.FREQUENCY;
    return SymbolicValue.of(new Input.Signal(index), Quantity.internalUnit(kind));
  }

  private SymbolicValue parameter(String name) {
    SymbolicValue value = parameters.get(name);
    if (value == null) {
      // This refuses unknown names and circles.
      Quantity nominal = values.evaluate(name);
      String text = written.parameters().get(name);
      value =
          text == null || uncertain.isEmpty()
              ? SymbolicValue.of(nominal)
              : compile(Formula.parse(text), List.of());
      if (text != null && uncertain.contains(name) && nominal.kind().isPresent()) {
        value =
            value.plus(
                SymbolicValue.of(
                    new Input.Shift(name), Quantity.internalUnit(nominal.kind().get())));
      }
      parameters.put(name, value);
    }
    return value;
  }

  /** What an uncertain parameter's ε is measured in. */
  Unit.Kind kindOf(String name) {
    written.requireParameter(name);
    Quantity value = values.evaluate(name);
    return value
        .kind()
        .orElseThrow(
            () ->
                new InputException(
                    "An uncertain parameter is a time, a frequency or a plain number, but %s is %s. Multiply it by a plain parameter, and make that uncertain."
                        .formatted(name, value.dimension())));
  }
}
