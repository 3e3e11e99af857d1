package org.pulsewright.analysis.sampling;

import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;

/**
 * The error 1 − F averaged over a problem's random errors. The samples are those of {@link
 * Sampling.Draw#DEFAULT}, which no search uses: all of them, as in the sample command, or those
 * that {@link QuickMeanError} picks.
 *
 * @param samples 0 for a problem without random errors, whose mean error is exact
 */
public record MeanError(double mean, double standardError, int samples) {
  /** A smaller error cannot be told from the round-off of the simulations behind it. */
  public static final double ROUND_OFF = 1e-11;

  private static final int ALL = Sampling.Draw.DEFAULT.samples();

  /** About so many samples run with decoherence where the {@link KetShortcut} serves. */
  private static final int SHORTCUT_RUNS = 64;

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

  /** The modelled cost of all the samples. */
  public static double fullCost(Problem problem) {
    return Math.min(
        ALL * cost(problem), ALL * cost(problem.closed()) + SHORTCUT_RUNS * cost(problem));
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

  private static double cost(Problem problem) {
    return JobSize.of(problem).fidelitySeconds();
  }
}
