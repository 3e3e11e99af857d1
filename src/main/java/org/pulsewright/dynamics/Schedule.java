package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The factors of a slice, in order.
 *
 * @param end the first factor, where that is a joint between slices. It runs once more after the
 *     last
 */
record Schedule(List<Factor> body, Optional<Factor> end) {
  /** Controlled flows with more rows cost more to exponentiate each slice than a series does. */
  static final int MOST_CONTROLLED_ROWS = 18;

  private static final int MOST_CONSTANT_ROWS = 81;

  /** Neighbouring constant flows are merged up to this many rows. Beyond it they fill in. */
  private static final int MOST_MERGED_ROWS = 32;

  /** The exact propagator for {@link Objective#EXACT}, and else a splitting. */
  static Schedule of(Frame frame, int substeps) {
    double step = frame.generator().problem().grid().step();
    List<Part> parts = frame.parts();
    if (substeps == Objective.EXACT || parts.isEmpty()) {
      return new Schedule(List.of(Series.exact(parts, frame, step)), Optional.empty());
    }
    return split(parts, frame, step / substeps, substeps);
  }

  /** The same, with one more factor at the end of every slice. */
  Schedule then(Factor last) {
    List<Factor> longer = new ArrayList<>(body);
    longer.add(last);
    return new Schedule(longer, end);
  }

  /**
   * Strang's A/2 B/2 … Z … B/2 A/2, which is second order. A is a layer of controls: outside, they
   * leave the others to act at the middle of each step, which halves the error. Its neighbouring
   * halves are joined, so A and Z are paid once a sub-step and the others twice.
   */
  private static Schedule split(List<Part> parts, Frame frame, double time, int substeps) {
    Generator generator = frame.generator();
    List<Part> errors = new ArrayList<>();
    List<Part> wide = new ArrayList<>();
    List<Part> driven = new ArrayList<>();
    List<Part> constant = new ArrayList<>();
    for (Part part : parts) {
      int mostRows = part.controlled() ? MOST_CONTROLLED_ROWS : MOST_CONSTANT_ROWS;
      if (part.error() != Part.NONE) {
        errors.add(part);
      } else if (generator.size(part.sites()) > mostRows) {
        wide.add(part);
      } else {
        (part.controlled() ? driven : constant).add(part);
      }
    }
    List<Cluster> controlled = Cluster.of(driven, (cluster, union) -> false);
    constant.removeIf(part -> Cluster.absorb(controlled, part));
    List<Cluster> fixed =
        Cluster.of(constant, (cluster, union) -> generator.size(union) <= MOST_MERGED_ROWS);

    Buffers scratch = new Buffers(frame.layout());
    List<List<Cluster>> layers = new ArrayList<>(Cluster.layers(controlled));
    List<Cluster> outer = layers.isEmpty() ? List.of() : layers.remove(0);
    layers.addAll(Cluster.layers(fixed));
    List<DoubleFunction<Factor>> groups = new ArrayList<>();
    layers.forEach(layer -> groups.add(t -> Layer.of(layer, frame, t, scratch)));
    if (!errors.isEmpty()) {
      groups.add(t -> Series.ofErrors(errors, frame, t));
    }
    if (!wide.isEmpty()) {
      groups.add(t -> Series.exact(wide, frame, t));
    }
    List<Factor> inner = palindrome(groups, time);
    Optional<Factor> joint =
        outer.isEmpty()
            ? Optional.empty()
            : Optional.of(Layer.joint(outer, frame, time / 2, scratch));
    List<Factor> whole =
        outer.isEmpty() || substeps == 1
            ? List.of()
            : List.of(Layer.of(outer, frame, time, scratch));
    List<Factor> body = new ArrayList<>();
    for (int substep = 0; substep < substeps; substep++) {
      body.addAll(substep == 0 ? joint.stream().toList() : whole);
      body.addAll(inner);
    }
    return new Schedule(body, joint);
  }

  /** B/2 … Z … B/2, with the dearest group as Z. */
  private static List<Factor> palindrome(List<DoubleFunction<Factor>> groups, double time) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<Factor> halves = new ArrayList<>();
    groups.forEach(group -> halves.add(group.apply(time / 2)));
    int dearest = halves.indexOf(Collections.max(halves, Comparator.comparingDouble(Factor::work)));
    halves.remove(dearest);
    List<Factor> factors = new ArrayList<>(halves);
    factors.add(groups.get(dearest).apply(time));
    Collections.reverse(halves);
    factors.addAll(halves);
    return factors;
  }
}
