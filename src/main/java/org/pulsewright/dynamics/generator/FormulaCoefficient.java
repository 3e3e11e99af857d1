package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.Expression.Variable;
import org.pulsewright.numerics.expression.Program;
import org.pulsewright.numerics.expression.Quadrature;

/**
 * A function of the time, the received signals and the errors, times a carrier and an envelope. It
 * is evaluated at nodes, of which each step holds a weighted sum.
 */
final class FormulaCoefficient implements Coefficient {
  /** A signal may pass its limit by this share through round-off. */
  private static final double ROUND_OFF = 1e-9;

  /**
   * The nodes resolve the time with each signal at this share of its range, which is not special.
   */
  private static final double GENERIC_SHARE = 0.618;

  private final Problem problem;
  private final StepGrid grid;
  private final int terms;
  private final Expression strength;
  private final List<Variable> signals;
  private final Program value;
  private final Program slopes;

  private final double[] times;

  /** Where a node's steps begin, and where its piece begins in a signal. */
  private final int[] steps;

  private final int[] places;

  /** By step of its interval, and by degree of its piece; then by node. */
  private final double[][] weights;

  private final double[][] polynomials;

  FormulaCoefficient(
      Expression strength,
      Modulation modulation,
      Problem problem,
      StepGrid grid,
      SignalPieces pieces) {
    this.problem = problem;
    this.grid = grid;
    this.strength = strength;
    terms = pieces.terms();
    signals = signalsOf(strength);
    value = new Program(List.of(strength));
    slopes = new Program(signals.stream().map(strength::derivative).toList());
    int perInterval = grid.stepsPerInterval();
    weights = new double[perInterval][];
    if (strength.uses(Input.TIME) || (grid.magnus() && signals.stream().anyMatch(this::hasLine))) {
      Quadrature nodes = nodes(modulation, pieces);
      double duration = problem.grid().duration();
      times = nodes.points();
      steps =
          IntStream.range(0, times.length)
              .map(node -> nodes.interval(node) * perInterval)
              .toArray();
      Arrays.setAll(
          weights,
          step ->
              byNode(
                  node -> grid.weight(nodes, node, step) * modulation.at(times[node], duration)));
    } else {
      // The strength is constant within each interval.
      double[] factors = HeldCoefficient.factors(modulation, grid);
      times =
          IntStream.range(0, grid.intervals())
              .mapToDouble(i -> (grid.start(i) + grid.start(i + 1)) / 2)
              .toArray();
      steps = IntStream.range(0, times.length).map(node -> node * perInterval).toArray();
      Arrays.setAll(weights, step -> byNode(node -> factors[steps[node] + step]));
    }
    places = Arrays.stream(times).mapToInt(time -> pieces.pieceAt(time) * terms).toArray();
    polynomials = new double[terms][];
    Arrays.setAll(
        polynomials,
        degree ->
            byNode(
                node ->
                    SignalPieces.legendre(
                        degree, pieces.position(places[node] / terms, times[node]))));
  }

  static List<Variable> signalsOf(Expression strength) {
    return strength.variables().stream()
        .filter(each -> each instanceof Input.Signal || each instanceof Strengths.SignalSlope)
        .toList();
  }

  private boolean hasLine(Variable variable) {
    return !(variable instanceof Input.Signal signal)
        || problem.lineOf(signal.control()).isPresent();
  }

  private double[] byNode(IntToDoubleFunction function) {
    return IntStream.range(0, times.length).mapToDouble(function).toArray();
  }

  private Quadrature nodes(Modulation modulation, SignalPieces pieces) {
    double[] corners =
        DoubleStream.concat(
                Arrays.stream(pieces.edges()),
                Arrays.stream(modulation.corners(problem.grid().duration())))
            .sorted()
            .toArray();
    Quadrature nodes = grid.quadrature(0, grid.intervals(), corners);
    if (!strength.uses(Input.TIME)) {
      return nodes;
    }
    return LineFilter.resolve(
        nodes,
        at ->
            strength.at(
                input -> input.equals(Input.TIME) ? at : new double[] {generic(input)}, at.length));
  }

