package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Line;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.Expression.Variable;

/** The terms of H beyond the fixed drift and the controls' own operators, with their strengths. */
public final class Strengths {
  /**
   * The ε of an uncertainty or the β of a noise, by its index in {@link Problem#errorCouplings}.
   */
  record ErrorValue(int error) implements Variable {}

  /** The derivative of a received signal by an error of its line. */
  record SignalSlope(int control, int error) implements Variable {}

  /**
   * strength · modulation · operator.
   *
   * @param strength of the time, signals, {@link ErrorValue}s and {@link SignalSlope}s
   * @param error the error that multiplies it, or {@link GeneratorTerm#NONE}
   */
  record Term(Operator operator, Expression strength, Modulation modulation, int error) {
    /** Whether it changes from step to step, or from sample to sample. */
    boolean hasCoefficient(ErrorTreatment treatment) {
      return !modulation.isNone()
          || strength.variables().stream()
              .anyMatch(
                  each -> !(each instanceof ErrorValue) || treatment == ErrorTreatment.PER_SAMPLE);
    }

    /** The strength of a term without a coefficient. */
    double valueAt(Problem problem, double[] point) {
      double[] errors = Arrays.copyOf(point, problem.errorCouplings().size());
      Arrays.fill(errors, problem.uncertainties().size(), errors.length, 0);
      double value = strength.at(variable -> errors[((ErrorValue) variable).error()]);
      if (!Double.isFinite(value)) {
        String what =
            error == GeneratorTerm.NONE
                ? "The strength of a drift"
                : "The slope of a strength in " + problem.errorCouplings().get(error).name();
        throw new OutsideDomainException(what, "", problem, point);
      }
      return value;
    }
  }

  private final Problem problem;
  private final List<Uncertainty> errors;

  private Strengths(Problem problem) {
    this.problem = problem;
    errors = problem.errorCouplings();
  }

  /** The varying drifts, and then any slopes. */
  static List<Term> of(Problem problem, ErrorTreatment treatment) {
    Strengths strengths = new Strengths(problem);
    List<Term> terms = strengths.drifts();
    if (treatment == ErrorTreatment.SLOPES
        && (problem.hasFormulas() || !problem.lines().isEmpty())) {
      terms.addAll(strengths.slopes());
    }
    return terms;
  }

  /** Those that have a coefficient, in the order of their coefficients after the controls'. */
  static List<Term> varying(Problem problem, ErrorTreatment treatment) {
    return of(problem, treatment).stream().filter(term -> term.hasCoefficient(treatment)).toList();
  }

  /** The modulation of each coefficient. */
  public static List<Modulation> modulations(Problem problem) {
    return Stream.concat(
            problem.controls().stream().map(Control::modulation),
            varying(problem, ErrorTreatment.SLOPES).stream().map(Term::modulation))
        .toList();
  }

  /** The cheapest treatment that is exact while only some of the errors differ from zero. */
  public static ErrorTreatment treatment(Problem problem, IntPredicate acts) {
    if (!problem.hasFormulas() && problem.lines().isEmpty()) {
      return ErrorTreatment.FIXED;
    }
    Strengths strengths = new Strengths(problem);
    Set<Variable> acting = new HashSet<>();
    for (int j = 0; j < strengths.errors.size(); j++) {
      int error = j;
      if (acts.test(error)) {
        acting.add(new ErrorValue(error));
        if (problem.lines().stream().anyMatch(line -> strengths.changes(error, line))) {
          return ErrorTreatment.PER_SAMPLE;
        }
      }
    }
    boolean linear =
        strengths.drifts().stream().allMatch(term -> term.strength.isAffineIn(acting::contains));
    return acting.isEmpty()
        ? ErrorTreatment.FIXED
        : linear ? ErrorTreatment.SLOPES : ErrorTreatment.PER_SAMPLE;
  }

  private List<Term> drifts() {
    List<Term> terms = new ArrayList<>();
    for (VaryingDrift drift : problem.varyingDrifts()) {
      Expression strength =
          drift.strength().isConstant()
              ? drift.strength()
              : drift.strength().substitute(this::withErrors);
      terms.add(new Term(drift.operator(), strength, drift.modulation(), GeneratorTerm.NONE));
    }
    return terms;
  }

  private Expression withErrors(Variable input) {
    Expression sum = Expression.ZERO;
    for (int j = 0; j < errors.size(); j++) {
      boolean scales =
          errors.get(j) instanceof Uncertainty.Amplitude gain
              && input instanceof Input.Signal signal
              && gain.controls().contains(signal.control());
      sum =
          scales || shifts(errors.get(j), input) ? sum.plus(Expression.of(new ErrorValue(j))) : sum;
    }
    return input instanceof Input.Shift
        ? sum
        : Expression.of(input).times(Expression.ONE.plus(sum));
  }

  static boolean shifts(Uncertainty error, Variable input) {
    return error instanceof Uncertainty.Parameter uncertain
        && input.equals(new Input.Shift(uncertain.parameter()));
  }

  private boolean changes(int error, Line line) {
    return line.response().shifts().stream().anyMatch(shift -> shifts(errors.get(error), shift));
  }

  private List<Term> slopes() {
    List<Term> slopes = new ArrayList<>();
    List<Term> drifts = drifts();
    for (int j = 0; j < errors.size(); j++) {
      for (Term drift : drifts) {
        Expression slope =
            drift.strength.derivative(new ErrorValue(j)).plus(throughLines(drift.strength, j));
        slopes.add(new Term(drift.operator, slope, drift.modulation, j));
      }
      for (int index = 0; index < problem.controls().size(); index++) {
        Control control = problem.controls().get(index);
        if (errors.get(j) instanceof Uncertainty.Parameter && problem.lineOf(index).isPresent()) {
          slopes.add(
              new Term(
                  control.operator(),
                  throughLines(withErrors(new Input.Signal(index)), j),
                  control.modulation(),
                  j));
        }
      }
    }
    slopes.removeIf(
        term -> term.strength.equals(Expression.ZERO) || term.operator.terms().isEmpty());
    return slopes;
  }

  /** Σ ∂f/∂v · ∂v/∂ε over the signals whose line the error changes. */
  private Expression throughLines(Expression strength, int error) {
    Expression sum = Expression.ZERO;
    for (Variable input : strength.variables()) {
      if (input instanceof Input.Signal signal
          && problem.lineOf(signal.control()).filter(line -> changes(error, line)).isPresent()) {
        sum =
            sum.plus(
                strength
                    .derivative(signal)
                    .times(Expression.of(new SignalSlope(signal.control(), error))));
      }
    }
    return sum;
  }
}
