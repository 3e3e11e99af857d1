package org.pulsewright.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Option;

/** The flag {@code --at}, which moves uncertainties off zero. */
final class OffsetOptions {
  @Option(
      names = "--at",
      paramLabel = "NAME=VALUE",
      description = "Move an uncertainty off zero, as in eps1=3MHz or gain=2%%. May be repeated.")
  private List<String> offsets = new ArrayList<>();

  boolean given() {
    return !offsets.isEmpty();
  }

  /** One ε per uncertainty of the problem. */
  double[] point(Problem problem) {
    double[] point = new double[problem.uncertainties().size()];
    Set<Integer> moved = new HashSet<>();
    for (String offset : offsets) {
      String flag = "--at " + offset;
      int equals = offset.lastIndexOf('=');
      if (equals < 0) {
        throw new InputException(flag + ": Write a name and a value, as in eps1=3MHz.");
      }
      int index = Subcommand.option(flag, () -> indexOf(offset.substring(0, equals), problem));
      if (!moved.add(index)) {
        throw new InputException(flag + ": This uncertainty is given twice.");
      }
      Unit.Kind kind = Unit.Kind.of(problem.uncertainties().get(index));
      point[index] = Subcommand.option(flag, () -> kind.parse(offset.substring(equals + 1)));
    }
    return point;
  }

  /** The index of the uncertainty that a flag names. */
  static int indexOf(String name, Problem problem) {
    List<String> names = problem.uncertainties().stream().map(Uncertainty::name).toList();
    return Spelling.require(name, names, "uncertainty");
  }
}
