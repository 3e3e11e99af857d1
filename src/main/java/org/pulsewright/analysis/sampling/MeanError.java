package org.pulsewright.analysis.sampling;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;

/**
 * The error 1 − F averaged over a problem's random errors. The samples are the first of {@link
 * Sampling.Draw#DEFAULT}, which no search uses, so with all of them this is the mean that {@code
 * sample} gives.
 *
 * @param samples 0 for a problem without random errors, whose mean error is exact
 */
public record MeanError(double mean, double standardError, int samples) {
  /** A smaller error cannot be told from the round-off of the simulations behind it. */
  public static final double ROUND_OFF = 1e-11;

  private static final int ALL = Sampling.Draw.DEFAULT.samples();

  /** Fewer give no usable standard error. */
  private static final int FEWEST = 4;

  /** About so many samples run with decoherence where the {@link KetShortcut} serves. */
  private static final int SHORTCUT_RUNS = 64;

  /** A round aims at this share of the time left, since its cost is known only roughly. */
  private static final double ROUND_SHARE = 0.6;

  /** Samples without decoherence are worth it if they outnumber those with it by this factor. */
  private static final int LEAST_GAIN = 6;

  private static final int DIGITS = 3;

  /** Smaller standard errors are given with an exponent, and those below the next are round-off. */
  private static final double LEAST_FIXED_ERROR = 1e-6;

  private static final double LEAST_ERROR = 1e-15;

  /** From all the samples. */
  public static MeanError of(Problem problem, Pulse pulse, ExecutionContext execution) {
    return problem.errorCouplings().isEmpty()
        ? exact(Evaluation.fidelity(problem, pulse, execution))
        : of(Sampling.run(problem, pulse, Sampling.Draw.DEFAULT, execution));
  }

  public static MeanError of(ErrorDistribution errors) {
    return new MeanError(errors.mean(), errors.standardError(), errors.errors().length);
  }

  /** For a problem without random errors. */
  public static MeanError exact(double fidelity) {
    return new MeanError(1 - fidelity, 0, 0);
  }

  /** The modelled cost of the fewest samples, in the seconds of {@link JobSize}. */
  public static double leastCost(Problem problem) {
    return FEWEST * cost(problem);
  }

  /** The modelled cost of all the samples. */
  public static double fullCost(Problem problem) {
    return Math.min(
        ALL * cost(problem), ALL * cost(problem.closed()) + SHORTCUT_RUNS * cost(problem));
  }

  /**
   * From as many samples as a modelled cost pays for, and at least a few. No clock is read, so the
   * result repeats exactly. Where decoherence makes samples expensive, many run without it, and a
   * few of the same with it measure the difference.
   */
  public static MeanError atCost(
      Problem problem, Pulse pulse, double cost, ExecutionContext execution) {
    if (cost >= fullCost(problem)) {
      return of(problem, pulse, execution);
    }
    Problem closed = problem.closed();
    int few = affordable(cost / 4, problem);
    // Where the few use up the cost, half as much again still buys many samples on kets.
    int many = affordable(Math.max(cost - few * cost(problem), few * cost(problem) / 2), closed);
    if (many < LEAST_GAIN * few) {
      Sampling.Draw draw = Sampling.Draw.of(affordable(cost, problem));
      return of(Sampling.run(problem, pulse, draw, execution));
    }
    return withControlVariate(
        Sampling.run(problem, pulse, Sampling.Draw.of(few), execution.part(0, 0.5)),
        Sampling.run(closed, pulse, Sampling.Draw.of(many), execution.part(0.5, 1)));
  }

  /** From as many samples as fit in a time by the clock; empty if not even a few do. */
  public static Optional<MeanError> within(
      Problem problem, Pulse pulse, double seconds, ExecutionContext execution) {
    long began = System.nanoTime();
    ExecutionContext timed =
        execution.withCancellation(
            () -> execution.cancelled().getAsBoolean() || secondsSince(began) > seconds);
    double full = fullCost(problem);
    double cost = Math.max(leastCost(problem), Math.min(full, seconds) / 32);
    Optional<MeanError> latest = Optional.empty();
    try {
      while (true) {
        long round = System.nanoTime();
        latest = Optional.of(atCost(problem, pulse, cost, timed));
        double growth = ROUND_SHARE * (seconds - secondsSince(began)) / secondsSince(round);
        if (cost >= full || growth < 2) {
          return latest;
        }
        cost *= growth;
      }
    } catch (CancellationException late) {
      execution.checkCancelled();
      return latest;
    }
  }

  /** Such as "0.00532 ± 0.00011". */
  public String text() {
    if (mean < ROUND_OFF) {
      return "< " + Numbers.rounded(ROUND_OFF, 1);
    }
    if (standardError < LEAST_FIXED_ERROR) {
      return Numbers.rounded(mean, DIGITS)
          + (standardError < LEAST_ERROR ? "" : " ± " + Numbers.rounded(standardError, 1));
    }
    int decimals = 1 - (int) Math.floor(Math.log10(standardError));
    return Numbers.fixed(mean, decimals) + " ± " + Numbers.fixed(standardError, decimals);
  }

  /**
   * E[open] = E[closed] + E[open − closed]. Under strong decoherence the difference may scatter
   * more than the open errors do, and those are then used alone.
   */
  private static MeanError withControlVariate(ErrorDistribution open, ErrorDistribution closed) {
    double[] differences = new double[open.errors().length];
    Arrays.setAll(differences, i -> open.errors()[i] - closed.errors()[i]);
    MeanError loss =
        of(new ErrorDistribution(open.points(), differences, OptionalDouble.empty(), 0));
    if (loss.standardError > open.standardError()) {
      return of(open);
    }
    return new MeanError(
        closed.mean() + loss.mean,
        Math.hypot(closed.standardError(), loss.standardError),
        closed.errors().length);
  }

  private static int affordable(double cost, Problem problem) {
    return (int) Math.max(FEWEST, Math.min(ALL, cost / cost(problem)));
  }

  private static double cost(Problem problem) {
    return JobSize.of(problem).fidelitySeconds();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
