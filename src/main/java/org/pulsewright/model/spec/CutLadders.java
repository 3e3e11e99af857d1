package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.OperatorExpression.Factor;
import org.pulsewright.text.Lists;

/** Sites whose levels are the first few of an endless ladder, as of a transmon or a cavity. */
public final class CutLadders {
  private CutLadders() {}

  /**
   * The sites of a valid problem, ascending, that have three or more levels and a drift or control
   * that moves along the ladder. One with a spin operator or a ket-bra among those has exactly the
   * levels it is given. So has every site beside a term that is written as a matrix.
   */
  public static List<Integer> of(ProblemSpec spec, Sites sites) {
    Set<Integer> climbed = new TreeSet<>();
    Set<Integer> finite = new TreeSet<>();
    for (Table table : spec.tables()) {
      if (table.section().repeated() && table.has("matrix")) {
        return List.of();
      }
      if (table.section() != Section.DRIFT && table.section() != Section.CONTROL) {
        continue;
      }
      OperatorExpression operator = OperatorExpression.parse(table.get("operator"));
      for (Placement placement : Placement.of(operator, table, sites.count())) {
        for (Factor factor : operator.factors()) {
          int site = factor.site().resolve(placement.index().orElse(0), sites.count());
          switch (factor.symbol()) {
            case A, ADAG, X, Y -> climbed.add(site);
            case SX, SY, SZ, SP, SM, KET_BRA -> finite.add(site);
            case I, N, Z -> {}
          }
        }
      }
    }
    return climbed.stream()
        .filter(site -> sites.levels(site) > 2 && !finite.contains(site))
        .toList();
  }

  /**
   * A valid problem with as many or more levels on each site. Lists of amplitudes are padded with
   * zeros. Whatever else depends on the levels is worked out anew when it is resolved: coherent,
   * dressed and numbered eigenstates, an initial density, and the range of an observable.
   */
  public static ProblemSpec widen(ProblemSpec spec, Sites from, Sites to) {
    ProblemSpec wider =
        spec.with(
            Section.SYSTEM,
            "levels",
            Lists.join(to.levels().stream().map(String::valueOf).toList()));
    for (String key : List.of("initial", "state")) {
      wider = wider.with(Section.TARGET, key, padded(spec.get(Section.TARGET, key), from, to));
    }
    for (String key : List.of("basis", "becomes")) {
      List<String> states = Lists.split(spec.get(Section.TARGET, key));
      if (!states.isEmpty()) {
        wider =
            wider.with(
                Section.TARGET,
                key,
                Lists.join(states.stream().map(state -> padded(state, from, to)).toList()));
      }
    }
    return wider;
  }

  private static String padded(String state, Sites from, Sites to) {
    if (!Lists.isList(state)) {
      return state;
    }
    List<String> amplitudes = Lists.split(state);
    List<String> padded = new ArrayList<>(Collections.nCopies(to.dimension(), "0"));
    for (int index = 0; index < amplitudes.size(); index++) {
      List<Integer> levels = from.levelsAt(index);
      int moved = 0;
      for (int site : to.all()) {
        moved = moved * to.levels(site) + levels.get(site);
      }
      padded.set(moved, amplitudes.get(index));
    }
    return Lists.join(padded);
  }
}
