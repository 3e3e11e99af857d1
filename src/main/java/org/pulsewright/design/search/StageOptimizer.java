package org.pulsewright.design.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.dynamics.generator.OutsideDomainException;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.numerics.optim.Lbfgsb;
import org.pulsewright.numerics.optim.Minimizer;

/**
 * Runs the minimiser on one stage's objective. It can measure the splitting error, and double the
 * Trotter sub-steps where that is too large.
 */
final class StageOptimizer {
  /** The steps that L-BFGS-B remembers. More of them save a fifth of the iterations. */
  private static final int SHORT_MEMORY = 30;

  private static final int LONG_MEMORY = 100;

  /** The long memory pays where an iteration takes this long, and the variables are few enough. */
  private static final double LONG_MEMORY_SECONDS = 1e-3;

  private static final int LONG_MEMORY_VARIABLES = 10_000;

  /** Keeps the logarithm of a fidelity finite, and above the round-off of density matrices. */
  private static final double LEAST_FIDELITY = 1e-14;

  /** The splitting error is measured after so many iterations, or such a fall of the error. */
  private static final int MEASURING_INTERVAL = 100;

  private static final double MEASURING_FALL = 10;

  /**
   * The bandwidth's barrier is scaled by a multiple of the error, whenever that falls by a factor.
   * A strong barrier gives longer steps. A weak one lets the pulse use the whole limit.
   */
  private static final double STRONG_BARRIER = 4;

  private static final double WEAK_BARRIER = 0.2;

  private static final double BARRIER_FALL = 3;

  /** Samples are replaced when others show this multiple of their error. */
  private static final double OVERFIT = 1.15;

  /** The iterations between two tests for that, which are more frequent while they find it. */
  private static final int SHORTEST_DRAW = 5;

  private static final int LONGEST_DRAW = 80;

  private final PulseParameterization parameterization;
  private final Stage stage;
  private final Minimizer minimizer;

  /** The most that the objective can be. An error is the distance from it. */
  private final double bound;

  /** The sub-steps asked for, and those in use, which may be {@link Objective#EXACT}. */
  private int leastSubsteps;

  private int substeps;
  private double iterationSeconds;
  private ConvergenceWindow window;
  private Pulse pulse;
  private double estimate;

  /** By how much the splitting overstated the objective when that was last measured. */
  private double splittingError;

  /** The stage on the samples in use, and the iterations that those get. */
  private Stage drawn;

  private int draws;
  private int drawInterval = 2 * SHORTEST_DRAW;
  private int sinceDrawn;
  private double barrierScale;
  private int sinceMeasured;
  private double errorToMeasureAt;

  StageOptimizer(
      PulseParameterization parameterization,
      Stage stage,
      double bound,
      double[] from,
      int leastSubsteps,
      double barrierScale) {
    this.barrierScale = barrierScale;
    this.parameterization = parameterization;
    this.stage = stage;
    this.bound = bound;
    drawn = stage;
    this.leastSubsteps = leastSubsteps;
    substeps = stage.policy().atLeast(leastSubsteps);
    iterationSeconds = stage.policy().iterationSeconds(substeps);
    window = new ConvergenceWindow(iterationSeconds);
    minimizer =
        minimizers(iterationSeconds, from.length)
            .start(costFunction(), from, parameterization.lower(), parameterization.upper());
    pulse = parameterization.pulse(from);
    estimate = objectiveAt(from);
    errorToMeasureAt = Math.min(1, error()) / MEASURING_FALL;
  }

  /** The one place that chooses the minimiser of {@code auto}. */
  private static Minimizer.Factory minimizers(double iterationSeconds, int variables) {
    boolean slow = iterationSeconds > LONG_MEMORY_SECONDS && variables <= LONG_MEMORY_VARIABLES;
    return (function, start, lower, upper) ->
        new Lbfgsb(function, start, lower, upper, slow ? LONG_MEMORY : SHORT_MEMORY);
  }

  /** Makes one iteration, or returns false where no descent is left. */
  boolean step(boolean weakBarrier) {
    if (Double.isFinite(stage.model().problem().shaping().bandwidth())
        && BARRIER_FALL * barrierScale(error(), weakBarrier) < barrierScale) {
      barrierScale = barrierScale(error(), weakBarrier);
      minimizer.replace(costFunction());
    }
    if (stage.isRedrawn() && sinceDrawn++ >= drawInterval) {
      redrawIfOverfitted();
    }
    if (!minimizer.step()) {
      return false;
    }
    double[] point = minimizer.point();
    pulse = parameterization.pulse(point);
    estimate = objectiveAt(point);
    window.add(minimizer.value());
    sinceMeasured++;
    return true;
  }

