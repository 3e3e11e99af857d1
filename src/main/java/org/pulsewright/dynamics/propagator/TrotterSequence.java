package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;

/**
 * The factors of a step, in order: a Trotter splitting, or the one unsplit exponential.
 *
 * @param end the first factor, where that joins two steps. It runs once more after the last step
 */
public record TrotterSequence(List<SliceFactor> body, Optional<SliceFactor> end) {
  /** Varying exponentials with more rows cost more to exponentiate each step than a series does. */
  public static final int MOST_CONTROLLED_ROWS = 18;

  static final int MOST_CONSTANT_ROWS = 81;

  /** Neighbouring constant exponentials are merged up to this many rows. Beyond it they fill in. */
  static final int MOST_MERGED_ROWS = 32;

  /** In place of a number of sub-steps: no splitting. */
  public static final int UNSPLIT = 0;

  /**
   * The factors of one step of the generator.
   *
   * @param joined whether the last half-step of each step is put off and joined to the first of the
   *     next. That is faster, and leaves the states between steps behind by that half.
   */
  public static TrotterSequence of(PropagationContext context, int substeps, boolean joined) {
    double duration = context.generator().grid().step();
    List<GeneratorTerm> terms = context.terms();
    if (substeps == UNSPLIT || terms.isEmpty()) {
      return new TrotterSequence(
          List.of(PolynomialPropagator.exact(terms, context, duration)), Optional.empty());
    }
    return split(terms, context, duration / substeps, substeps, joined);
  }

  /** The same, with one more factor at the end of every step. */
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
      List<GeneratorTerm> terms,
      PropagationContext context,
      double time,
      int substeps,
      boolean joined) {
    Generator generator = context.generator();
    List<GeneratorTerm> errors = new ArrayList<>();
    List<GeneratorTerm> wide = new ArrayList<>();
    List<GeneratorTerm> driven = new ArrayList<>();
    List<GeneratorTerm> constant = new ArrayList<>();
    for (GeneratorTerm term : terms) {
      int mostRows = term.varies() ? MOST_CONTROLLED_ROWS : MOST_CONSTANT_ROWS;
      if (term.error() != GeneratorTerm.NONE) {
        errors.add(term);
      } else if (generator.size(term.sites()) > mostRows) {
        wide.add(term);
      } else {
        (term.varies() ? driven : constant).add(term);
      }
    }
    List<TermCluster> varying = TermCluster.of(driven, union -> false);
    constant.removeIf(term -> TermCluster.absorb(varying, term));
    List<TermCluster> fixed =
        TermCluster.of(constant, union -> generator.size(union) <= MOST_MERGED_ROWS);

    Buffers scratch = new Buffers(context.layout());
    List<List<TermCluster>> layers = new ArrayList<>(TermCluster.layers(varying));
    List<TermCluster> outer = layers.isEmpty() || !joined ? List.of() : layers.remove(0);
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

  /** B/2 … Z … B/2, with the most expensive group as Z. */
  private static List<SliceFactor> palindrome(
      List<DoubleFunction<SliceFactor>> groups, double time) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<SliceFactor> halves = new ArrayList<>();
    groups.forEach(group -> halves.add(group.apply(time / 2)));
    int costliest =
        halves.indexOf(
            Collections.max(halves, Comparator.comparingDouble(SliceFactor::multiplyAdds)));
    halves.remove(costliest);
    List<SliceFactor> factors = new ArrayList<>(halves);
    factors.add(groups.get(costliest).apply(time));
    Collections.reverse(halves);
    factors.addAll(halves);
    return factors;
  }
}
