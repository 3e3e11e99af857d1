package org.pulsewright.analysis.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The fidelity at many points from kets, plus a fitted loss to decoherence. The loss is a
 * polynomial in the ε and the closed fidelity, fitted to some exact runs and checked against
 * others. If no degree passes, every point gets an exact run.
 */
public final class KetShortcut {
  /** The shortcut's error stays below this, and below a share of the mean error. */
  private static final double TOLERANCE = 3e-4;

  private static final double RELATIVE_TOLERANCE = 0.05;

  /** The checks see only some points, so the stated error is this many times their worst. */
  private static final double SAFETY = 2;

  /** Exact runs that take less than this in all are not worth avoiding. */
  private static final double QUICK_SECONDS = 0.5;

  private static final int LEAST_RUNS = 48;

  /** Two to fit each coefficient, and two to check it. */
  private static final int RUNS_PER_COEFFICIENT = 4;

  private static final int HIGHEST_DEGREE = 6;

  /**
   * The fidelity at each point.
   *
   * @param error the stated error; absent if every point had an exact run
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(double[] fidelities, OptionalDouble error, int simulations) {}

  private final Problem problem;
  private final Pulse pulse;
  private final double[][] points;
  private final double[] closed;

  /** The points in the order in which they get exact runs; even places fit and odd ones check. */
  private final int[] order;

  private final double[] fidelities;
  private int simulations;

  private KetShortcut(Problem problem, Pulse pulse, double[][] points, double[] closed) {
    this.problem = problem;
    this.pulse = pulse;
    this.points = points;
    this.closed = closed;
    order = hardestFirst();
    fidelities = new double[points.length];
  }

  public static Result fidelities(
      Problem problem, Pulse pulse, double[][] points, ExecutionContext execution) {
    if (!pays(problem, points.length)) {
      double[] exact = Evaluation.fidelities(problem, pulse, points, execution);
      return new Result(exact, OptionalDouble.empty(), points.length);
    }
    double[] closed =
        Evaluation.fidelities(problem.closed(), pulse, points, execution.part(0, 0.5));
    return fromClosed(problem, pulse, points, closed, execution.part(0.5, 1));
  }

  /** The same, where the fidelities without decoherence are at hand. */
  public static Result fromClosed(
      Problem problem,
      Pulse pulse,
      double[][] points,
      double[] closed,
      ExecutionContext execution) {
    return new KetShortcut(problem, pulse, points, closed).run(execution);
  }

  private static boolean pays(Problem problem, int count) {
    double seconds = JobSize.of(problem).fidelitySeconds();
    return count >= 2 * LEAST_RUNS
        && count * seconds > QUICK_SECONDS
        && seconds > 2 * JobSize.of(problem.closed()).fidelitySeconds();
  }

  private Result run(ExecutionContext execution) {
    int count = problem.uncertainties().size();
    int highest = pays(problem, points.length) ? HIGHEST_DEGREE : 0;
    double left = 1;
    for (int degree = 1; degree <= highest; degree++) {
      double coefficients =
          TaylorIndices.count(count, degree) + TaylorIndices.count(count, degree - 1);
      double runs = Math.max(LEAST_RUNS, RUNS_PER_COEFFICIENT * coefficients);
      if (runs > points.length / 2.0) {
        break;
      }
      simulate((int) runs, execution.part(1 - left, 1 - left / 2));
      left /= 2;
      double error = fillFromFit(new TaylorIndices(count, degree));
      double meanError = 1 - Arrays.stream(fidelities).average().orElseThrow();
      if (error <= Math.min(TOLERANCE, RELATIVE_TOLERANCE * meanError)) {
        execution.progress().accept(1);
        return new Result(fidelities, OptionalDouble.of(error), simulations);
      }
    }
    simulate(points.length, execution.part(1 - left, 1));
    return new Result(fidelities, OptionalDouble.empty(), simulations);
  }

  /** Extends the exact runs to the first so many points of the order. */
  private void simulate(int runs, ExecutionContext execution) {
    double[][] fresh =
        Arrays.stream(order, simulations, runs).mapToObj(i -> points[i]).toArray(double[][]::new);
    if (fresh.length > 0) {
      for (double fidelity : Evaluation.fidelities(problem, pulse, fresh, execution)) {
        fidelities[order[simulations++]] = fidelity;
      }
    }
  }

  /** Fills in the points that had no exact run, and returns the error to state for them. */
  private double fillFromFit(TaylorIndices monomials) {
    int[] fitted = IntStream.range(0, simulations / 2).map(k -> order[2 * k]).toArray();
    double[][] design =
        Arrays.stream(fitted).mapToObj(i -> features(i, monomials)).toArray(double[][]::new);
    double[] losses = Arrays.stream(fitted).mapToDouble(i -> fidelities[i] - closed[i]).toArray();
    RealVector weights =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .solve(new ArrayRealVector(losses));
    double worst = 0;
    for (int place = 0; place < order.length; place++) {
      int i = order[place];
      double fit = closed[i] + weights.dotProduct(new ArrayRealVector(features(i, monomials)));
      if (place < simulations) {
        worst = Math.max(worst, Math.abs(fit - fidelities[i]));
      } else {
        fidelities[i] = Math.max(0, Math.min(1, fit));
      }
    }
    return SAFETY * worst;
  }

  /** The monomials of ε/σ, and those below the top degree times the closed error. */
  private double[] features(int point, TaylorIndices monomials) {
    DoubleStream.Builder features = DoubleStream.builder();
    for (int term = 0; term < monomials.count(); term++) {
      double product = 1;
      for (int j = 0; j < problem.uncertainties().size(); j++) {
        product *= Math.pow(inSigmas(point, j), monomials.powers(term).get(j));
      }
      features.add(product);
      if (monomials.degree(term) < monomials.order()) {
        features.add(product * (1 - closed[point]));
      }
    }
    return features.build().toArray();
  }

  /** By turns the farthest point, the one of lowest fidelity, and an ordinary one. */
  private int[] hardestFirst() {
    int[] farthest = ranked(i -> -radiusSquared(i));
    int[] worst = ranked(i -> closed[i]);
    return IntStream.range(0, points.length)
        .flatMap(rank -> IntStream.of(farthest[rank], worst[rank], rank))
        .distinct()
        .toArray();
  }

  private int[] ranked(IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, points.length).mapToDouble(key).toArray();
    return IntStream.range(0, points.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double radiusSquared(int point) {
    return IntStream.range(0, problem.uncertainties().size())
        .mapToDouble(j -> inSigmas(point, j) * inSigmas(point, j))
        .sum();
  }

  private double inSigmas(int point, int uncertainty) {
    double sigma = problem.uncertainties().get(uncertainty).sigma();
    return sigma == 0 ? 0 : points[point][uncertainty] / sigma;
  }
}