  /** Replaces the samples, keeping the curvature, where others show a much larger error. */
  private void redrawIfOverfitted() {
    Stage other = stage.redrawn(++draws);
    sinceDrawn = 1;
    // While draws are frequent, the comparison would cost more than it can save.
    boolean compares = drawInterval > SHORTEST_DRAW;
    double before = error();
    if (!compares || bound - other.objective(substeps).value(pulse.toArray()) > OVERFIT * before) {
      drawn = other;
      minimizer.replace(costFunction());
      estimate = objectiveAt(minimizer.point());
      window = new ConvergenceWindow(iterationSeconds);
    }
    drawInterval =
        error() > OVERFIT * before
            ? Math.max(SHORTEST_DRAW, drawInterval / 2)
            : Math.min(LONGEST_DRAW, 2 * drawInterval);
  }

  /** Whether the cost falls by less than this share of itself per iteration. */
  boolean converged(double rate) {
    return window.reached(rate);
  }

  /** Whether the splitting error may have come to matter since it was last measured. */
  boolean measurementDue() {
    return sinceMeasured >= MEASURING_INTERVAL || error() < errorToMeasureAt;
  }

  /** Measures the splitting error, and doubles the sub-steps if it is above this. */
  boolean refineBeyond(double tolerance) {
    if (Math.abs(measureSplittingError()) <= tolerance) {
      return false;
    }
    refine();
    return true;
  }

  double measureSplittingError() {
    splittingError =
        substeps == Objective.EXACT
            ? 0
            : estimate - drawn.objective(stage.policy().reference(substeps)).value(pulse.toArray());
    sinceMeasured = 0;
    double size = Math.abs(splittingError);
    errorToMeasureAt = Math.max(error() / MEASURING_FALL, size < error() ? 0.7 * size : 0);
    return splittingError;
  }

  void refine() {
    leastSubsteps = 2 * substeps;
    substeps = stage.policy().atLeast(leastSubsteps);
    iterationSeconds = stage.policy().iterationSeconds(substeps);
    window = new ConvergenceWindow(iterationSeconds);
    minimizer.replace(costFunction());
    estimate = objectiveAt(minimizer.point());
    // Near an optimum the splitting error falls as the fourth power of the sub-step.
    errorToMeasureAt = Math.abs(splittingError) / 20;
    splittingError = 0;
  }

  /** The error of the pulse by another stage's objective, with about as many sub-steps. */
  double errorBy(Stage other) {
    return bound - other.objective(other.policy().atLeast(leastSubsteps)).value(pulse.toArray());
  }

  /** The scale of the bandwidth's barrier that suits an error. */
  static double barrierScale(double error, boolean weak) {
    return (weak ? WEAK_BARRIER : STRONG_BARRIER) * Math.max(LEAST_FIDELITY, Math.min(1, error));
  }

  private Differentiable costFunction() {
    Objective objective = drawn.objective(substeps);
    AtomicBoolean begun = new AtomicBoolean();
    return parameterization.chain(
        (amplitudes, gradient) -> {
          double value;
          try {
            value = objective.gradient(amplitudes, gradient);
            begun.set(true);
          } catch (OutsideDomainException outside) {
            // A line's overshoot can take a trial step there. The line search then steps back.
            if (!begun.get()) {
              throw outside;
            }
            return Double.POSITIVE_INFINITY;
          }
          double positive = Math.max(0, value) + LEAST_FIDELITY;
          double slope = isLogarithmic() ? -1 / positive : -1;
          Arrays.setAll(gradient, i -> slope * gradient[i]);
          return isLogarithmic() ? -Math.log(positive) : bound - value;
        },
        barrierScale);
  }

  private double objectiveAt(double[] currentPoint) {
    double cost = minimizer.value() - parameterization.surcharge(currentPoint, barrierScale);
    return isLogarithmic() ? Math.exp(-cost) : bound - cost;
  }

  /** Far from the target F and its gradient are both tiny, but those of log F are not. */
  private boolean isLogarithmic() {
    return stage.role() == Stage.Role.APPROACH;
  }

  String name() {
    return stage.name()
        + switch (substeps) {
          case Objective.EXACT -> ", unsplit";
          case 1 -> "";
          default -> ", " + substeps + " sub-steps";
        };
  }

  Stage stage() {
    return stage;
  }

  double[] point() {
    return minimizer.point();
  }

  Pulse pulse() {
    return pulse;
  }

  /** What is minimised, penalties included. */
  double cost() {
    return minimizer.value();
  }

  /** The stage's objective with the splitting in use. */
  double estimate() {
    return estimate;
  }

  double error() {
    return Math.abs(bound - estimate);
  }

  double splittingError() {
    return splittingError;
  }

  int leastSubsteps() {
    return leastSubsteps;
  }

  double iterationSeconds() {
    return iterationSeconds;
  }
}
