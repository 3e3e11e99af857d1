package org.pulsewright.dynamics.objective;

import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.StepGrid;
import org.pulsewright.dynamics.generator.Strengths;
import org.pulsewright.dynamics.noise.NoiseSensitivity;
import org.pulsewright.dynamics.noise.NoiseSensitivity.Accuracy;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.propagator.TrotterSequence;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/**
 * How finely each slice is propagated.
 *
 * @param stepsPerSlice of the generator. It is a double so that estimates of absurd problems do not
 *     overflow
 * @param substeps of the Trotter splitting in each step, or {@link TrotterSequence#UNSPLIT}
 */
record Resolution(double stepsPerSlice, int substeps) {
  /**
   * The Magnus method errs by about T h⁴ a ω Λ (Λ + ω)² / MAGNUS_DIVISOR in a fidelity, for
   * modulated terms of norm a and frequency ω in a Hamiltonian of norm Λ. The divisor is fitted,
   * with a margin of about seven.
   */
  private static final double MAGNUS_DIVISOR = 1e5;

  /** That error, for a single value and for the many of a map or a sample. */
  private static final double SINGLE_TOLERANCE = 3e-9;

  private static final double MANY_TOLERANCE = 3e-7;

  /** A step of a noise's toggling frame turns by at most these angles; see {@link SliceAngles}. */
  private static final double LOCAL_NOISE_ANGLE = 0.25;

  private static final double WHOLE_NOISE_ANGLE = 1;

  private static final double LEAST_NOISE_STEPS = 32;

  /** More steps would take minutes and gigabytes for one fidelity. */
  private static final double MOST_STEPS = 2e7;

  /** The nodes of a formula or a line take about this much in each step. */
  private static final double NODE_BYTES = 150;

  /** For an objective's sub-steps, or {@link Objective#EXACT}. */
  static Resolution of(Problem problem, RobustnessModel robustness, int substeps) {
    return of(problem, robustness, Stepping.of(problem, substeps));
  }

  static Resolution of(Problem problem, RobustnessModel robustness, Stepping stepping) {
    int cells = 1;
    double tolerance = SINGLE_TOLERANCE;
    if (robustness instanceof RobustnessModel.Samples samples) {
      cells = Math.max(1, samples.cells(problem) / problem.span().slices());
      tolerance = samples.points().size() > 1 ? MANY_TOLERANCE : tolerance;
    }
    if (!problem.variesWithinSlices()) {
      return new Resolution(cells, (stepping.count() + cells - 1) / cells);
    }
    if (stepping.method() == Stepping.Method.TROTTER) {
      // What a line delivers is held at its mean in each sub-step, which is of second order too.
      return new Resolution(cells * Math.ceil((double) stepping.count() / cells), 1);
    }
    double magnus =
        stepping.equals(Stepping.EXACT) ? magnusSteps(problem, tolerance) : stepping.count();
    return new Resolution(2 * cells * Math.ceil(magnus / cells), TrotterSequence.UNSPLIT);
  }

  static Resolution of(Problem problem, int substeps) {
    return of(problem, RobustnessModel.Samples.nominal(problem), substeps);
  }

  /**
   * The steps at whose ends a search takes a noise's operator into the toggling frame. They are the
   * same for every pulse, which keeps its objective smooth.
   */
  static Resolution forNoise(Problem problem, int substeps) {
    if (substeps != Objective.EXACT) {
      return problem.isModulated() ? of(problem, substeps) : new Resolution(substeps, 1);
    }
    double steps = new RunTimeModel(problem).sliceAngle() / LOCAL_NOISE_ANGLE;
    return forNoise(problem, steps, Accuracy.EXTRAPOLATED);
  }

  /** The steps that {@link ExactNoise} begins with. */
  static Resolution forNoise(Problem problem, SliceAngles angles) {
    double steps = Math.max(angles.local() / LOCAL_NOISE_ANGLE, angles.whole() / WHOLE_NOISE_ANGLE);
    return forNoise(problem, steps, Accuracy.CHECKED);
  }

  private static Resolution forNoise(Problem problem, double steps, Accuracy accuracy) {
    double magnus = problem.variesWithinSlices() ? 2 * magnusSteps(problem, MANY_TOLERANCE) : 1;
    double least = Math.max(Math.max(steps, magnus), LEAST_NOISE_STEPS / problem.grid().slices());
    return new Resolution(
        accuracy.widest() * Math.ceil(least / accuracy.widest()), TrotterSequence.UNSPLIT);
  }

