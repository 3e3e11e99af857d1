package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Shaping;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code [pulse]} and {@code [[pair]]}: the time grid and the shaping. */
final class PulseRules {
  /** Relative tolerance for a step such as 0.1 ns, which no double holds exactly. */
  private static final double ROUND_OFF = 1e-9;

  /** In ns: a femtosecond and about ten days. */
  private static final double SHORTEST = 1e-6;

  private static final double LONGEST = 1e15;

  private final List<Control> controls;
  private final List<Shaping.Pair> pairs = new ArrayList<>();
  private final Set<Integer> paired = new HashSet<>();

  PulseRules(List<Control> controls) {
    this.controls = controls;
  }

  static Optional<TimeGrid> grid(Fields pulse) {
    Optional<Double> duration = pulse.required(Keys.DURATION);
    if (pulse.has(Keys.RATE)) {
      Stream.of(Keys.STEP, Keys.SLICES)
          .forEach(key -> pulse.forbid(key, "Give rate or " + key + ", not both."));
      Optional<Double> rate = pulse.optional(Keys.RATE);
      return duration.flatMap(
          time -> rate.flatMap(given -> pulse.attempt(Keys.RATE, () -> sampled(time, given))));
    }
    Optional<Integer> counted = pulse.optional(Keys.SLICES);
    if (!pulse.has(Keys.STEP) && !pulse.has(Keys.SLICES)) {
      pulse.fault(
          Keys.STEP,
          "This is missing. Give a step such as \"0.5 ns\", the number of slices, or a rate.");
    }
    Optional<Double> step = pulse.optional(Keys.STEP);
    Optional<Integer> stepped =
        duration.isPresent() && step.isPresent()
            ? pulse.attempt(Keys.STEP, () -> slices(duration.get(), step.get()))
            : Optional.empty();
    if (counted.isPresent() && stepped.isPresent() && !counted.equals(stepped)) {
      pulse.fault(
          Keys.SLICES,
          "The step gives %s slices, not %s. Give step or slices, not both."
              .formatted(stepped.get(), counted.get()));
    }
    return duration.flatMap(
        time -> stepped.or(() -> counted).map(slices -> new TimeGrid(time, slices)));
  }

  static double settle(Fields pulse, Optional<TimeGrid> grid) {
    double settle = pulse.optional(Keys.SETTLE).orElse(0.0);
    return grid.filter(any -> settle > 0)
        .flatMap(
            known ->
                pulse.attempt(
                    Keys.SETTLE,
                    () -> fewSlices(Math.ceil(known.slices() + settle / known.step()))))
        .map(fits -> settle)
        .orElse(0.0);
  }

  /** The nearest duration that is a whole number of samples, at a rate per ns. */
  static double wholeSamples(double duration, double rate) {
    return Math.rint(duration * rate) / rate;
  }

  private static TimeGrid sampled(double duration, double rate) {
    int slices = fewSlices(Math.rint(duration * rate));
    if (slices == 0) {
      throw new InputException(
          "The duration of %s is too short for one sample, which lasts %s."
              .formatted(Kind.TIME.format(duration), Kind.TIME.format(1 / rate)));
    }
    return new TimeGrid(wholeSamples(duration, rate), slices);
  }

  static int slices(String text) {
    return fewSlices((double) Numbers.parseWhole(text, 1, Long.MAX_VALUE));
  }

  static double duration(String text) {
    double duration = Kind.TIME.parsePositive(text);
    if (duration < SHORTEST || duration > LONGEST) {
      throw new InputException(
          "Must be from %s to %s, but is %s."
              .formatted(
                  Kind.TIME.format(SHORTEST), Kind.TIME.format(LONGEST), Spelling.quote(text)));
    }
    return duration;
  }

  private static int slices(double duration, double step) {
    double ratio = duration / step;
    int slices = fewSlices(Math.rint(ratio));
    if (slices == 0 || Math.abs(ratio - slices) > ROUND_OFF * ratio) {
      int nearest = Math.max(1, slices);
      Unit unit = Unit.suiting(Kind.TIME, duration);
      throw new InputException(
          "The duration of %s is not a multiple of the step of %s. Make the duration %s, or give slices = %s instead of a step."
              .formatted(
                  unit.format(duration), unit.format(step), unit.exact(nearest * step), nearest));
    }
    return slices;
  }

  private static int fewSlices(double slices) {
    if (slices > Limits.SLICES) {
      throw new InputException(
          "The pulse would have %s slices, but at most %s fit in memory. Reduce the slices with a longer step or a shorter duration."
              .formatted(Numbers.exact(slices), Limits.SLICES));
    }
    return (int) slices;
  }

  void addPairs(Fields fields) {
    List<List<Integer>> named =
        fields
            .required(Keys.CONTROLS, "[\"x\", \"y\"]", this::paired)
            .orElse(List.of(List.of(), List.of()));
    Kind kind =
        named.get(0).stream().anyMatch(index -> controls.get(index).isPlain())
            ? Kind.PLAIN
            : Kind.FREQUENCY;
    double limit =
        fields
            .required(Keys.PAIR_LIMIT, Keys.PAIR_LIMIT.example(), kind::parsePositive)
            .orElse(Double.POSITIVE_INFINITY);
    for (int k = 0; k < named.get(0).size(); k++) {
      Shaping.Pair pair = new Shaping.Pair(named.get(0).get(k), named.get(1).get(k), limit);
      Control first = controls.get(pair.inPhase());
      Control second = controls.get(pair.quadrature());
      double least = Math.hypot(nearestToZero(first), nearestToZero(second));
      if (least > limit) {
        fields.fault(
            Keys.PAIR_LIMIT,
            "The min and max of %s and %s keep their magnitude at %s or more, which is above this limit."
                .formatted(first.name(), second.name(), kind.format(least)));
      }
      pairs.add(pair);
    }
  }

  private List<List<Integer>> paired(String text) {
    List<List<Integer>> named = ControlNames.pairs(Lists.split(text), controls);
    for (int control : named.stream().flatMap(List::stream).toList()) {
      if (!paired.add(control)) {
        throw new InputException(
            "The control " + controls.get(control).name() + " is paired twice.");
      }
    }
    return named;
  }

  private static double nearestToZero(Control control) {
    return Math.max(control.min(), Math.min(0, control.max()));
  }

  Shaping shaping(Fields pulse, Optional<TimeGrid> grid) {
    double ramp = pulse.optional(Keys.RAMP).orElse(0.0);
    if (grid.isPresent() && 2 * ramp > grid.get().duration() * (1 + ROUND_OFF)) {
      pulse.fault(
          Keys.RAMP,
          "The rise and the fall must both fit, so the ramp may be %s at most, but is %s."
              .formatted(Kind.TIME.format(grid.get().duration() / 2), Kind.TIME.format(ramp)));
    }
    for (int control : ramp > 0 ? paired : Set.<Integer>of()) {
      if (controls.get(control).idle() != 0) {
        pulse.fault(
            Keys.RAMP,
            "A ramp closes a pair's circle to zero, so %s cannot idle elsewhere."
                .formatted(controls.get(control).name()));
      }
    }
    return new Shaping(
        pulse.optional(Keys.BANDWIDTH).orElse(Shaping.NONE.bandwidth()),
        ramp,
        pairs,
        pulse.value(Keys.POWER_PENALTY));
  }
}
