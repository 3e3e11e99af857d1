package org.pulsewright.design.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.Differentiable;

/**
 * Maps a minimiser's variables, of order 1 and within plain bounds, to pulses that keep to all the
 * problem's limits, through a chain of {@link PulseTransform}s. There is a variable per control and
 * slice, in the order of {@link Pulse#toArray}.
 */
public final class PulseParameterization {
  /** Under a bandwidth, a control that is zero throughout starts at this share of its limit. */
  private static final double TRACE = 1e-3;

  private final Problem problem;
  private final PulseConstraints constraints;
  private final List<ControlBounds> bounds;
  private final PulseTransform transform;
  private final int slices;

  private PulseParameterization(Problem problem, Map<Integer, double[]> frozen) {
    this.problem = problem;
    this.constraints = new PulseConstraints(problem, frozen);
    this.bounds = constraints.bounds();
    this.transform = constraints.transform();
    this.slices = problem.grid().slices();
  }

  /**
   * The parameterization of a run, in which frozen controls keep the guess's waveform.
   *
   * @throws InputException where no pulse keeps to the limits
   */
  public static PulseParameterization of(Problem problem, InitialGuess initial) {
    if (initial.frozen().isEmpty()) {
      return new PulseParameterization(problem, Map.of());
    }
    PulseParameterization free = new PulseParameterization(problem, Map.of());
    Pulse guess =
        initial
            .pulse()
            .map(pulse -> playable(problem, pulse))
            .orElseGet(() -> free.pulse(free.guess(problem.settings().seed())));
    return keeping(problem, guess, initial.frozen()::contains);
  }

  /**
   * A pulse near the one given that keeps to all the limits. Controls that do so already stay.
   *
   * @throws InputException where no pulse keeps to the limits
   */
  public static Pulse playable(Problem problem, Pulse pulse) {
    PulseParameterization rest =
        keeping(problem, pulse, control -> PulseLimits.keptBy(problem, pulse, control));
    return rest.joined(rest.constraints.nearest(rest.split(pulse.toArray())));
  }

  private static PulseParameterization keeping(Problem problem, Pulse pulse, IntPredicate kept) {
    Map<Integer, double[]> frozen = new HashMap<>();
    IntStream.range(0, pulse.controls())
        .filter(kept)
        .forEach(c -> frozen.put(c, pulse.waveform(c)));
    return new PulseParameterization(problem, frozen);
  }

  public int size() {
    return bounds.size() * slices;
  }

  public double[] lower() {
    return variableBounds(ControlBounds::lower);
  }

  public double[] upper() {
    return variableBounds(ControlBounds::upper);
  }

  /** The pulse as played. It keeps to the limits whatever the variables are. */
  public Pulse pulse(double[] variables) {
    return joined(constraints.nearest(transform.apply(split(variables))));
  }

