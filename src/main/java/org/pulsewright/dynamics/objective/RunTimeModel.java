package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.SignalRange;

/**
 * Estimates the seconds that propagating a problem takes on one thread. They come from counts of
 * operations and not from a clock, so that decisions made on them repeat exactly.
 */
public final class RunTimeModel {
  private static final double SECONDS_PER_PASS_AND_DOUBLE = 2.4e-10;

  /** A pass over a small tensor takes as long as one over this many more doubles. */
  private static final double PASS_OVERHEAD_DOUBLES = 400;

  /** The exponential of a varying cluster takes this long for each cube of its rows. */
  private static final double EXPONENTIAL_SECONDS = 4.5e-9;

  /** That of a qubit on kets has a closed form, which takes this share of the time. */
  private static final double QUBIT_SHARE = 0.25;

  /** A qubit splitting, in which a rotation takes as long to work out as so many doubles. */
  private static final double LANE_SECONDS_PER_SITE_AND_DOUBLE = 3e-10;

  private static final double ROTATION_DOUBLES = 12;

  /** With fewer states than this in a sample, stencils are slower by a factor. */
  private static final double FILLING_STATES = 4;

  private static final double IDLE_LANES_FACTOR = 2;

  private static final double SPLIT_PASSES_PER_SUPPORT = 1.5;
  private static final double EXACT_PASSES_PER_SUPPORT = 0.6;

  /** A dense product costs about this many passes for each row of its matrix. */
  private static final double DENSE_PASSES_PER_ROW = 25;

  /** A series has about this many terms, and this many more for each radian of a step. */
  private static final double LEAST_TERMS = 12;

  private static final double TERMS_PER_RADIAN = 2.2;

  /** For each entry of a noise's toggling-frame operator: its FFTs, and each term of its sum. */
  private static final double NOISE_FFT_SECONDS = 6e-8;

  private static final double NOISE_PRODUCT_SECONDS = 1e-9;

  /**
   * However wide its limits, a pulse seldom turns a state by more than this in a slice, or in all.
   */
  private static final double USEFUL_SLICE_ANGLE = 1;

  private static final double USEFUL_ANGLE = 50;

  /** In each step, for a signal behind a line and for a formula. */
  private static final double COEFFICIENT_SECONDS = 5e-8;

  private final Problem problem;
  private final List<GeneratorTerm> terms;
  private final Coefficients limits;

  public RunTimeModel(Problem problem) {
    this.problem = problem;
    terms = GeneratorTerm.of(problem);
    limits = Coefficients.atLimits(withLikelyLimits(problem));
  }

  /**
   * The problem with limits no wider than a pulse is likely to use. That is a guess: it may guide a
   * search or an estimate of time, but never a figure that is reported.
   */
  public static Problem withLikelyLimits(Problem problem) {
    double rate =
        Math.max(
            USEFUL_SLICE_ANGLE / problem.grid().step(), USEFUL_ANGLE / problem.grid().duration());
    List<Control> controls = new ArrayList<>();
    SignalRange range = new SignalRange(problem);
    for (Control control : problem.controls()) {
      double reach = rate / range.spread(controls.size());
      DoubleUnaryOperator likely =
          limit -> Math.max(control.idle() - reach, Math.min(control.idle() + reach, limit));
      controls.add(
          control.withLimits(
              likely.applyAsDouble(control.min()), likely.applyAsDouble(control.max())));
    }
    return problem.withControls(controls);
  }

  /** One value of an objective. A gradient takes three to four times as long. */
  public double seconds(StateSpace space, RobustnessModel robustness, int substeps) {
    return seconds(space, robustness, substeps, Stepping.of(problem, substeps));
  }

  /** The same for the exact propagator as a search uses it, which may be with fewer steps. */
  public double secondsUnsplit(StateSpace space, RobustnessModel robustness) {
    Stepping stepping =
        MagnusTrial.isNeeded(problem)
            ? MagnusTrial.magnus((int) MagnusTrial.likelySteps(problem, MagnusTrial.SEARCH))
            : Stepping.EXACT;
    return seconds(space, robustness, Objective.EXACT, stepping);
  }

  private double seconds(
      StateSpace space, RobustnessModel robustness, int substeps, Stepping stepping) {
    Resolution resolution = Resolution.of(problem, robustness, stepping);
    boolean calibrates = Objective.freePhases(problem).isPresent();
    double nominal =
        calibrates
            ? seconds(
                space,
                states(space, Settings.GateStates.ALL),
                Resolution.of(problem, RobustnessModel.Samples.nominal(problem), stepping))
            : 0;
    if (space == StateSpace.KETS
        && Batching.usesLanes(
            problem,
            problem.hasFormulas() ? robustness.terms(problem) : terms,
            robustness,
            substeps)) {
      return nominal
          + secondsInLanes(robustness, resolution)
          + (robustness instanceof RobustnessModel.Expansion ? noiseSeconds(substeps) : 0);
    }
    if (robustness instanceof RobustnessModel.Expansion expansion) {
      double states =
          states(space, problem.settings().gateStates()) * expansion.weights().terms().count();
      return nominal + seconds(space, states, resolution) + noiseSeconds(substeps);
    }
    int points = ((RobustnessModel.Samples) robustness).points().size();
    double states = states(space, Settings.GateStates.ALL);
    if (robustness.treatment(problem) == ErrorTreatment.PER_SAMPLE) {
      return nominal + points * seconds(space, states, resolution);
    }
    return nominal + sampleFactor(states, points) * seconds(space, states * points, resolution);
  }

