package org.pulsewright.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.analysis.sampling.QuickMeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.run.Verified;
import org.pulsewright.dynamics.generator.OutsideDomainException;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;

/**
 * What follows a search: the check with more levels, the {@link PulseDetails}, the mean error and
 * the {@link NeededBandwidth}. They take a small share of the run, within its time limit. Make this
 * before the search begins, which starts its clock.
 */
public final class FinalChecks {
  /** The mean error may add this share to a run. */
  private static final double MOST_SHARE = 0.2;

  /** The share of a time limit that is kept for it, unless even the fewest samples need more. */
  private static final double RESERVED_SHARE = 0.06;

  /** However short the run, the mean error may have this modelled cost. */
  private static final double LEAST_COST = 0.05;

  /** Where all the samples cost less than this, they are all taken. */
  private static final double CHEAP_COST = 0.2;

  /** Code that has not run before takes up to this many times its modelled cost. */
  private static final double COLD_FACTOR = 4;

  /** In exact values on kets. Most iterations are split, and early ones have fewer blocks. */
  private static final double ITERATION_COST = 0.5;

  /** After Stop the checks get at most this long. */
  private static final double SECONDS_AFTER_STOP = 0.4;

  private final long began;
  private final ProblemSpec spec;
  private final Problem problem;
  private final LevelCheck levels;

  public FinalChecks(ProblemSpec spec, Problem problem) {
    this(spec, problem, System.nanoTime());
  }

  private FinalChecks(ProblemSpec spec, Problem problem, long began) {
    this.began = began;
    this.spec = spec;
    this.problem = problem;
    levels = new LevelCheck(spec, problem);
  }

  /** The checks of a search that has changed its problem, on the same clock. */
  FinalChecks at(ProblemSpec spec, Problem changed) {
    return new FinalChecks(spec, changed, began);
  }

  /** The problem to search, whose time limit leaves room for {@link #finish}. */
  public Problem leavingTime() {
    Settings settings = problem.settings();
    if (settings.timeLimit().isEmpty()) {
      return problem;
    }
    double limit = settings.timeLimit().getAsDouble();
    double most = limit * MOST_SHARE / (1 + MOST_SHARE);
    double reserved = COLD_FACTOR * (levels.cost() + detailsCost() + NeededBandwidth.cost(problem));
    if (!problem.errorCouplings().isEmpty() && QuickMeanError.leastCost(problem) <= most) {
      double wanted =
          Math.max(RESERVED_SHARE * limit, COLD_FACTOR * QuickMeanError.leastCost(problem));
      reserved += Math.min(wanted, 2 * COLD_FACTOR * MeanError.fullCost(problem));
    }
    return problem.withSettings(settings.withTimeLimit(limit - Math.min(most, reserved)));
  }

  /** The design, with the problem's warnings and one for each site that has too few levels. */
  private Design withAllWarnings(Design design, ExecutionContext execution) {
    List<String> warnings = new ArrayList<>(spec.warnings().stream().map(Fault::toString).toList());
    warnings.addAll(design.warnings());
    Verified best = design.best();
    try {
      levels
          .run(best.pulse(), best.fidelity(), afterStop(execution))
          .forEach(finding -> warnings.add(finding.warning()));
    } catch (CancellationException stopped) {
      warnings.add("The run was stopped before its pulse was checked on a longer ladder.");
    }
    return design.withWarnings(warnings);
  }

  /** Runs all the checks on a design. The shell and the window both keep what this returns. */
  public StoredRun finish(Design design, ExecutionContext execution) {
    return new StoredRun(
        design.recordedIn(spec),
        design.best().pulse(),
        design.history(),
        Optional.of(result(design, execution)));
  }

