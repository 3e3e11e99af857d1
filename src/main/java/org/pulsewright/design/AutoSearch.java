package org.pulsewright.design;

import java.util.Arrays;
import java.util.List;
import org.pulsewright.dynamics.Effort;
import org.pulsewright.dynamics.Objective;
import org.pulsewright.dynamics.Space;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.Differentiable;
import org.pulsewright.numerics.Lbfgsb;

/**
 * The method {@code auto}: L-BFGS-B through the {@link Stage}s, each on the coarsest splitting that
 * does not mislead it. Every decision but those on a time limit rests on values and on {@link
 * Effort}, never on the clock, so a run repeats exactly.
 */
final class AutoSearch implements Search {
  private static final int MEMORY = Integer.getInteger("m", 20);

  /** A stage ends when its error falls by less than this share of itself per iteration. */
  private static final double EARLIER_RATE = Double.parseDouble(System.getProperty("r1", "3e-4"));

  private static final double LAST_RATE = Double.parseDouble(System.getProperty("r2", "5e-5"));

  /** A plateau is judged over about this {@link Effort}, within the two bounds below. */
  private static final double WINDOW_SECONDS = 2;

  private static final int LONGEST_WINDOW = 100;
  private static final int SHORTEST_WINDOW = 15;

  /** The splitting is refined at once when it hides this multiple of the error that it shows. */
  private static final double GROSS_DRIFT = Double.parseDouble(System.getProperty("gd", "1"));

  /** At the end, a coarser model may hide no more than this share of the error. */
  private static final double FINE_DRIFT = 2e-3;

  /** Kets are left for density matrices when they miss this share of the error. */
  private static final double NOISE_DRIFT = 2e-2;

  private static final int DRIFT_INTERVAL = 50;
  private static final int GUARD_INTERVAL = 10;

  /** The search works for this multiple of a check's effort between two of them. */
  private static final double WORK_PER_CHECK = 6;

  private static final int LEAST_CHECK_INTERVAL = 20;

  /** A random guess is checked if that takes less than this {@link Effort}. */
  private static final double QUICK_CHECK_SECONDS = 0.2;

  private static final double GRADIENT_EFFORT = 3.5;

  /** A limited run refines by the time that these shares of its allowance are gone. */
  private static final double[] REFINE_BY = {0.7, 0.88};

  private final Problem problem;
  private final Waveform waveform;
  private final Ledger ledger;
  private final Effort effort;
  private double effortSinceCheck;
  private int iterationsSinceCheck;

  AutoSearch(Problem problem, Waveform waveform, Ledger ledger) {
    this.problem = problem;
    this.waveform = waveform;
    this.ledger = ledger;
    effort = new Effort(problem);
  }

  @Override
  public Stop run(double[] guess, boolean fresh) {
    List<Stage> stages = Stage.plan(problem, fresh);
    Climb climb = new Climb(stages.get(0), guess, 1);
    if (!fresh) {
      climb.refineWhileDrifting(FINE_DRIFT);
    }
    ledger.guess(climb.name(), climb.pulse(), climb.estimate());
    if (!fresh || ledger.judge().seconds() < QUICK_CHECK_SECONDS) {
      check();
    }
    climb.run();
    for (Stage stage : stages.subList(1, stages.size())) {
      if (ledger.limit().isEmpty()) {
        climb = new Climb(stage, climb.search.point(), climb.fineness);
        climb.run();
      }
    }
    if (ledger.limit().isEmpty() && climb.missesNoise()) {
      climb = new Climb(climb.stage.onDensities(), climb.search.point(), climb.fineness);
      climb.refineWhileDrifting(FINE_DRIFT);
      climb.run();
    }
    return ledger.limit().orElse(Stop.CONVERGED);
  }

  private double check() {
    effortSinceCheck = 0;
    iterationsSinceCheck = 0;
    return ledger.check();
  }

  /** The search through one stage. */
  private final class Climb {
    private final Stage stage;
    private final Ladder ladder;
    private final Objective exact;
    private final Lbfgsb search;

    /** The sub-steps asked for, and those of the rung that serves them. */
    private int fineness;

    private int substeps;
    private int forcedRefinements;
    private Plateau plateau;

