package org.pulsewright.analysis.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The mean error of {@link Sampling.Draw#DEFAULT}, from a {@link Subsample} of its points where all
 * would take too long. There is no figure unless it is surely within {@link #TOLERANCE} of the mean
 * over all.
 */
public final class QuickMeanError {
  /** As a share of the mean error. */
  private static final double TOLERANCE = 0.15;

  private static final int ALL = Sampling.Draw.DEFAULT.samples();

  /** Fewer points give no usable standard error: of the loss to decoherence, and of the rest. */
  private static final int FEWEST_OPEN = 4;

  private static final int FEWEST = 32;

  /** The share of the cost for the points with decoherence. */
  private static final double OPEN_SHARE = 0.25;

  /** A round aims at this share of the time left, since its cost is known only roughly. */
  private static final double ROUND_SHARE = 0.6;

  private static final int HIGHEST_DEGREE = 6;
  private static final int MOST_MONOMIALS = 170;

  private final Problem problem;
  private final Pulse pulse;
  private final double[][] points;

  /** Of each point: every ε, and the time average of every noise, in standard deviations. */
  private final double[][] coordinates;

  private final double[] squares;

  QuickMeanError(Problem calibrated, Pulse pulse) {
    problem = calibrated;
    this.pulse = pulse;
    points = Sampling.points(problem, Sampling.Draw.DEFAULT);
    coordinates = Arrays.stream(points).map(this::withNoisesAveraged).toArray(double[][]::new);
    for (int j = 0; j < coordinates[0].length; j++) {
      int axis = j;
      double spread =
          Math.sqrt(Arrays.stream(coordinates).mapToDouble(x -> x[axis] * x[axis]).sum() / ALL);
      Arrays.stream(coordinates).forEach(x -> x[axis] = spread == 0 ? 0 : x[axis] / spread);
    }
    squares = Arrays.stream(coordinates).mapToDouble(x -> Doubles.dot(x, x) / x.length).toArray();
  }

  /** The modelled cost of the fewest points, in the seconds of {@link JobSize}. */
  public static double leastCost(Problem problem) {
    return Math.min(
        FEWEST * cost(problem), FEWEST_OPEN * cost(problem) + FEWEST * cost(problem.closed()));
  }

  /** From as many points as a modelled cost pays for. No clock is read, so the result repeats. */
  public static Optional<MeanError> atCost(
      Problem problem, Pulse pulse, double cost, ExecutionContext execution) {
    return cost >= MeanError.fullCost(problem)
        ? Optional.of(MeanError.of(problem, pulse, execution))
        : new QuickMeanError(Evaluation.calibrated(problem, pulse, execution.quiet()), pulse)
            .estimate(cost, new SplittableRandom(1), execution);
  }

  /** From as many points as fit in a time by the clock. */
  public static Optional<MeanError> within(
      Problem problem, Pulse pulse, double seconds, ExecutionContext execution) {
    long began = System.nanoTime();
    ExecutionContext timed =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || secondsSince(began) > seconds);
    double full = MeanError.fullCost(problem);
    double cost = Math.max(leastCost(problem), Math.min(full, seconds) / 32);
    Optional<MeanError> latest = Optional.empty();
    try {
      QuickMeanError quick =
          new QuickMeanError(Evaluation.calibrated(problem, pulse, timed.quiet()), pulse);
      while (cost < full) {
        long round = System.nanoTime();
        latest = quick.estimate(cost, new SplittableRandom(1), timed);
        double growth = ROUND_SHARE * (seconds - secondsSince(began)) / secondsSince(round);
        if (growth < 2) {
          return latest;
        }
        cost *= growth;
      }
      return Optional.of(MeanError.of(problem, pulse, timed));
    } catch (CancellationException late) {
      execution.checkCancelled();
      return latest;
    }
  }

  /**
   * Where decoherence makes points expensive, many run without it. A few with it then give the
   * mean, by a regression on their errors without it.
   */
  Optional<MeanError> estimate(double cost, SplittableRandom random, ExecutionContext execution) {
    Problem closed = problem.closed();
    boolean onKets = leastCost(problem) < FEWEST * cost(problem);
    int few = onKets ? affordable(OPEN_SHARE * cost, problem, FEWEST_OPEN) : 0;
    Problem cheap = onKets ? closed : problem;
    // Where the few use up the cost, half as much again still buys many points on kets.
    double rest = Math.max(cost - few * cost(problem), few * cost(problem) / 2);
    int count = affordable(rest, cheap, FEWEST);

    Subsample many = new Subsample(squares, count, random);
    double[] errors = errors(cheap, many, execution.part(0, 0.5));
    Subsample.Estimate mean = many.mean(errors, monomials(many));
    double[] squared = Arrays.stream(errors).map(error -> error * error).toArray();
    double scatter = Math.max(0, many.mean(squared, List.of()).mean() - mean.mean() * mean.mean());
    if (onKets) {
      Subsample some = new Subsample(squares, few, random);
      Subsample.Regressor without =
          new Subsample.Regressor(errors(closed, some, execution.quiet()), mean.mean());
      Subsample.Estimate open =
          some.mean(errors(problem, some, execution.part(0.5, 1)), List.of(List.of(without)));
      mean =
          new Subsample.Estimate(
              open.mean(),
              Math.hypot(open.standardError(), mean.standardError()),
              Math.hypot(open.bound(), mean.bound()));
    }
    // The mean over all the points is itself a sample's, with the variance scatter / ALL.
    double standardError = Math.hypot(mean.standardError(), Math.sqrt(scatter / ALL));
    return mean.bound() <= Math.max(MeanError.ROUND_OFF, TOLERANCE * (mean.mean() - mean.bound()))
        ? Optional.of(new MeanError(mean.mean(), standardError, count))
        : Optional.empty();
  }

  private double[] errors(Problem under, Subsample subsample, ExecutionContext execution) {
    return Arrays.stream(Evaluation.fidelities(under, pulse, subsample.of(points), execution))
        .map(fidelity -> 1 - fidelity)
        .toArray();
  }

  /** The monomials of the coordinates by degree, as far as the points can fit them. */
  private List<List<Subsample.Regressor>> monomials(Subsample subsample) {
    int dimensions = coordinates[0].length;
    int most = Math.min(MOST_MONOMIALS, subsample.mostRegressors());
    int degree = HIGHEST_DEGREE;
    while (TaylorIndices.count(dimensions, degree) - 1 > most) {
      degree--;
    }
    TaylorIndices terms = new TaylorIndices(dimensions, degree);
    double[][] values = new double[terms.count()][];
    values[0] = new double[ALL];
    Arrays.fill(values[0], 1);
    Map<Integer, List<Subsample.Regressor>> byDegree = new TreeMap<>();
    for (int term = 0; term < terms.count(); term++) {
      for (int j = 0; j < dimensions && terms.degree(term) < degree; j++) {
        int raised = terms.raised(term, j);
        if (values[raised] == null) {
          double[] product = new double[ALL];
          for (int i = 0; i < ALL; i++) {
            product[i] = values[term][i] * coordinates[i][j];
          }
          values[raised] = product;
          byDegree
              .computeIfAbsent(terms.degree(raised), key -> new ArrayList<>())
              .add(subsample.regressor(i -> product[i]));
        }
      }
    }
    return List.copyOf(byDegree.values());
  }

  private double[] withNoisesAveraged(double[] point) {
    int constants = problem.uncertainties().size();
    int noises = problem.noises().size();
    double[] averaged = Arrays.copyOf(point, constants + noises);
    for (int noise = 0; noise < noises; noise++) {
      int cells = (point.length - constants) / noises;
      int from = constants + noise * cells;
      averaged[constants + noise] = Arrays.stream(point, from, from + cells).sum() / cells;
    }
    return averaged;
  }

  private static int affordable(double cost, Problem problem, int fewest) {
    return (int) Math.max(fewest, Math.min(ALL, cost / cost(problem)));
  }

  private static double cost(Problem problem) {
    return JobSize.of(problem).fidelitySeconds();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
