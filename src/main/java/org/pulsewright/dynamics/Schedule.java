package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The factors of a slice, in order.
 *
 * @param end half of the first factor, where that stands for the two half steps that meet between
 *     slices. It then replaces that factor in the first slice, and follows the last slice
 */
record Schedule(List<Factor> body, Optional<Factor> end) {
  /** Controlled flows with more rows cost more to exponentiate each slice than a series does. */
  private static final int MOST_CONTROLLED_ROWS = 18;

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
    return symmetric(groups(parts, frame), step / substeps, substeps);
  }

  /** The same, with one more factor at the end of every slice. */
  Schedule then(Factor last) {
    List<Factor> longer = new ArrayList<>(body);
    longer.add(last);
    return new Schedule(longer, end);
  }

  /** Sorts the parts into groups that are each exponentiated as a whole, for any time. */
  private static List<DoubleFunction<Factor>> groups(List<Part> parts, Frame frame) {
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
    List<DoubleFunction<Factor>> groups = new ArrayList<>();
    if (!errors.isEmpty()) {
      groups.add(time -> Series.ofErrors(errors, frame, time));
    }
    if (!wide.isEmpty()) {
      groups.add(time -> Series.exact(wide, frame, time));
    }
    for (List<Cluster> clusters : List.of(fixed, controlled)) {
      for (List<Cluster> layer : Cluster.layers(clusters)) {
        groups.add(time -> new Layer(layer, frame, time, scratch));
      }
    }
    return groups;
  }

  /**
   * Strang's A/2 B/2 … Z … B/2 A/2, which is second order. A and Z are paid once a sub-step and the
   * others twice, so A is the dearest constant group and Z the dearest controlled one.
   */
  private static Schedule symmetric(
      List<DoubleFunction<Factor>> groups, double time, int substeps) {
    record Group(DoubleFunction<Factor> maker, Factor half) {
      boolean constant() {
        return half.needs() == Factor.Needs.NOTHING;
      }
    }
    List<Group> ordered = new ArrayList<>();
    groups.forEach(maker -> ordered.add(new Group(maker, maker.apply(time / 2))));
    ordered.sort(Comparator.comparingDouble(g -> g.constant() ? -g.half.work() : g.half.work()));
    Group outer = ordered.get(0);
    boolean fused = ordered.size() > 1 && outer.constant();
    List<Factor> halves =
        ordered.subList(fused ? 1 : 0, ordered.size() - 1).stream().map(Group::half).toList();
    List<Factor> substep = new ArrayList<>();
    if (fused) {
      substep.add(outer.maker.apply(time));
    }
    substep.addAll(halves);
    substep.add(ordered.get(ordered.size() - 1).maker.apply(time));
    for (int i = halves.size() - 1; i >= 0; i--) {
      substep.add(halves.get(i));
    }
    List<Factor> body = new ArrayList<>();
    for (int i = 0; i < substeps; i++) {
      body.addAll(substep);
    }
    return new Schedule(body, fused ? Optional.of(outer.half) : Optional.empty());
  }
}