  private double generic(Variable variable) {
    if (variable instanceof Input.Signal signal) {
      Control control = problem.controls().get(signal.control());
      return control.min() + GENERIC_SHARE * (control.max() - control.min());
    }
    return variable instanceof Strengths.SignalSlope ? 1 : 0;
  }

  @Override
  public void apply(Inputs inputs, double[] point, double[] values, int first) {
    double[] atNodes = value.run(variable -> atNodes(variable, inputs, point), times.length)[0];
    for (int node = 0; node < atNodes.length; node++) {
      double each = Double.isFinite(atNodes[node]) ? atNodes[node] : atMeans(node, inputs, point);
      for (int step = 0; step < weights.length; step++) {
        values[first + steps[node] + step] += weights[step][node] * each;
      }
    }
  }

  private double[] atNodes(Variable variable, Inputs inputs, double[] point) {
    if (variable instanceof Strengths.ErrorValue error) {
      boolean isNoise = error.error() >= problem.uncertainties().size();
      return isNoise
          ? byNode(node -> error(error.error(), point, node))
          : new double[] {error(error.error(), point, 0)};
    }
    double[] signal = inputs.signals().get(variable);
    if (signal == null) {
      return times;
    }
    double[] values = new double[times.length];
    for (int degree = 0; degree < terms; degree++) {
      double[] polynomial = polynomials[degree];
      for (int node = 0; node < values.length; node++) {
        values[node] += signal[places[node] + degree] * polynomial[node];
      }
    }
    return values;
  }

  private double error(int error, double[] point, int node) {
    int constant = problem.uncertainties().size();
    if (error < constant || point.length <= constant) {
      return error < point.length ? point[error] : 0;
    }
    int cells = (point.length - constant) / problem.noises().size();
    return point[constant + (error - constant) * cells + steps[node] / grid.stepsPerCell(cells)];
  }

  /**
   * A signal that rests at the edge of the domain, as a power of zero under a root does, may leave
   * it through its polynomial or by round-off. Its mean over the piece then stands in.
   */
  private double atMeans(int node, Inputs inputs, double[] point) {
    Map<Variable, Double> means = new LinkedHashMap<>();
    for (Variable variable : signals) {
      double mean = Objects.requireNonNull(inputs.signals().get(variable))[places[node]];
      if (variable instanceof Input.Signal signal) {
        Control control = problem.controls().get(signal.control());
        for (double edge : new double[] {control.min(), control.max(), control.idle()}) {
          mean = Math.abs(mean - edge) <= ROUND_OFF * control.limit() ? edge : mean;
        }
      }
      means.put(variable, mean);
    }
    means.put(Input.TIME, times[node]);
    double fallback =
        strength.at(
            variable ->
                variable instanceof Strengths.ErrorValue error
                    ? error(error.error(), point, node)
                    : means.getOrDefault(variable, 0.0));
    if (!Double.isFinite(fallback)) {
      throw new OutsideDomainException(
          "The strength of a drift", Input.describe(means, problem), problem, point);
    }
    return fallback;
  }

  @Override
  public void pullBack(
      Inputs inputs, double[] point, double[] byValues, int first, Inputs byInputs) {
    double[] byNodes = new double[times.length];
    for (int step = 0; step < weights.length; step++) {
      for (int node = 0; node < byNodes.length; node++) {
        byNodes[node] += weights[step][node] * byValues[first + steps[node] + step];
      }
    }
    double[][] derivatives = slopes.run(variable -> atNodes(variable, inputs, point), times.length);
    for (int k = 0; k < derivatives.length; k++) {
      double[] bySignal = Objects.requireNonNull(byInputs.signals().get(signals.get(k)));
      for (int node = 0; node < byNodes.length; node++) {
        // At the edge of a domain, as for √v at 0, the slope is infinite and would stop any search.
        double slope =
            Double.isFinite(derivatives[k][node]) ? derivatives[k][node] * byNodes[node] : 0;
        for (int degree = 0; degree < terms; degree++) {
          bySignal[places[node] + degree] += slope * polynomials[degree][node];
        }
      }
    }
  }
}