    Climb(Stage stage, double[] from, int fineness) {
      this.stage = stage;
      this.fineness = fineness;
      ladder = new Ladder(effort, stage);
      exact = objective(Objective.EXACT);
      substeps = ladder.atLeast(fineness);
      plateau = new Plateau(window());
      search = new Lbfgsb(cost(), from, waveform.lower(), waveform.upper(), MEMORY);
    }

    void run() {
      boolean guarded =
          stage.last() && problem.settings().objective() == Settings.Objective.AVERAGE;
      RunawayGuard guard = new RunawayGuard(ledger.judge());
      for (int iteration = 1; ledger.limit().isEmpty(); iteration++) {
        if (ledger.allowance().used() >= stage.until()) {
          return;
        }
        boolean moved = search.step();
        if (moved) {
          account();
        }
        if (guarded && iteration % GUARD_INTERVAL == 1 && guard.ranAway(pulse(), estimate())) {
          return;
        }
        if (!moved || plateau.reached(stage.last() ? LAST_RATE : EARLIER_RATE)) {
          if (!stage.last() || !refineIfDrifting(FINE_DRIFT)) {
            return;
          }
        } else if (dueToRefine()) {
          forcedRefinements++;
          refineIfDrifting(FINE_DRIFT);
        } else if (iteration % DRIFT_INTERVAL == 0) {
          refineIfDrifting(GROSS_DRIFT);
        }
      }
    }

    private void account() {
      double estimate = estimate();
      ledger.iterated(name(), pulse(), estimate);
      plateau.add(search.value());
      effortSinceCheck += GRADIENT_EFFORT * ladder.seconds(substeps);
      iterationsSinceCheck++;
      boolean due =
          iterationsSinceCheck >= LEAST_CHECK_INTERVAL
              && effortSinceCheck >= WORK_PER_CHECK * ledger.judge().seconds();
      if (ledger.promisesGoal(estimate)) {
        // The drift is far cheaper to find than a failed check.
        double room = (estimate - problem.settings().goal().orElseThrow());
        due |= substeps == Objective.EXACT || drift() <= room || !refineIfDrifting(0.25);
      }
      if (due) {
        check();
      }
    }

    private boolean dueToRefine() {
      return forcedRefinements < REFINE_BY.length
          && ledger.allowance().used() >= REFINE_BY[forcedRefinements];
    }

    void refineWhileDrifting(double tolerance) {
      boolean drifting = true;
      while (drifting) {
        drifting = refineIfDrifting(tolerance);
      }
    }

    /** Takes the next rung where the splitting hides more than a share of the error. */
    private boolean refineIfDrifting(double tolerance) {
      if (substeps == Objective.EXACT
          || Math.abs(drift()) <= tolerance * Math.abs(1 - estimate())) {
        return false;
      }
      fineness = 2 * substeps;
      substeps = ladder.atLeast(fineness);
      plateau = new Plateau(window());
      search.replace(cost());
      return true;
    }

    /** By how much the splitting overstates the objective. */
    private double drift() {
      return estimate() - exact.value(pulse().toArray());
    }

    /** Whether kets have missed enough of the decoherence to go on with density matrices. */
    boolean missesNoise() {
      if (stage.space() == Objective.exactSpace(problem, stage.errors())
          || stage.space() == Space.DENSITY
          || !Stage.affordsDensities(effort, stage.errors())) {
        return false;
      }
      double value = check();
      return Math.abs(exact.value(pulse().toArray()) - value) > NOISE_DRIFT * Math.abs(1 - value);
    }

    private int window() {
      double iterations = WINDOW_SECONDS / (GRADIENT_EFFORT * ladder.seconds(substeps));
      return (int) Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, iterations));
    }

    private Objective objective(int steps) {
      return Objective.on(stage.space(), problem, stage.errors(), steps, ledger.work());
    }

    private Differentiable cost() {
      Objective objective = substeps == Objective.EXACT ? exact : objective(substeps);
      return waveform.chain(
          (amplitudes, gradient) -> {
            double value = objective.gradient(amplitudes, gradient);
            Arrays.setAll(gradient, i -> -gradient[i]);
            return 1 - value;
          });
    }

    String name() {
      return stage.name()
          + switch (substeps) {
            case Objective.EXACT -> ", unsplit";
            case 1 -> "";
            default -> ", " + substeps + " sub-steps";
          };
    }

    Pulse pulse() {
      return waveform.pulse(search.point());
    }

    double estimate() {
      return 1 - (search.value() - waveform.surcharge(search.point()));
    }
  }
}
