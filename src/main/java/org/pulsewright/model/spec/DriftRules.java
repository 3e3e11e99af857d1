package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Operator.Term;
import org.pulsewright.model.Problem;
import org.pulsewright.model.SignalRange;
import org.pulsewright.model.Unit;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.SampledBox;

/** Resolves {@code [[drift]]}, once the controls that its strength may use are known. */
final class DriftRules {
  private static final int DOMAIN_POINTS = 4096;

  private final TermRules terms;
  private final SignalFormulas formulas;
  private final List<Control> controls;
  private final boolean controlsKnown;
  private final double duration;
  private final List<Term> fixed = new ArrayList<>();
  private final List<VaryingDrift> varying = new ArrayList<>();

  /** The table of each varying drift. */
  private final List<Fields> tables = new ArrayList<>();

  private final Set<String> named = new HashSet<>();
  private boolean complete = true;

  DriftRules(
      TermRules terms,
      SignalFormulas formulas,
      List<Control> controls,
      boolean controlsKnown,
      double duration) {
    this.terms = terms;
    this.formulas = formulas;
    this.controls = controls;
    this.controlsKnown = controlsKnown;
    this.duration = duration;
  }

  Operator fixed() {
    return withoutZeros(fixed);
  }

  List<VaryingDrift> varying() {
    return varying;
  }

  /** The names in the strengths that vary. */
  Set<String> named() {
    return named;
  }

  /** False where a strength was not read, since the controls have faults. */
  boolean isComplete() {
    return complete;
  }

  Operator constantDrift() {
    return Problem.constantDrift(fixed(), varying, controls);
  }

  private static Operator withoutZeros(List<Term> terms) {
    return new Operator(
        OperatorBuilder.sum(terms).terms().stream()
            .filter(term -> term.matrix().norm() > 0)
            .toList());
  }

  void add(Fields fields) {
    List<TermRules.Copy> copies = terms.hamiltonianCopies(fields);
    Expression strength =
        formulas
            .varyingStrength(fields.place())
            .map(each -> compile(fields, each))
            .orElseGet(() -> Expression.constant(fields.required(Keys.STRENGTH).orElse(0.0)));
    Optional<Expression> formula = Optional.of(strength).filter(each -> !each.isConstant());
    double factor = formula.isPresent() ? 1 : strength.at(unused -> 0);
    Optional<Modulation> modulation = ModulationRules.modulation(fields, duration);
    double peak = formula.isPresent() ? 0 : modulation.orElse(Modulation.NONE).peak();
    List<Term> own = new ArrayList<>();
    for (TermRules.Copy copy : copies) {
      terms.checkPhase(
          fields, Keys.STRENGTH, factor * peak * OperatorBuilder.size(copy.operator()));
      own.addAll(copy.operator().times(factor).terms());
    }
    Operator operator = withoutZeros(own);
    if (modulation.isEmpty() && formula.isEmpty()) {
      fixed.addAll(own);
    } else if (!operator.terms().isEmpty()) {
      varying.add(
          new VaryingDrift(
              operator, modulation.orElse(Modulation.NONE), formula.orElse(Expression.ONE)));
      tables.add(fields);
    }
  }

  private Expression compile(Fields fields, Formula formula) {
    named.addAll(formula.names());
    complete &= controlsKnown;
    if (!controlsKnown) {
      return Expression.ZERO;
    }
    Expression strength =
        fields
            .attempt(Keys.STRENGTH, () -> formulas.strength(formula, controls))
            .orElse(Expression.ZERO);
    if (!strength.uses(Input.TIME) && !Double.isFinite(Input.atIdle(strength, controls))) {
      fields.fault(
          Keys.STRENGTH,
          "This has no finite value while the controls are idle, at %s. Check their idle values."
              .formatted(
                  controls.stream()
                      .filter(control -> formula.names().contains(control.name()))
                      .map(
                          control ->
                              control.name()
                                  + " = "
                                  + (control.isPlain() ? Unit.Kind.PLAIN : Unit.Kind.FREQUENCY)
                                      .format(control.idle()))
                      .collect(Collectors.joining(", "))));
      return Expression.ZERO;
    }
    return strength;
  }

  /** Refuses each strength that is not finite, or is far too large, somewhere within the limits. */
  void checkDomains(Problem problem) {
    SignalRange range = new SignalRange(problem);
    for (int index = 0; index < varying.size(); index++) {
      VaryingDrift drift = varying.get(index);
      Fields fields = tables.get(index);
      SampledBox box = range.box(drift.strength(), DOMAIN_POINTS);
      box.singularPoint(drift.strength())
          .ifPresent(
              point ->
                  fields.fault(
                      Keys.STRENGTH,
                      "This has no finite value at %s, which %s. Narrow the limits, or change the formula."
                          .formatted(
                              Input.describe(point, problem),
                              problem.lines().isEmpty()
                                  ? "the limits allow"
                                  : "the limits and the lines allow")));
      terms.checkPhase(
          fields,
          Keys.STRENGTH,
          box.peak(drift.strength())
              * drift.modulation().peak()
              * OperatorBuilder.size(drift.operator()));
    }
  }
}