  /** The variables that play this pulse, or a near one where it breaks a limit. */
  public double[] variables(Pulse pulse) {
    double[][] amplitudes = split(pulse.toArray());
    if (problem.settings().maxIterations().orElse(1) > 0) {
      constraints.perturbZeros(amplitudes, TRACE);
    }
    // Where a circle meets a bound, what is played differs a little, and may leave the band.
    return constraints
        .blends(constraints.nearest(amplitudes))
        .map(this::inverted)
        .filter(variables -> Double.isFinite(surcharge(variables)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Random variables: uniform over the guess's share of each range, about the amplitude nearest
   * zero, and then smoothed where there is a bandwidth.
   */
  public double[] guess(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double size = problem.settings().guessSize();
    double[][] amplitudes = new double[bounds.size()][slices];
    for (int control = 0; control < bounds.size(); control++) {
      ControlBounds range = bounds.get(control);
      for (int k = 0; k < slices; k++) {
        double anywhere =
            range.lower()[k] + random.nextDouble() * (range.upper()[k] - range.lower()[k]);
        amplitudes[control][k] = range.rest(k) + size * (anywhere - range.rest(k));
      }
      if (range.constant()) {
        Arrays.fill(amplitudes[control], amplitudes[control][0]);
      }
    }
    return smoothed(joined(amplitudes));
  }

  /** The variables of a guess, which is first smoothed to lie well within any bandwidth. */
  public double[] smoothed(Pulse guess) {
    double[][] amplitudes = split(guess.toArray());
    constraints.smooth(amplitudes);
    return variables(joined(amplitudes));
  }

  /** The constant amplitude with which a control turns a typical state by a radian. */
  public double amplitudePerRadian(int control) {
    return ControlBounds.amplitudePerRadian(problem, control);
  }

  /**
   * Turns a cost on amplitudes into one on variables, and adds the {@link #surcharge}. Beyond the
   * bandwidth it is infinite, and the cost on amplitudes is not asked. A search that starts from
   * {@link #guess} or {@link #variables} never ends there.
   */
  public Differentiable chain(Differentiable ofAmplitudes) {
    return chain(ofAmplitudes, 1);
  }

  /**
   * The same with the bandwidth's barrier scaled. It should shrink with the cost, as in an
   * interior-point method, or else it holds a good pulse far inside the limit.
   */
  public Differentiable chain(Differentiable ofAmplitudes, double barrierScale) {
    return (variables, gradient) -> {
      double[][] input = split(variables);
      double[][] amplitudes = transform.apply(input);
      double[][] cotangent = new double[bounds.size()][slices];
      double cost = barrierScale * constraints.barrier(amplitudes, cotangent);
      Arrays.stream(cotangent).forEach(row -> Doubles.scale(row, barrierScale));
      cost += power(amplitudes, cotangent);
      Arrays.fill(gradient, 0);
      if (Double.isInfinite(cost)) {
        return cost;
      }
      cost += ofAmplitudes.evaluate(flat(amplitudes), gradient);
      for (int i = 0; i < gradient.length; i += slices) {
        Doubles.addScaled(cotangent[i / slices], 1, Arrays.copyOfRange(gradient, i, i + slices));
      }
      cost += transform.pullBack(input, cotangent);
      System.arraycopy(flat(cotangent), 0, gradient, 0, gradient.length);
      return cost;
    };
  }

  /** What {@link #chain} adds to a cost: the power penalty, and the barriers of the limits. */
  public double surcharge(double[] variables) {
    return surcharge(variables, 1);
  }

  public double surcharge(double[] variables, double barrierScale) {
    if (constraints.areOnlyBounds() && problem.shaping().powerPenalty() == 0) {
      return 0;
    }
    return chain((amplitudes, gradient) -> 0, barrierScale).evaluate(variables, new double[size()]);
  }

  /** The power penalty of a pulse. */
  public double penalty(Pulse pulse) {
    return power(split(pulse.toArray()), new double[bounds.size()][slices]);
  }

  private double power(double[][] amplitudes, double[][] gradient) {
    double weight = problem.shaping().powerPenalty() / size();
    double sum = 0;
    for (int control = 0; control < bounds.size() && weight > 0; control++) {
      double limit = problem.controls().get(control).limit();
      double factor = limit > 0 ? weight / (limit * limit) : 0;
      sum += factor * Doubles.dot(amplitudes[control], amplitudes[control]);
      Doubles.addScaled(gradient[control], 2 * factor, amplitudes[control]);
    }
    return sum;
  }

  private double[] inverted(double[][] played) {
    double[] variables = flat(transform.invert(played));
    double[] lower = lower();
    double[] upper = upper();
    Arrays.setAll(variables, i -> Math.max(lower[i], Math.min(upper[i], variables[i])));
    return variables;
  }

  /** A bound outside a pair's circle never binds, so it is widened to the end of the bend. */
  private double[] variableBounds(Function<ControlBounds, double[]> side) {
    double[][] sides = new double[bounds.size()][];
    for (int control = 0; control < sides.length; control++) {
      ControlBounds range = bounds.get(control);
      double[] own = side.apply(range);
      double[] circle = constraints.circle(control);
      double stretch = 1 + Saturation.KNEE;
      sides[control] =
          range.toUnits(range.map(k -> Math.abs(own[k]) >= circle[k] ? stretch * own[k] : own[k]));
    }
    return flat(sides);
  }

  private double[][] split(double[] flat) {
    double[][] rows = new double[bounds.size()][];
    Arrays.setAll(rows, c -> Arrays.copyOfRange(flat, c * slices, (c + 1) * slices));
    return rows;
  }

  private double[] flat(double[][] rows) {
    double[] flat = new double[size()];
    for (int control = 0; control < rows.length; control++) {
      System.arraycopy(rows[control], 0, flat, control * slices, slices);
    }
    return flat;
  }

  private Pulse joined(double[][] amplitudes) {
    return new Pulse(problem.grid(), flat(amplitudes));
  }
}