  /** With steps half as long. */
  Resolution halved() {
    return new Resolution(2 * stepsPerSlice, substeps);
  }

  NoiseSensitivity noiseSensitivity(
      Problem problem, Accuracy accuracy, ExecutionContext execution) {
    return new NoiseSensitivity(
        problem,
        generator(problem.closed(), StateSpace.KETS, ErrorTreatment.SLOPES),
        substeps,
        accuracy,
        execution);
  }

  Generator generator(
      Problem problem, StateSpace space, ErrorTreatment treatment, double... point) {
    requireFewSteps(problem);
    boolean magnus = problem.variesWithinSlices() && substeps == TrotterSequence.UNSPLIT;
    return new Generator(
        problem, space, new StepGrid(problem, (int) stepsPerSlice, magnus), treatment, point);
  }

  void requireFewSteps(Problem problem) {
    double steps = stepsPerSlice * problem.span().slices();
    double most = mostSteps(problem);
    if (steps > most) {
      double carrier =
          Strengths.modulations(problem).stream()
              .mapToDouble(m -> Math.abs(m.frequency()))
              .max()
              .orElse(0);
      String cause =
          carrier > 0
              ? "The carrier frequency of " + Unit.Kind.FREQUENCY.format(carrier) + " is"
              : "Under an envelope, a formula, a line or a noise, the Hamiltonian is";
      throw new InputException(
          ("%s too fast to integrate over %s: it would take %s steps, and the limit is %s. Check"
                  + " the units, shorten the pulse, or write the problem in a rotating frame.")
              .formatted(
                  cause,
                  Unit.Kind.TIME.format(problem.grid().duration()),
                  Numbers.rounded(steps, 2),
                  Numbers.rounded(most, 2)));
    }
  }

  private static double mostSteps(Problem problem) {
    if (!problem.hasFormulas() && problem.lines().isEmpty()) {
      return MOST_STEPS;
    }
    double bytes = NODE_BYTES * (problem.controls().size() + problem.varyingDrifts().size());
    return Math.min(MOST_STEPS, Propagator.tapeBytes() / bytes);
  }

  /** How fast a modulation changes: its frequency, and its envelope's steepest relative slope. */
  static double rate(Modulation modulation, double duration) {
    List<Double> envelope = modulation.envelope();
    double rise =
        IntStream.range(1, envelope.size())
            .mapToDouble(i -> Math.abs(envelope.get(i) - envelope.get(i - 1)))
            .max()
            .orElse(0);
    double slope = rise == 0 ? 0 : rise / modulation.peak() * (envelope.size() - 1) / duration;
    return Math.abs(modulation.frequency()) + slope;
  }

  /** The Magnus steps in each slice that keep the error within a tolerance. */
  private static double magnusSteps(Problem problem, double tolerance) {
    if (MagnusTrial.isNeeded(problem)) {
      return MagnusTrial.likelySteps(
          problem, tolerance == SINGLE_TOLERANCE ? MagnusTrial.SINGLE : MagnusTrial.MANY);
    }
    List<GeneratorTerm> terms =
        GeneratorTerm.of(problem).stream()
            .filter(term -> term.error() == GeneratorTerm.NONE)
            .toList();
    Coefficients limits = Coefficients.atLimits(problem);
    NormBound whole = NormBound.forAnySigns(terms, StateSpace.DENSITY);
    double norm = whole.rotation(limits, 0) + whole.decay();
    double duration = problem.grid().duration();
    List<Modulation> modulations = Strengths.modulations(problem);
    double perFourthPower = 0;
    double fastest = 0;
    for (GeneratorTerm term : terms.stream().filter(GeneratorTerm::varies).toList()) {
      double rate = rate(modulations.get(term.coefficient()), duration);
      double strength = new NormBound(List.of(term), StateSpace.DENSITY).rotation(limits, 0);
      perFourthPower +=
          problem.endTime() * strength * rate * norm * Math.pow(norm + rate, 2) / MAGNUS_DIVISOR;
      fastest = Math.max(fastest, rate);
    }
    // The estimate holds only for steps that resolve the modulation.
    double perTime = Math.max(2 * fastest, Math.pow(perFourthPower / tolerance, 0.25));
    return Math.max(1, Math.ceil(perTime * problem.grid().step()));
  }
}
