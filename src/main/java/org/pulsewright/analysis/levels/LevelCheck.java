package org.pulsewright.analysis.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;

/**
 * Plays a pulse with more levels on each site that is a cut ladder, one site at a time, and finds
 * those where the error grows enough to matter.
 */
public final class LevelCheck {
  /**
   * A growth matters if it is above a share of the error, and above either this or the error that a
   * goal allows. Three levels of a transmon typically leave out somewhat less.
   */
  private static final double LEAST_GROWTH = 2e-3;

  private static final double RELATIVE_GROWTH = 0.5;

  /** A growth above this matters however large the error is. */
  private static final double LARGE_GROWTH = 0.01;

  /** Decoherence is left out where it would take longer, in the seconds of {@link JobSize}. */
  private static final double OPEN_COST = 0.1;

  private static final double ROUND_OFF = 1e-6;
  private static final int DECIMALS = 6;

  /**
   * A site that has too few levels for a pulse.
   *
   * @param site counted from 0
   * @param closed whether both fidelities leave out decoherence that the problem has
   */
  public record Finding(
      int site,
      int levels,
      double fidelity,
      int moreLevels,
      double fidelityWithMore,
      boolean closed) {
    public String warning() {
      return ("Site %d has too few levels for this pulse: %sits fidelity is %s with %d levels, but %s"
              + " with %d. Raise [system] levels, and optimise again from this pulse.")
          .formatted(
              site + 1,
              closed ? "without decoherence, " : "",
              Numbers.fixed(fidelity, DECIMALS),
              levels,
              Numbers.fixed(fidelityWithMore, DECIMALS),
              moreLevels);
    }
  }

  private record Longer(int site, Problem problem, boolean closed) {}

  private final Problem problem;
  private final List<Longer> ladders = new ArrayList<>();

  /** Builds the longer ladders, given a problem and the spec that it came from. */
  public LevelCheck(ProblemSpec spec, Problem problem) {
    this.problem = problem;
    for (int site : problem.sites().all()) {
      LongerLadder ladder = new LongerLadder(spec, problem, site);
      Optional<Problem> longer = ladder.isCut() ? ladder.build() : Optional.empty();
      longer.ifPresent(found -> ladders.add(affordable(site, found)));
    }
  }

  /** The modelled cost of {@link #run}, in the seconds of {@link JobSize}. */
  public double cost() {
    return ladders.stream().mapToDouble(each -> JobSize.of(each.problem).fidelitySeconds()).sum();
  }

  /**
   * The sites that have too few levels.
   *
   * @param fidelity the pulse's exact fidelity in the problem as it is
   */
  public List<Finding> run(Pulse pulse, double fidelity, ExecutionContext execution) {
    double closedFidelity =
        ladders.stream().anyMatch(Longer::closed)
            ? Evaluation.fidelity(problem.closed(), pulse, execution)
            : fidelity;
    double allowed =
        Math.min(LEAST_GROWTH, Math.max(ROUND_OFF, 1 - problem.settings().goal().orElse(0)));
    double least = Math.min(LARGE_GROWTH, Math.max(allowed, RELATIVE_GROWTH * (1 - fidelity)));
    List<Finding> findings = new ArrayList<>();
    for (Longer longer : ladders) {
      double before = longer.closed ? closedFidelity : fidelity;
      double after = Evaluation.fidelity(longer.problem, pulse, execution);
      if (before - after > least) {
        int site = longer.site;
        findings.add(
            new Finding(
                site,
                problem.sites().levels(site),
                before,
                longer.problem.sites().levels(site),
                after,
                longer.closed));
      }
    }
    return findings;
  }

  private Longer affordable(int site, Problem longer) {
    boolean slow = longer.mixesStates() && JobSize.of(longer).fidelitySeconds() > OPEN_COST;
    Problem checked = slow ? longer.closed() : longer;
    return new Longer(site, checked, checked.jumps().isEmpty() && !problem.jumps().isEmpty());
  }
}
