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
import org.pulsewright.model.Shaping;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.optim.Differentiable;

/**
 * What stands between an optimiser and the physics: it turns variables of order 1 within plain
 * bounds into pulses that keep to all the problem's limits. There is a variable per control and
 * slice, in the order of {@link Pulse#toArray}.
 */
public final class PulseParameterization {
  /** How strongly a control that is off is woken under a bandwidth, against its limit. */
  private static final double TRACE = 1e-3;

  private final Problem problem;
  private final PulseConstraints playable;
  private final List<ControlBounds> lanes;
  private final int slices;

  private PulseParameterization(Problem problem, Map<Integer, double[]> frozen) {
    this.problem = problem;
    this.playable = new PulseConstraints(problem, frozen);
    this.lanes = playable.lanes();
    this.slices = problem.grid().slices();
  }

  /**
   * The waveforms open to a run.
   *
   * @throws InputException where no pulse keeps to the limits
   */
  public static PulseParameterization of(Problem problem, InitialGuess origin) {
    if (origin.frozen().isEmpty()) {
      return new PulseParameterization(problem, Map.of());
    }
    PulseParameterization free = new PulseParameterization(problem, Map.of());
    Pulse guess =
        origin
            .pulse()
            .map(pulse -> playable(problem, pulse))
            .orElseGet(() -> free.pulse(free.guess(problem.settings().seed())));
    return keeping(problem, guess, origin.frozen()::contains);
  }

  /**
   * A pulse near the one given that keeps to all the limits. Controls that do so already stay.
   *
   * @throws InputException where no pulse keeps to the limits
   */
  public static Pulse playable(Problem problem, Pulse pulse) {
    PulseParameterization rest =
        keeping(problem, pulse, control -> PulseLimits.keptBy(problem, pulse, control));
    return rest.joined(rest.playable.nearest(rest.split(pulse.toArray())));
  }

  private static PulseParameterization keeping(Problem problem, Pulse pulse, IntPredicate kept) {
    Map<Integer, double[]> frozen = new HashMap<>();
    IntStream.range(0, pulse.controls())
        .filter(kept)
        .forEach(c -> frozen.put(c, pulse.waveform(c)));
    return new PulseParameterization(problem, frozen);
  }

  public int size() {
    return lanes.size() * slices;
  }

  public double[] lower() {
    return bounds(ControlBounds::lower);
  }

  public double[] upper() {
    return bounds(ControlBounds::upper);
  }

  /** The pulse as played. It keeps to the limits whatever the variables are. */
  public Pulse pulse(double[] variables) {
    return joined(playable.nearest(played(variables)));
  }

  /** The variables that play this pulse, or a near one where it breaks a limit. */
  public double[] variables(Pulse pulse) {
    double[][] amplitudes = split(pulse.toArray());
    if (problem.settings().maxIterations().orElse(1) > 0) {
      playable.wake(amplitudes, TRACE);
    }
    // Where a circle meets a bound, what is played differs a little, and may leave the band.
    return playable
        .retreat(playable.nearest(amplitudes))
        .map(this::unplayed)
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
    double[][] amplitudes = new double[lanes.size()][slices];
    for (int control = 0; control < lanes.size(); control++) {
      ControlBounds lane = lanes.get(control);
      for (int k = 0; k < slices; k++) {
        double anywhere =
            lane.lower()[k] + random.nextDouble() * (lane.upper()[k] - lane.lower()[k]);
        amplitudes[control][k] = lane.rest(k) + size * (anywhere - lane.rest(k));
      }
    }
    playable.smooth(amplitudes);
    return variables(joined(amplitudes));
  }

  /**
   * Turns a cost on amplitudes into one on variables, and adds the {@link #surcharge}. Beyond the
   * bandwidth it is infinite, and the cost on amplitudes is not asked. A search that starts from
   * {@link #guess} or {@link #variables} never ends there.
   */
  public Differentiable chain(Differentiable ofAmplitudes) {
    return (variables, gradient) -> {
      double[][] amplitudes = played(variables);
      double[][] slopes = new double[lanes.size()][slices];
      double cost = playable.barrier(amplitudes, slopes) + power(amplitudes, slopes);
      Arrays.fill(gradient, 0);
      if (Double.isInfinite(cost)) {
        return cost;
      }
      cost += ofAmplitudes.evaluate(flat(amplitudes), gradient);
      for (int i = 0; i < gradient.length; i += slices) {
        Doubles.addScaled(slopes[i / slices], 1, Arrays.copyOfRange(gradient, i, i + slices));
      }
      double[][] wanted = wanted(variables);
      for (PairLimit pair : playable.pairs()) {
        cost += pair.pullBack(wanted, slopes);
      }
      Arrays.setAll(slopes, control -> lanes.get(control).fromUnits(slopes[control]));
      System.arraycopy(flat(slopes), 0, gradient, 0, gradient.length);
      return cost;
    };
  }

  /** What {@link #chain} adds to a cost: the power penalty, and the barriers of the limits. */
  public double surcharge(double[] variables) {
    if (problem.shaping().equals(Shaping.NONE)) {
      return 0;
    }
    return chain((amplitudes, gradient) -> 0).evaluate(variables, new double[size()]);
  }

  /** The power penalty of a pulse. */
  public double penalty(Pulse pulse) {
    return power(split(pulse.toArray()), new double[lanes.size()][slices]);
  }

  private double power(double[][] amplitudes, double[][] gradient) {
    double weight = problem.shaping().powerPenalty() / size();
    double sum = 0;
    for (int control = 0; control < lanes.size() && weight > 0; control++) {
      double factor = weight / (lanes.get(control).unit() * lanes.get(control).unit());
      sum += factor * Doubles.dot(amplitudes[control], amplitudes[control]);
      Doubles.addScaled(gradient[control], 2 * factor, amplitudes[control]);
    }
    return sum;
  }

  private double[] unplayed(double[][] played) {
    double[][] wanted = split(flat(played));
    playable.pairs().forEach(pair -> pair.want(wanted));
    Arrays.setAll(wanted, control -> lanes.get(control).toUnits(wanted[control]));
    double[] variables = flat(wanted);
    double[] lower = lower();
    double[] upper = upper();
    Arrays.setAll(variables, i -> Math.max(lower[i], Math.min(upper[i], variables[i])));
    return variables;
  }

  /** A bound outside a pair's circle never binds, so it makes way for the bend of that limit. */
  private double[] bounds(Function<ControlBounds, double[]> side) {
    double[][] bounds = new double[lanes.size()][];
    for (int control = 0; control < bounds.length; control++) {
      ControlBounds lane = lanes.get(control);
      double[] own = side.apply(lane);
      double circle = playable.circle(control);
      double stretch = 1 + PairLimit.KNEE;
      bounds[control] =
          lane.toUnits(lane.map(k -> Math.abs(own[k]) >= circle ? stretch * own[k] : own[k]));
    }
    return flat(bounds);
  }

  private double[][] played(double[] variables) {
    double[][] amplitudes = wanted(variables);
    playable.pairs().forEach(pair -> pair.play(amplitudes));
    return amplitudes;
  }

  private double[][] wanted(double[] variables) {
    double[][] amplitudes = split(variables);
    Arrays.setAll(amplitudes, control -> lanes.get(control).fromUnits(amplitudes[control]));
    return amplitudes;
  }

  private double[][] split(double[] flat) {
    double[][] rows = new double[lanes.size()][];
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
