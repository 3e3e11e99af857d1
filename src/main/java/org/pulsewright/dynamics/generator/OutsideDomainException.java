package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;

/**
 * A formula has no value for a pulse or an error, though it has one within the problem's limits.
 */
public final class OutsideDomainException extends InputException {
  private static final long serialVersionUID = 1;

  /**
   * @param where the values of the time and the signals, or nothing
   */
  OutsideDomainException(String what, String where, Problem problem, double[] point) {
    super(
        "%s has no finite value at %s. Keep the pulse, what its line adds to it, and the errors within the formula's domain."
            .formatted(
                what,
                describe(
                    where, problem, point, error -> !(error instanceof Uncertainty.Additive))));
  }

  /** For a line, counted from 0, whose response runs away. */
  OutsideDomainException(int line, Problem problem, double[] point) {
    super(
        "The response of line %d has no finite value, or grows without bound, at %s. Keep the error and its sigma smaller, so that its time constants stay above zero."
            .formatted(
                line + 1,
                describe(
                    "",
                    problem,
                    point,
                    error ->
                        problem.lines().get(line).response().shifts().stream()
                            .anyMatch(shift -> Strengths.shifts(error, shift)))));
  }

  private static String describe(
      String where, Problem problem, double[] point, Predicate<Uncertainty> acts) {
    List<String> parts = new ArrayList<>(where.isEmpty() ? List.of() : List.of(where));
    for (int j = 0; j < Math.min(point.length, problem.uncertainties().size()); j++) {
      Uncertainty error = problem.uncertainties().get(j);
      if (point[j] != 0 && acts.test(error)) {
        parts.add("the error " + error.name() + " = " + Unit.Kind.of(error).format(point[j]));
      }
    }
    return parts.isEmpty() ? "zero error" : String.join(", ", parts);
  }
}
