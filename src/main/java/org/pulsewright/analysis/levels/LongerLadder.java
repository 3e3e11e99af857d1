package org.pulsewright.analysis.levels;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.log.Log;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.OperatorExpression.Symbol;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;

/** Builds a problem again with more levels on one site, and with every error at zero. */
final class LongerLadder {
  /** The operators that mean the same on any number of levels. */
  private static final EnumSet<Symbol> LADDER =
      EnumSet.of(Symbol.I, Symbol.A, Symbol.ADAG, Symbol.N, Symbol.X, Symbol.Y, Symbol.Z);

  /** These change on the old levels too. A ket-bra does not, so an observable may hold one. */
  private static final Set<Symbol> SPINS =
      EnumSet.of(Symbol.SX, Symbol.SY, Symbol.SZ, Symbol.SP, Symbol.SM);

  private static final Set<Section> DYNAMICS =
      EnumSet.of(
          Section.SYSTEM,
          Section.DRIFT,
          Section.CONTROL,
          Section.LINE,
          Section.PULSE,
          Section.PARAMETERS);

  private final ProblemSpec spec;
  private final Problem problem;
  private final int site;

  LongerLadder(ProblemSpec spec, Problem problem, int site) {
    this.spec = spec.evaluated();
    this.problem = problem;
    this.site = site;
  }

  /** Whether the site has three or more levels, and the Hamiltonian is defined beyond them. */
  boolean isCut() {
    return problem.sites().levels(site) > 2
        && Stream.of(Section.DRIFT, Section.CONTROL).allMatch(this::extendsBeyondCut)
        && (observable().isEmpty()
            || !uses(Table.of(Section.DRIFT).with(Keys.OPERATOR, observable()), SPINS));
  }

  /**
   * The problem with half as many levels again, and at least two more; with fewer where those do
   * not fit. It has no decoherence where that is not defined beyond the cut.
   */
  Optional<Problem> build() {
    int levels = problem.sites().levels(site);
    int wanted = Math.min(Limits.LEVELS, levels + Math.max(2, levels / 2));
    for (int added = wanted - levels; added > 0; added /= 2) {
      try {
        Problem longer = withLevels(levels + added);
        JobSize.requireFits(longer.closed());
        return Optional.of(longer);
      } catch (InputException tooLarge) {
        Log.failure(
            "Site " + (site + 1) + " cannot have " + (levels + added) + " levels", tooLarge);
      }
    }
    return Optional.empty();
  }

  private Problem withLevels(int count) {
    List<Integer> levels = new ArrayList<>(problem.sites().levels());
    levels.set(site, count);
    boolean open = extendsBeyondCut(Section.DECOHERENCE);
    ProblemSpec longer =
        new ProblemSpec(
                spec.tables().stream()
                    .filter(
                        table ->
                            DYNAMICS.contains(table.section())
                                || (open && table.section() == Section.DECOHERENCE))
                    .toList())
            .with(Keys.LEVELS, Lists.join(levels.stream().map(String::valueOf).toList()));
    // Read again where possible, since dressed and coherent states change with the levels. A
    // density is not: it would fill the new levels of a site that it does not name.
    if (problem.target() instanceof Target.Isometry) {
      ProblemSpec asWritten = longer.add(spec.table(Section.TARGET, 0));
      if (asWritten.faults().isEmpty()) {
        return asWritten.resolve();
      }
    }
    Problem rebuilt =
        longer
            .add(
                observable().isEmpty()
                    ? Table.of(Section.TARGET).with(Keys.STATE, "0")
                    : Table.of(Section.TARGET).with(Keys.OBSERVABLE, observable()))
            .resolve();
    return rebuilt.withTarget(
        problem.target().match(new PaddedTarget(problem.sites(), site, rebuilt)));
  }

  private String observable() {
    return spec.get(Keys.OBSERVABLE);
  }

  private boolean extendsBeyondCut(Section section) {
    return spec.tables(section).stream().allMatch(this::extendsBeyondCut);
  }

  private boolean extendsBeyondCut(Table table) {
    return table.has(Keys.OPERATOR)
        ? !uses(table, EnumSet.complementOf(LADDER))
        : !table.has(Keys.MATRIX);
  }

  /** Whether a table's operator applies one of the symbols to this site. */
  private boolean uses(Table table, Set<Symbol> symbols) {
    int count = problem.sites().count();
    OperatorExpression expression = OperatorExpression.parse(table.get(Keys.OPERATOR), count);
    List<Placement> placements = Placement.of(table, count);
    return expression.factors().stream()
        .filter(factor -> symbols.contains(factor.symbol()))
        .anyMatch(
            factor ->
                placements.stream()
                    .anyMatch(at -> factor.site().resolve(at.index().orElse(0), count) == site));
  }
}
