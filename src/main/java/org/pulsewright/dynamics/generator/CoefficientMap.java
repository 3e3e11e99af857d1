package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.expression.Expression;

/**
 * The map from a pulse's amplitudes to the {@link Coefficients} of each step, with its adjoint.
 * Threads may share it.
 *
 * <pre>
 * amplitudes ──ReceivedSignals──▶ signals ──Coefficient──▶ coefficients
 * </pre>
 *
 * Coefficient c is control c as the system receives it. Those of the {@link Strengths} follow.
 */
public final class CoefficientMap {
  private final StepGrid grid;
  private final List<Coefficient> coefficients;
  private final @Nullable ReceivedSignals signals;
  private final double[] point;

  private CoefficientMap(
      StepGrid grid,
      List<Coefficient> coefficients,
      @Nullable ReceivedSignals signals,
      double[] point) {
    this.grid = grid;
    this.coefficients = coefficients;
    this.signals = signals;
    this.point = point;
  }

  static CoefficientMap of(
      Problem problem, StepGrid grid, ErrorTreatment treatment, double[] point) {
    SignalPieces pieces =
        problem.hasFormulas() || !problem.lines().isEmpty()
            ? new SignalPieces(problem, grid)
            : null;
    List<Coefficient> all = new ArrayList<>();
    Set<Expression.Variable> wanted = new LinkedHashSet<>();
    for (int index = 0; index < problem.controls().size(); index++) {
      Control control = problem.controls().get(index);
      if (pieces == null
          || problem.lineOf(index).isEmpty()
          || control.operator().terms().isEmpty()) {
        all.add(new HeldCoefficient(index, control.idle(), control.modulation(), grid));
      } else {
        Input signal = new Input.Signal(index);
        wanted.add(signal);
        all.add(
            new FormulaCoefficient(
                Expression.of(signal), control.modulation(), problem, grid, pieces));
      }
    }
    for (Strengths.Term term : Strengths.varying(problem, treatment)) {
      if (pieces == null || term.strength().isConstant()) {
        all.add(
            new HeldCoefficient(
                GeneratorTerm.NONE, term.strength().at(unused -> 0), term.modulation(), grid));
      } else {
        wanted.addAll(FormulaCoefficient.signalsOf(term.strength()));
        all.add(new FormulaCoefficient(term.strength(), term.modulation(), problem, grid, pieces));
      }
    }
    return new CoefficientMap(
        grid,
        all,
        pieces == null ? null : new ReceivedSignals(problem, pieces, wanted, point),
        point);
  }

  /** The map of one sample, for {@link ErrorTreatment#PER_SAMPLE}. */
  public CoefficientMap at(double[] sample) {
    return new CoefficientMap(
        grid, coefficients, signals == null ? null : signals.at(sample), sample);
  }

  /**
   * Takes amplitudes in the order of {@link Pulse#toArray}.
   *
   * @throws OutsideDomainException where a strength has no value
   */
  public Coefficients apply(double[] amplitudes) {
    Coefficient.Inputs inputs =
        new Coefficient.Inputs(amplitudes, signals == null ? Map.of() : signals.apply(amplitudes));
    int steps = grid.steps();
    double[] values = new double[coefficients.size() * steps];
    for (int c = 0; c < coefficients.size(); c++) {
      coefficients.get(c).apply(inputs, point, values, c * steps);
    }
    return new Coefficients(
        inputs, values, steps, steps - grid.stepsPerInterval(), grid.lastShare());
  }

  /** Adds a gradient by some coefficients from {@link #apply} to one by their amplitudes. */
  public void pullBack(Coefficients at, double[] byCoefficients, double[] byAmplitudes) {
    Coefficient.Inputs byInputs =
        new Coefficient.Inputs(byAmplitudes, signals == null ? Map.of() : signals.allocate());
    for (int c = 0; c < coefficients.size(); c++) {
      coefficients.get(c).pullBack(at.inputs(), point, byCoefficients, c * grid.steps(), byInputs);
    }
    if (signals != null) {
      signals.pullBack(byInputs.signals(), byAmplitudes);
    }
  }
}
