package org.pulsewright.design.constraints;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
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

  /** The share of a pair's slack that each feasible waveform takes, which is below the knee. */
  private static final double FEASIBLE_SLACK = 0.25;

  private final List<ControlBounds> bounds;
  private final List<PairLimit> pairs = new ArrayList<>();
  private final List<SlewLimit> slews = new ArrayList<>();
  private final @Nullable BandLimit band;

  /** The controls to which the bandwidth applies: all that are neither frozen nor constant. */
  private final int[] banded;

  /** For each of those, a strong and smooth waveform. Together they keep to all the limits. */
  private final double[][] feasible;

  /**
   * @param frozen waveforms that their controls keep, by control
   * @throws InputException where no pulse keeps to the limits
   */
  PulseConstraints(Problem problem, Map<Integer, double[]> frozen) {
    int controls = problem.controls().size();
    bounds = new ArrayList<>();
    for (int control = 0; control < controls; control++) {
      ControlBounds range = ControlBounds.of(problem, control);
      double[] kept = frozen.get(control);
      bounds.add(kept == null ? range : range.frozenAt(kept));
    }
    for (Shaping.Pair pair : problem.shaping().pairs()) {
      requireRoom(problem, pair);
      // A circle that a ramp closes must not close faster than its controls can follow.
      double step =
          Math.min(slewStep(problem, pair.inPhase()), slewStep(problem, pair.quadrature()));
      double[] limits =
          ControlBounds.envelope(
              PulseLimits.upper(problem, pair), Double.POSITIVE_INFINITY, step, Math::min);
      leaveRoom(pair.inPhase(), pair.quadrature(), limits);
      leaveRoom(pair.quadrature(), pair.inPhase(), limits);
      if (!bounds.get(pair.inPhase()).frozen() && !bounds.get(pair.quadrature()).frozen()) {
        requireAlike(problem, pair);
        pairs.add(new PairLimit(pair, limits, bounds));
      }
    }
    addSlews(problem);
    double bandwidth = problem.shaping().bandwidth();
    boolean belowNyquist = bandwidth * problem.grid().step() < Math.PI;
    BandLimit limit = belowNyquist ? new BandLimit(bandwidth, problem.grid()) : null;
    band = limit;
    banded =
        IntStream.range(0, limit == null ? 0 : controls)
            .filter(control -> moves(control) && !bounds.get(control).constant())
            .toArray();
    feasible = new double[controls][];
    Map<List<DoubleBuffer>, double[]> byRange = new HashMap<>();
    for (int control : banded) {
      feasible[control] = feasibleWaveform(problem, control, byRange);
    }
  }

  private static double slewStep(Problem problem, int control) {
    return problem.controls().get(control).largestStep(problem.grid());
  }

  /** A constant control is held by its bounds alone. */
  private void addSlews(Problem problem) {
    Set<Integer> held = new HashSet<>();
    for (int control = 0; control < bounds.size(); control++) {
      if (Double.isFinite(slewStep(problem, control))
          && moves(control)
          && !bounds.get(control).constant()
          && !held.contains(control)) {
        int[] group = groupOf(control);
        Arrays.stream(group).forEach(held::add);
        slews.add(new SlewLimit(problem, group, bounds));
      }
    }
  }

  private int[] groupOf(int control) {
    return pairs.stream()
        .filter(pair -> pair.holds(control))
        .map(PairLimit::controls)
        .findFirst()
        .orElse(new int[] {control});
  }

  /** Whether the variables stand for the amplitudes directly, with nothing but bounds on them. */
  boolean areOnlyBounds() {
    return pairs.isEmpty() && slews.isEmpty() && band == null;
  }

  List<ControlBounds> bounds() {
    return bounds;
  }

  /** From variables to amplitudes. A pair with a frozen control is held by the bounds alone. */
  PulseTransform transform() {
    List<PulseTransform> steps = new ArrayList<>(List.of(new AmplitudeScale(bounds)));
    IntStream.range(0, bounds.size())
        .filter(control -> bounds.get(control).constant())
        .forEach(control -> steps.add(new ConstantControl(control)));
    steps.addAll(pairs);
    steps.addAll(slews);
    return new TransformChain(steps);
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
    double[][] clamped = new double[given.length][];
    Arrays.setAll(clamped, control -> bounds.get(control).clamp(given[control]));
    double[][] near = clipped(clamped);
    for (int round = 0; round < ROUNDS && !withinBand(near); round++) {
      for (int control : banded) {
        if (!band().allows(near[control])) {
          near[control] = band().smooth(bounds.get(control), near[control], REPAIRED_SHARE);
        }
      }
      near = clipped(near);
    }
    return blends(near).filter(this::withinBand).findFirst().orElseThrow();
  }

  /** Pulses on the line from the one given, which comes first, to the feasible one. */
  Stream<double[][]> blends(double[][] from) {
    return IntStream.rangeClosed(0, BLEND_STEPS)
        .mapToObj(step -> towardsFeasible(from, (double) step / BLEND_STEPS));
  }

  /** The limit of the pair that holds a control, in each slice; infinite for none. */
  double[] circle(int control) {
    return pairs.stream()
        .filter(pair -> pair.holds(control))
        .map(PairLimit::limits)
        .findFirst()
        .orElseGet(() -> bounds.get(control).map(k -> Double.POSITIVE_INFINITY));
  }

  /** Smooths a pulse until the barrier does not touch it, as far as the limits allow. */
  void smooth(double[][] amplitudes) {
    for (int control : banded) {
      amplitudes[control] =
          band().smooth(bounds.get(control), amplitudes[control], BandLimit.FREE_SHARE);
    }
  }

  /**
   * Gives controls that are off a trace of a smooth waveform. From exactly zero, the shortest step
   * along a jagged gradient would already break the bandwidth.
   */
  void perturbZeros(double[][] amplitudes, double fraction) {
    for (int control : banded) {
      if (Arrays.stream(amplitudes[control]).allMatch(amplitude -> amplitude == 0)) {
        Doubles.addScaled(amplitudes[control], fraction, feasible[control]);
      }
    }
  }

  /**
   * A step that is cut lags behind, which can leave a circle that is closing. Going backwards in
   * time, the same circle opens.
   */
  private double[][] clipped(double[][] amplitudes) {
    double[][] inside = amplitudes;
    for (int direction : slews.isEmpty() ? new int[] {1} : new int[] {1, -1}) {
      for (PairLimit pair : pairs) {
        inside = pair.clipped(inside);
      }
      for (SlewLimit slew : slews) {
        inside = slew.clipped(inside, direction);
      }
    }
    return inside;
  }

  private BandLimit band() {
    return Objects.requireNonNull(band);
  }

  private boolean moves(int control) {
    return !bounds.get(control).frozen();
  }

  private boolean withinBand(double[][] amplitudes) {
    return Arrays.stream(banded).allMatch(control -> band().allows(amplitudes[control]));
  }

  /** Bounds and circles are convex, so they hold all along the line. */
  private double[][] towardsFeasible(double[][] from, double fraction) {
    double[][] blend = from.clone();
    for (int control : banded) {
      ControlBounds range = bounds.get(control);
      blend[control] =
          range.clamp(
              range.map(k -> (1 - fraction) * from[control][k] + fraction * feasible[control][k]));
    }
    return blend;
  }

  private double[] feasibleWaveform(
      Problem problem, int control, Map<List<DoubleBuffer>, double[]> byRange) {
    ControlBounds whole = bounds.get(control);
    ControlBounds range = whole;
    for (PairLimit pair : pairs) {
      if (pair.holds(control)) {
        range =
            range.within(
                k -> Math.sqrt(whole.rest(k) * whole.rest(k) + FEASIBLE_SLACK * pair.slack(k)));
      }
    }
    double[] strongest =
        Doubles.dot(range.upper(), range.upper()) >= Doubles.dot(range.lower(), range.lower())
            ? range.upper()
            : range.lower();
    // Smoothing is slow, and most controls have the same range as another.
    List<DoubleBuffer> key =
        List.of(DoubleBuffer.wrap(range.lower()), DoubleBuffer.wrap(range.upper()));
    if (!byRange.containsKey(key)) {
      byRange.put(key, band().smooth(range, strongest, BandLimit.FREE_SHARE));
    }
    double[][] waveforms = new double[bounds.size()][];
    waveforms[control] = Objects.requireNonNull(byRange.get(key));
    double[] waveform =
        new SlewLimit(problem, new int[] {control}, bounds).clipped(waveforms, 1)[control];
    if (!band().allows(waveform)) {
      throw new InputException(
          String.format(
              "[pulse] bandwidth: within its limits, %s cannot keep 99 %% of its energy below %s in"
                  + " %s. Raise the bandwidth or the duration%s.",
              range.name(),
              Unit.Kind.FREQUENCY.format(problem.shaping().bandwidth()),
              Unit.Kind.TIME.format(problem.grid().duration()),
              range.rest(0) == 0 ? "" : ", or lengthen the ramp"));
    }
    return waveform;
  }

  /** Beside a frozen partner, a pair's limit is a plain bound. */
  private void leaveRoom(int control, int partner, double[] limits) {
    if (!moves(partner)) {
      double[] taken = bounds.get(partner).lower();
      IntToDoubleFunction left =
          k -> Math.sqrt(Math.max(0, limits[k] * limits[k] - taken[k] * taken[k]));
      bounds.set(control, bounds.get(control).within(left));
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
              DisplayUnits.of(problem).format(inPhase, pair.limit()),
              inPhase.name(),
              quadrature.name(),
              DisplayUnits.of(problem).format(inPhase, least)));
    }
  }

  /** The circle scales both controls of a slice together, so it would make a constant one vary. */
  private static void requireAlike(Problem problem, Shaping.Pair pair) {
    Control inPhase = problem.controls().get(pair.inPhase());
    Control quadrature = problem.controls().get(pair.quadrature());
    if (inPhase.constant() != quadrature.constant()) {
      throw new InputException(
          String.format(
              "[[pair]] controls: %s and %s must both be constant or both vary, but only %s is"
                  + " constant. Give each a limit of its own instead.",
              inPhase.name(),
              quadrature.name(),
              (inPhase.constant() ? inPhase : quadrature).name()));
    }
  }

  private static double leastMagnitude(Control control) {
    return Math.max(0, Math.max(control.min(), -control.max()));
  }
}
