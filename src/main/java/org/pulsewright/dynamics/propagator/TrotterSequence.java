package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.objective.Objective;

/**
 * The factors of a slice, in order.
 *
 * @param end the first factor, where that is a joint between slices. It runs once more after the
 *     last
 */
public record TrotterSequence(List<SliceFactor> body, Optional<SliceFactor> end) {
  /** Controlled flows with more rows cost more to exponentiate each slice than a series does. */
  public static final int MOST_CONTROLLED_ROWS = 18;

  private static final int MOST_CONSTANT_ROWS = 81;

  /** Neighbouring constant flows are merged up to this many rows. Beyond it they fill in. */
  private static final int MOST_MERGED_ROWS = 32;

  /** The exact propagator for {@link Objective#EXACT}, and else a splitting. */
  public static TrotterSequence of(PropagationContext context, int substeps) {
    double step = context.generator().problem().grid().step();
    List<GeneratorTerm> parts = context.parts();
    if (substeps == Objective.EXACT || parts.isEmpty()) {
      return new TrotterSequence(
          List.of(PolynomialPropagator.exact(parts, context, step)), Optional.empty());
    }
    return split(parts, context, step / substeps, substeps);
  }

  /** The same, with one more factor at the end of every slice. */
  public TrotterSequence then(SliceFactor last) {
    List<SliceFactor> longer = new ArrayList<>(body);
    longer.add(last);
    return new TrotterSequence(longer, end);
  }

  /**
   * Strang's A/2 B/2 … Z … B/2 A/2, which is second order. A is a layer of controls: outside, they
   * leave the others to act at the middle of each step, which halves the error. Its neighbouring
   * halves are joined, so A and Z are paid once a sub-step and the others twice.
   */
  private static TrotterSequence split(
      List<GeneratorTerm> parts, PropagationContext context, double time, int substeps) {
    Generator generator = context.generator();
    List<GeneratorTerm> errors = new ArrayList<>();
    List<GeneratorTerm> wide = new ArrayList<>();
    List<GeneratorTerm> driven = new ArrayList<>();
    List<GeneratorTerm> constant = new ArrayList<>();
    for (GeneratorTerm part : parts) {
      int mostRows = part.controlled() ? MOST_CONTROLLED_ROWS : MOST_CONSTANT_ROWS;
      if (part.error() != GeneratorTerm.NONE) {
        errors.add(part);
      } else if (generator.size(part.sites()) > mostRows) {
        wide.add(part);
      } else {
        (part.controlled() ? driven : constant).add(part);
      }
    }
    List<TermCluster> controlled = TermCluster.of(driven, (cluster, union) -> false);
    constant.removeIf(part -> TermCluster.absorb(controlled, part));
    List<TermCluster> fixed =
        TermCluster.of(constant, (cluster, union) -> generator.size(union) <= MOST_MERGED_ROWS);

    Buffers scratch = new Buffers(context.layout());
    List<List<TermCluster>> layers = new ArrayList<>(TermCluster.layers(controlled));
    List<TermCluster> outer = layers.isEmpty() ? List.of() : layers.remove(0);
    layers.addAll(TermCluster.layers(fixed));
    List<DoubleFunction<SliceFactor>> groups = new ArrayList<>();
    layers.forEach(layer -> groups.add(t -> CommutingLayer.of(layer, context, t, scratch)));
    if (!errors.isEmpty()) {
      groups.add(t -> PolynomialPropagator.ofErrors(errors, context, t));
    }
    if (!wide.isEmpty()) {
      groups.add(t -> PolynomialPropagator.exact(wide, context, t));
    }
    List<SliceFactor> inner = palindrome(groups, time);
    Optional<SliceFactor> joint =
        outer.isEmpty()
            ? Optional.empty()
            : Optional.of(CommutingLayer.joint(outer, context, time / 2, scratch));
    List<SliceFactor> whole =
        outer.isEmpty() || substeps == 1
            ? List.of()
            : List.of(CommutingLayer.of(outer, context, time, scratch));
    List<SliceFactor> body = new ArrayList<>();
    for (int substep = 0; substep < substeps; substep++) {
      body.addAll(substep == 0 ? joint.stream().toList() : whole);
      body.addAll(inner);
    }
    return new TrotterSequence(body, joint);
  }

  /** B/2 … Z … B/2, with the dearest group as Z. */
  private static List<SliceFactor> palindrome(
      List<DoubleFunction<SliceFactor>> groups, double time) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<SliceFactor> halves = new ArrayList<>();
    groups.forEach(group -> halves.add(group.apply(time / 2)));
    int dearest =
        halves.indexOf(
            Collections.max(halves, Comparator.comparingDouble(SliceFactor::multiplyAdds)));
    halves.remove(dearest);
    List<SliceFactor> factors = new ArrayList<>(halves);
    factors.add(groups.get(dearest).apply(time));
    Collections.reverse(halves);
    factors.addAll(halves);
    return factors;
  }
}