  /** Each error of a sample takes passes of its own, and a few states leave vector lanes idle. */
  private double sampleFactor(double states, int points) {
    if (points == 1) {
      return 1;
    }
    double supports = terms.stream().map(GeneratorTerm::sites).distinct().count();
    double passes =
        terms.stream().map(term -> List.of(term.error(), term.sites())).distinct().count();
    return Math.max(1, passes / Math.max(1, supports))
        * (states < FILLING_STATES ? IDLE_LANES_FACTOR : 1);
  }

  private double secondsInLanes(RobustnessModel robustness, Resolution resolution) {
    int points =
        robustness instanceof RobustnessModel.Samples samples ? samples.points().size() : 1;
    double doubles =
        2.0
            * problem.sites().dimension()
            * Math.max(FILLING_STATES, (double) problem.target().kets() * points);
    double sweeps = problem.sites().count() * problem.span().slices() * resolution.stepsPerSlice();
    double survival =
        Batching.survivalDependsOnPath(problem)
            ? seconds(StateSpace.KETS, problem.target().kets(), resolution)
            : 0;
    return survival
        + coefficientSeconds() * problem.span().slices() * resolution.stepsPerSlice()
        + LANE_SECONDS_PER_SITE_AND_DOUBLE
            * sweeps
            * (doubles * resolution.substeps()
                + ROTATION_DOUBLES * Math.max(FILLING_STATES, points));
  }

  /** The leading-order error of the noises, which follows the whole unitary. */
  public double noiseSeconds(int substeps) {
    if (problem.noises().isEmpty()) {
      return 0;
    }
    Resolution resolution = Resolution.forNoise(problem, substeps);
    double dimension = problem.sites().dimension();
    double entries =
        dimension
            * problem.target().kets()
            * problem.noises().size()
            * resolution.stepsPerSlice()
            * problem.span().slices();
    return seconds(StateSpace.KETS, dimension, resolution)
        + entries * (NOISE_FFT_SECONDS + NOISE_PRODUCT_SECONDS * dimension);
  }

  private double states(StateSpace space, Settings.GateStates kind) {
    return space == StateSpace.KETS
        ? problem.target().kets()
        : TrackedStates.count(problem.target(), kind);
  }

  private double seconds(StateSpace space, double states, Resolution resolution) {
    double doubles = space.size(problem.sites(), problem.sites().all()) * states;
    Map<List<Integer>, Double> bySupport = new HashMap<>();
    for (GeneratorTerm term : terms) {
      bySupport.merge(
          term.sites(),
          space.tabulates(term) ? 1 : DENSE_PASSES_PER_ROW * term.matrix().rows(),
          Math::max);
    }
    int substeps = resolution.substeps();
    double passes =
        bySupport.values().stream().mapToDouble(each -> each).sum()
            * (substeps == TrotterSequence.UNSPLIT
                ? EXACT_PASSES_PER_SUPPORT * seriesTerms(space, resolution)
                : SPLIT_PASSES_PER_SUPPORT * substeps);
    double perStep =
        SECONDS_PER_PASS_AND_DOUBLE * passes * (doubles + PASS_OVERHEAD_DOUBLES)
            + coefficientSeconds();
    // A splitting has one kind of varying exponential between steps, and another between sub-steps.
    return (perStep + Math.min(substeps, 2) * exponentialSeconds(space))
        * problem.span().slices()
        * resolution.stepsPerSlice();
  }

  private double coefficientSeconds() {
    int filtered =
        problem.lines().stream()
            .mapToInt(line -> line.controls().size() + line.quadratures().size())
            .sum();
    return COEFFICIENT_SECONDS
        * (filtered + (problem.hasFormulas() ? problem.varyingDrifts().size() : 0));
  }

  private double exponentialSeconds(StateSpace space) {
    return terms.stream()
        .filter(GeneratorTerm::varies)
        .map(GeneratorTerm::sites)
        .distinct()
        .mapToDouble(sites -> space.size(problem.sites(), sites))
        .filter(rows -> rows <= TrotterSequence.MOST_CONTROLLED_ROWS)
        .map(
            rows ->
                EXPONENTIAL_SECONDS
                    * (space == StateSpace.KETS && rows == 4 ? QUBIT_SHARE : 1)
                    * rows
                    * rows
                    * rows)
        .sum();
  }

  private double seriesTerms(StateSpace space, Resolution resolution) {
    NormBound bound = nominal(space);
    double angle = (bound.rotation(limits, 0) + bound.decay()) * problem.grid().step();
    return LEAST_TERMS + TERMS_PER_RADIAN * angle / resolution.stepsPerSlice();
  }

  /** About the most that one local term or a carrier turns ρ in a slice of a likely pulse. */
  public double sliceAngle() {
    return SliceAngles.atLimits(withLikelyLimits(problem)).local();
  }

  /** About the fidelity that the jumps take, to first order. */
  public double exposure() {
    return FirstOrderDecoherenceLoss.ofGate(problem);
  }

  private NormBound nominal(StateSpace space) {
    return new NormBound(
        terms.stream()
            .filter(term -> term.error() == GeneratorTerm.NONE && space.holds(term))
            .toList(),
        space);
  }
}