  private RunResult result(Design design, ExecutionContext execution) {
    double searched = seconds();
    Design checked = withAllWarnings(design, execution.quiet());
    RunResult result = RunResult.of(checked);
    try {
      double[] nominal = new double[problem.uncertainties().size()];
      result =
          result.withDetails(
              PulseDetails.of(
                  problem, design.best().pulse(), nominal, afterStop(execution.quiet())));
      ExecutionContext last = afterStop(execution);
      result = result.withMeanError(meanError(design, searched, last));
      return result.withNeededBandwidth(neededBandwidth(design.best(), result, last.quiet()));
    } catch (CancellationException stopped) {
      return result;
    } catch (OutsideDomainException outside) {
      // The pulse and its fidelity stand, though some samples of the errors have no dynamics.
      List<String> warnings = new ArrayList<>(checked.warnings());
      warnings.add("There is no mean error. " + outside.getMessage());
      return RunResult.of(checked.withWarnings(warnings)).withDetails(result.details());
    }
  }

  private OptionalDouble neededBandwidth(
      Verified best, RunResult result, ExecutionContext execution) {
    if (result.meanError().isEmpty()) {
      return OptionalDouble.empty();
    }
    try {
      return NeededBandwidth.of(
          problem, best.pulse(), best.fidelity(), result.meanError().get().mean(), execution);
    } catch (InputException unplayable) {
      // On its way from an idle value beyond the limits, a signal may leave a formula's domain.
      Log.failure("No needed bandwidth", unplayable);
      return OptionalDouble.empty();
    }
  }

  private Optional<MeanError> meanError(
      Design design, double searched, ExecutionContext execution) {
    Verified best = design.best();
    if (problem.errorCouplings().isEmpty()) {
      return Optional.of(MeanError.exact(best.fidelity()));
    }
    double least = QuickMeanError.leastCost(problem);
    double limit = problem.settings().timeLimit().orElse(Double.POSITIVE_INFINITY);
    double full = MeanError.fullCost(problem);
    double cost =
        full < CHEAP_COST
            ? full
            : Math.min(full, Math.max(LEAST_COST, MOST_SHARE * modelledCost(design)));
    boolean stopped = design.stop() == Stop.CANCELLED;
    // With time to spare, the number of samples does not depend on the clock, so the run repeats.
    if (!stopped && least <= cost && limit - seconds() > 2 * COLD_FACTOR * cost) {
      return QuickMeanError.atCost(problem, best.pulse(), cost, execution);
    }
    double share = Math.max(LEAST_COST, MOST_SHARE * searched);
    if (least > share) {
      return Optional.empty();
    }
    double left =
        stopped
            ? SECONDS_AFTER_STOP / 2
            : limit - seconds() - COLD_FACTOR * NeededBandwidth.cost(problem);
    return left > COLD_FACTOR * least
        ? QuickMeanError.within(problem, best.pulse(), Math.min(share, left), execution)
        : QuickMeanError.atCost(problem, best.pulse(), least, execution);
  }

  /** A noise's error follows the whole unitary, and an observable takes one more fidelity. */
  private double detailsCost() {
    double unitary =
        JobSize.of(problem.closed()).fidelitySeconds()
            * problem.sites().dimension()
            / problem.target().kets();
    return (problem.noises().isEmpty() ? 0 : unitary)
        + (problem.target() instanceof Target.Expectation
            ? JobSize.of(problem).fidelitySeconds()
            : 0);
  }

  /** For each block, an iteration costs about two exact ket runs, and the closing check one. */
  private double modelledCost(Design design) {
    JobSize size = JobSize.of(problem);
    Settings settings = problem.settings();
    double blocks =
        settings.objective() == Settings.Objective.SAMPLED
            ? settings.samples() / 4.0
            : size.blocks();
    return blocks
        * (ITERATION_COST * design.iterations() * JobSize.of(problem.closed()).fidelitySeconds()
            + size.fidelitySeconds());
  }

  /** Stop ends the search, and the checks that follow it a moment later or at a second Stop. */
  private static ExecutionContext afterStop(ExecutionContext execution) {
    long from = System.nanoTime();
    return execution.withCancellation(
        () ->
            execution.aborted().getAsBoolean()
                || (execution.cancelled().getAsBoolean()
                    && System.nanoTime() - from > SECONDS_AFTER_STOP * 1e9));
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }
}
