package org.pulsewright.analysis.map;

import java.util.Arrays;
import java.util.Optional;
import org.pulsewright.analysis.ErrorSensitivityBound;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * Computes fidelity maps from few simulations. The fidelity without decoherence is cheap and
 * band-limited, so it is interpolated on a fine Chebyshev grid. What decoherence adds is expensive
 * but small, so a coarse grid serves for it.
 */
public final class Mapping {
  /** Checks must pass at a fraction of the promised 1e-5, as they see only some places. */
  private static final double TOLERANCE = 1.5e-6;

  private static final double CLOSED_TOLERANCE = 1e-7;
  private static final int LEAST_DEGREE = 4;

  /** What an estimate may spend on kets, and on its one run with decoherence. */
  private static final double ESTIMATE_SECONDS = 0.15;

  /** Beyond so many runs, which show a map's shape, it spends only what a drag would not notice. */
  private static final double ENOUGH_RUNS = 17 * 17;

  private static final double DRAG_SECONDS = 0.02;

  private static final int LEAST_ESTIMATE_POINTS = 9;

  /** An exact run takes about a step per radian, so a wider range would seem to hang. */
  private static final double MOST_RADIANS = 1e5;

  private final Problem problem;
  private final Pulse pulse;
  private final MapRegion region;
  private final MapProbe open;
  private final MapProbe closed;
  private final double openSeconds;
  private final double closedSeconds;
  private final double[] us;
  private final double[] vs;

  /**
   * @param simulated the problem, or one that is cheaper to simulate and has the same fidelity
   */
  private Mapping(Problem problem, Problem simulated, Pulse pulse, MapRegion region) {
    this.problem = problem;
    this.pulse = pulse;
    this.region = region;
    region.axes().forEach(axis -> requireWithinReach(problem, pulse, axis));
    open = new MapProbe(simulated, pulse, region);
    closed = problem.mixesStates() ? new MapProbe(simulated.withoutMixing(), pulse, region) : open;
    openSeconds = JobSize.of(problem).fidelitySeconds();
    closedSeconds = JobSize.of(problem.withoutMixing()).fidelitySeconds();
    us = MapProbe.steps(region.x().points());
    vs = MapProbe.steps(region.rows());
  }

  /** A map within 1e-5 of the exact fidelity. */
  public static FidelityMap exact(
      Problem problem, Pulse pulse, MapRegion region, ExecutionContext execution) {
    return new Mapping(
            problem, Evaluation.calibrated(problem, pulse, execution.quiet()), pulse, region)
        .exact(execution);
  }

  /** A quick look, for a pulse that is still changing. */
  public static FidelityMap estimate(
      Problem problem, Pulse pulse, MapRegion region, ExecutionContext execution) {
    return new Mapping(problem, problem, pulse, region).estimate(execution);
  }

  private static void requireWithinReach(Problem problem, Pulse pulse, MapAxis axis) {
    double reach = Math.max(-axis.min(), axis.max());
    double most = MOST_RADIANS / ErrorSensitivityBound.of(problem, pulse, axis.uncertainty());
    if (reach > most) {
      Uncertainty uncertainty = problem.uncertainties().get(axis.uncertainty());
      Unit.Kind kind = Unit.Kind.of(uncertainty);
      throw new InputException(
          "A map of this pulse can reach %s along %s, but the range reaches %s. Check its unit."
              .formatted(
                  kind.format(most), Spelling.quote(uncertainty.name()), kind.format(reach)));
    }
  }

  private FidelityMap exact(ExecutionContext execution) {
    double points = (double) us.length * vs.length;
    boolean decoheres = problem.mixesStates();
    double split = decoheres ? 0.2 : 1;
    double closedBudget = decoheres ? points * openSeconds / closedSeconds / 2 : points;
    Optional<CheckedFit> fit =
        CheckedFit.of(
            closed,
            CheckedFit.NOTHING,
            closedDegrees(),
            CLOSED_TOLERANCE,
            closedBudget,
            execution.part(0, split));
    if (decoheres) {
      fit = fit.flatMap(base -> withDecoherence(base.added(), points, execution.part(split, 1)));
    }
    double[][] values = fit.isPresent() ? fit.get().on(us, vs) : open.on(us, vs, execution);
    execution.progress().accept(1);
    double error = fit.map(CheckedFit::error).orElse(0.0);
    return new FidelityMap(problem, region, bounded(values, 0), false, error, open.simulations());
  }

