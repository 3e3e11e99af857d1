package org.pulsewright.design.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.text.InputException;

/** The pulses that keep to all the limits of a problem, each given as a waveform per control. */
final class PulseConstraints {
  /** Smoothing can leave a pair's circle and clipping can leave the band, so they take turns. */
  private static final int ROUNDS = 4;

  /** A repair leaves this share beyond the band, which is clear of the barrier's steep end. */
  private static final double REPAIRED_SHARE = 0.006;

  private static final int BLEND_STEPS = 64;

  /** Each safe waveform of a pair takes this much of its slack, which keeps them off the bend. */
  private static final double SAFE_SLACK = 0.25;

  private final List<ControlBounds> lanes;
  private final List<PairLimit> pairs = new ArrayList<>();
  private final @Nullable BandLimit band;

  /** The controls to which the bandwidth applies: all that can move. */
  private final int[] banded;

  /** For each of those, a strong and smooth waveform. Together they keep to all the limits. */
  private final double[][] safe;

  /**
   * @param frozen waveforms that their controls keep, by control
   * @throws InputException where no pulse keeps to the limits
   */
  PulseConstraints(Problem problem, Map<Integer, double[]> frozen) {
    int controls = problem.controls().size();
    lanes = new ArrayList<>();
    for (int control = 0; control < controls; control++) {
      ControlBounds lane = ControlBounds.of(problem, control);
      double[] kept = frozen.get(control);
      lanes.add(kept == null ? lane : lane.frozenAt(kept));
    }
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      requireRoom(problem, pair);
      leaveRoom(pair.inPhase(), pair.quadrature(), pair.limit());
      leaveRoom(pair.quadrature(), pair.inPhase(), pair.limit());
      if (!lanes.get(pair.inPhase()).frozen() && !lanes.get(pair.quadrature()).frozen()) {
        pairs.add(new PairLimit(pair, lanes));
      }
    }
    double bandwidth = problem.shaping().bandwidth();
    boolean belowNyquist = bandwidth * problem.grid().step() < Math.PI;
    BandLimit limit = belowNyquist ? new BandLimit(bandwidth, problem.grid()) : null;
    band = limit;
    banded = IntStream.range(0, limit == null ? 0 : controls).filter(this::moves).toArray();
    safe = new double[controls][];
    for (int control : banded) {
      safe[control] = safeWaveform(problem, control);
    }
  }

  List<ControlBounds> lanes() {
    return lanes;
  }

  /** The pairs of which both controls can move. The others are part of the lanes. */
  List<PairLimit> pairs() {
    return pairs;
  }

  /** The bandwidth's barrier, whose gradient it adds; infinite for a pulse beyond it. */
  double barrier(double[][] amplitudes, double[][] gradient) {
    double sum = 0;
    for (int control : banded) {
      sum += band().barrier(amplitudes[control], gradient[control]);
    }
    return sum;
  }

  /** A playable pulse near the one given, which is itself where that is playable. */
  double[][] nearest(double[][] given) {
    double[][] near = new double[given.length][];
    Arrays.setAll(near, control -> lanes.get(control).clamp(given[control]));
    pairs.forEach(pair -> pair.clip(near));
    for (int round = 0; round < ROUNDS && !withinBand(near); round++) {
      for (int control : banded) {
        if (!band().allows(near[control])) {
          near[control] = band().smooth(lanes.get(control), near[control], REPAIRED_SHARE);
        }
      }
      pairs.forEach(pair -> pair.clip(near));
    }
    return retreat(near).filter(this::withinBand).findFirst().orElseThrow();
  }

  /** Pulses on the way from the one given, which comes first, to one that is safely playable. */
  Stream<double[][]> retreat(double[][] from) {
    return IntStream.rangeClosed(0, BLEND_STEPS)
        .mapToObj(step -> towardsSafe(from, (double) step / BLEND_STEPS));
  }

  /** The limit of the pair that holds a control; infinite for none. */
  double circle(int control) {
    return pairs.stream()
        .filter(pair -> pair.holds(control))
        .mapToDouble(PairLimit::limit)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Smooths a pulse until the barrier does not touch it, as far as the limits allow. */
  void smooth(double[][] amplitudes) {
    for (int control : banded) {
      amplitudes[control] =
          band().smooth(lanes.get(control), amplitudes[control], BandLimit.FREE_SHARE);
    }
  }

  /**
   * Gives controls that are off a trace of a smooth waveform. From exactly zero, the shortest step
   * along a jagged gradient would already break the bandwidth.
   */
  void wake(double[][] amplitudes, double fraction) {
    for (int control : banded) {
      if (Arrays.stream(amplitudes[control]).allMatch(amplitude -> amplitude == 0)) {
        Doubles.addScaled(amplitudes[control], fraction, safe[control]);
      }
    }
  }

  private BandLimit band() {
    return Objects.requireNonNull(band);
  }

  private boolean moves(int control) {
    return !lanes.get(control).frozen();
  }

  private boolean withinBand(double[][] amplitudes) {
    return Arrays.stream(banded).allMatch(control -> band().allows(amplitudes[control]));
  }

  /** Lanes and circles are convex, so they hold all along the way. */
  private double[][] towardsSafe(double[][] from, double fraction) {
    double[][] blend = from.clone();
    for (int control : banded) {
      ControlBounds lane = lanes.get(control);
      blend[control] =
          lane.clamp(
              lane.map(k -> (1 - fraction) * from[control][k] + fraction * safe[control][k]));
    }
    return blend;
  }

  private double[] safeWaveform(Problem problem, int control) {
    ControlBounds whole = lanes.get(control);
    ControlBounds lane = whole;
    for (PairLimit pair : pairs) {
      if (pair.holds(control)) {
        lane =
            lane.within(k -> Math.sqrt(whole.rest(k) * whole.rest(k) + SAFE_SLACK * pair.slack(k)));
      }
    }
    double[] strongest =
        Doubles.dot(lane.upper(), lane.upper()) >= Doubles.dot(lane.lower(), lane.lower())
            ? lane.upper()
            : lane.lower();
    double[] waveform = band().smooth(lane, strongest, BandLimit.FREE_SHARE);
    if (!band().allows(waveform)) {
      throw new InputException(
          String.format(
              "[pulse] bandwidth: within its limits, %s cannot keep 99 %% of its energy below %s in"
                  + " %s. Raise the bandwidth or the duration%s.",
              lane.name(),
              Unit.Kind.FREQUENCY.format(problem.shaping().bandwidth()),
              Unit.Kind.TIME.format(problem.grid().duration()),
              lane.rest(0) == 0 ? "" : ", or lengthen the ramp"));
    }
    return waveform;
  }

  /** Beside a frozen partner, a pair's limit is a plain bound. */
  private void leaveRoom(int control, int partner, double limit) {
    if (!moves(partner)) {
      double[] taken = lanes.get(partner).lower();
      IntToDoubleFunction left = k -> Math.sqrt(Math.max(0, limit * limit - taken[k] * taken[k]));
      lanes.set(control, lanes.get(control).within(left));
    }
  }

  private static void requireRoom(Problem problem, Shaping.Pair pair) {
    Control inPhase = problem.controls().get(pair.inPhase());
    Control quadrature = problem.controls().get(pair.quadrature());
    double least = Math.hypot(leastMagnitude(inPhase), leastMagnitude(quadrature));
    if (least >= pair.limit()) {
      throw new InputException(
          String.format(
              "[[pair]] limit: %s leaves no room for %s and %s, whose own limits give them a"
                  + " magnitude of at least %s.",
              Unit.Kind.FREQUENCY.format(pair.limit()),
              inPhase.name(),
              quadrature.name(),
              Unit.Kind.FREQUENCY.format(least)));
    }
  }

  private static double leastMagnitude(Control control) {
    return Math.max(0, Math.max(control.min(), -control.max()));
  }
}
