package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Control;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Input;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Line;
import org.pulsewright.model.Noise;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Uncertainty.Distribution;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

/** Resolves {@code [[uncertainty]]} and {@code [[noise]]}, which couple to the system alike. */
final class ErrorRules {
  private final TermRules terms;
  private final SignalFormulas formulas;
  private final List<Control> controls;
  private final List<Line> lines;
  private final boolean controlsKnown;
  private final List<Uncertainty> uncertainties = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<Noise> noises = new ArrayList<>();

  /** Where the controls have faults of their own, their names are not looked up. */
  ErrorRules(
      TermRules terms,
      SignalFormulas formulas,
      List<Control> controls,
      List<Line> lines,
      boolean controlsKnown) {
    this.formulas = formulas;
    this.controls = controls;
    this.lines = lines;
    this.terms = terms;
    this.controlsKnown = controlsKnown;
  }

  List<Uncertainty> uncertainties() {
    return uncertainties;
  }

  /** One per uncertainty. */
  List<Double> weights() {
    return weights;
  }

  List<Noise> noises() {
    return noises;
  }

  void addUncertainties(Fields fields) {
    Optional<String> name = fields.required(Keys.NAME, "\"eps1\"", TermRules::name);
    Distribution distribution = fields.value(Keys.DISTRIBUTION);
    double weight = fields.value(Keys.WEIGHT);
    for (Uncertainty uncertainty : couplings(fields, name, distribution)) {
      List<String> taken = uncertainties.stream().map(Uncertainty::name).toList();
      if (TermRules.admit(
          fields, uncertainty.name(), taken, Limits.UNCERTAINTIES, "uncertainties")) {
        uncertainties.add(uncertainty);
        weights.add(weight);
      }
    }
  }

  /** To be called after the last uncertainty, since a budget lists both kinds by name. */
  void addNoises(Fields fields) {
    Optional<String> name = fields.required(Keys.NAME, "\"flux\"", TermRules::name);
    List<Uncertainty> couplings = couplings(fields, name, Distribution.NORMAL);
    Input shift = new Input.Shift(fields.text(Keys.PARAMETER).strip());
    if (lines.stream().anyMatch(line -> line.response().shifts().contains(shift))) {
      fields.fault(
          Keys.PARAMETER,
          "A line's response uses this parameter, and cannot change during the pulse. Make it an [[uncertainty]].");
    }
    Optional<NoiseSpectrum> spectrum = SpectrumRules.spectrum(fields);
    for (Uncertainty coupling : couplings) {
      List<String> taken = noises.stream().map(Noise::name).toList();
      if (uncertainties.stream().anyMatch(other -> other.name().equals(coupling.name()))) {
        fields.fault(
            Keys.NAME,
            "The name %s is repeated: an uncertainty has it already."
                .formatted(Spelling.quote(coupling.name())));
      } else if (TermRules.admit(fields, coupling.name(), taken, Limits.UNCERTAINTIES, "noises")) {
        spectrum.ifPresent(shape -> noises.add(new Noise(coupling, shape)));
      }
    }
  }

  /** The size of an error and what it multiplies, for each copy of its table. */
  private List<Uncertainty> couplings(
      Fields fields, Optional<String> name, Distribution distribution) {
    Optional<Key<?>> kind = fields.oneOf(Keys.OPERATOR, Keys.MATRIX, Keys.SCALES, Keys.PARAMETER);
    List<Uncertainty> found = new ArrayList<>();
    if (kind.isPresent() && fields.has(Keys.SCALES)) {
      fields.forbid(
          Keys.SITES, "To scale the controls of some sites, name them in scales: x1, x2.");
      double sigma = fields.required(Keys.SIGMA, "\"3 %\"", ErrorRules::relativeSigma).orElse(0.0);
      if (controlsKnown) {
        fields
            .optional(Keys.SCALES, this::scaledControls)
            .map(scaled -> new Uncertainty.Amplitude(name.orElse(""), sigma, distribution, scaled))
            .ifPresent(found::add);
      }
    } else if (kind.isPresent() && fields.has(Keys.PARAMETER)) {
      fields.forbid(Keys.SITES, "A parameter is one number, wherever it is used. Remove this.");
      String parameter = fields.text(Keys.PARAMETER).strip();
      Kind unit = fields.attempt(Keys.PARAMETER, () -> formulas.kindOf(parameter)).orElse(null);
      if (unit != null) {
        fields
            .required(Keys.SIGMA, '"' + unit.format(0.01) + '"', unit::parsePositive)
            .map(
                sigma ->
                    new Uncertainty.Parameter(
                        name.orElse(""), sigma, distribution, parameter, unit))
            .ifPresent(found::add);
      }
    } else if (kind.isPresent()) {
      double sigma =
          fields.required(Keys.SIGMA, "\"2 MHz\"", Kind.FREQUENCY::parsePositive).orElse(0.0);
      for (TermRules.Copy copy : terms.hamiltonianCopies(fields)) {
        terms.checkPhase(fields, Keys.SIGMA, sigma * OperatorBuilder.size(copy.operator()));
        found.add(
            new Uncertainty.Additive(
                name.orElse("") + copy.suffix(), sigma, distribution, copy.operator()));
      }
    }
    return name.isPresent() ? found : List.of();
  }

  private static double relativeSigma(String text) {
    double sigma = Kind.FRACTION.parsePositive(text);
    if (sigma > 1) {
      throw new InputException(
          "A relative error may be 100 % at most, but is " + Spelling.quote(text) + ".");
    }
    return sigma;
  }

  private List<Integer> scaledControls(String text) {
    List<String> names = Lists.split(text);
    if (names.isEmpty() || names.size() > Limits.CONTROLS) {
      throw new InputException("Name the controls that this error scales, as in [\"x\", \"y\"].");
    }
    return ControlNames.select(names, controls);
  }
}