  /**
   * The loss to decoherence has about the shape of the closed fidelity, scaled down to its own
   * size. That tells the degree at which its series can end.
   */
  private Optional<CheckedFit> withDecoherence(
      ChebyshevSeries base, double budget, ExecutionContext execution) {
    double loss = Math.abs(open.centre(execution.quiet()) - base.at(0, 0));
    int[] degrees = new int[2];
    for (int axis = 0; axis < region.axes().size(); axis++) {
      degrees[axis] = LEAST_DEGREE;
      while (4 * loss * base.tail(axis, degrees[axis]) > TOLERANCE) {
        degrees[axis] += 2;
      }
    }
    return CheckedFit.of(open, base, degrees, TOLERANCE, budget, execution);
  }

  /** The coefficients of exp(iau) are Bessel functions J_n(a), which die out a few ∛a past a. */
  private int[] closedDegrees() {
    int[] degrees = new int[2];
    for (int axis = 0; axis < region.axes().size(); axis++) {
      MapAxis along = region.axes().get(axis);
      double a =
          ErrorSensitivityBound.of(problem, pulse, along.uncertainty())
              * (along.max() - along.min())
              / 2;
      degrees[axis] = 2 * (int) Math.min(1e6, Math.ceil((a + 4 * Math.cbrt(a) + LEAST_DEGREE) / 2));
    }
    return degrees;
  }

  /**
   * Takes the loss to decoherence as the same everywhere, and leaves it out if it is too expensive.
   */
  private FidelityMap estimate(ExecutionContext execution) {
    double wanted = Math.max(ENOUGH_RUNS, DRAG_SECONDS / closedSeconds);
    double budget =
        Math.min(
            Math.min(wanted, ESTIMATE_SECONDS / closedSeconds), (double) us.length * vs.length);
    int[] degrees = closedDegrees();
    double[][] values;
    if (CheckedFit.affordable(degrees, budget)) {
      double[] nodesU = ChebyshevSeries.nodes(degrees[0]);
      double[] nodesV = ChebyshevSeries.nodes(degrees[1]);
      values = ChebyshevSeries.through(closed.on(nodesU, nodesV, execution)).on(us, vs);
    } else {
      values = fromCoarseGrid(budget, execution);
    }
    boolean cheap = openSeconds <= 2 * ESTIMATE_SECONDS;
    double shift = cheap ? open.centre(execution.quiet()) - closed.centre(execution.quiet()) : 0;
    return new FidelityMap(
        problem, region, bounded(values, shift), true, Double.NaN, open.simulations());
  }

  /** A polynomial of too low a degree rings all over, so too few points are joined locally. */
  private double[][] fromCoarseGrid(double budget, ExecutionContext execution) {
    int wanted = (int) Math.pow(budget, 1.0 / region.axes().size());
    MapRegion coarse = region.withAtMost(Math.max(LEAST_ESTIMATE_POINTS, wanted) | 1);
    double[][] few =
        closed.on(MapProbe.steps(coarse.x().points()), MapProbe.steps(coarse.rows()), execution);
    FidelityMap rough = new FidelityMap(problem, coarse, few, true, Double.NaN, 0);
    double[] ys = region.y().map(MapAxis::values).orElse(vs);
    return Arrays.stream(region.x().values())
        .mapToObj(x -> Arrays.stream(ys).map(y -> rough.at(x, y)).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] bounded(double[][] values, double shift) {
    for (double[] column : values) {
      Arrays.setAll(column, j -> Math.max(0, Math.min(1, column[j] + shift)));
    }
    return values;
  }
}
