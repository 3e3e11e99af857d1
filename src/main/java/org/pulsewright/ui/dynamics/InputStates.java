package org.pulsewright.ui.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.analysis.trajectory.KetNames;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;

/** The states that can be sent through a pulse, by name or written as in problem files. */
final class InputStates {
  /** The name of the equal superposition of a subspace's basis. */
  private static final String SUM = "sum";

  private static final int MOST_LISTED = 8;
  private static final List<String> UNIFORM = List.of("0", "1", "+", "-", "r", "l");
  private static final double NEARLY_ONE = 0.99;

  private InputStates() {}

  /** Some states to choose from. */
  static List<String> offered(Problem problem) {
    Sites sites = problem.sites();
    if (problem.target() instanceof Target.Subspace subspace) {
      return Stream.concat(KetNames.of(subspace.basis(), sites).stream(), Stream.of(SUM)).toList();
    }
    int kets = problem.target().kets();
    return Stream.concat(
            IntStream.range(0, kets <= MOST_LISTED ? kets : 0)
                .mapToObj(bits -> KetNames.of(sites.computationalIndex(bits), sites)),
            UNIFORM.stream().map(state -> state.repeat(sites.count())))
        .distinct()
        .toList();
  }

  /** The first basis state that the gate moves, or their superposition for a gate of phases. */
  static String standard(Problem problem) {
    Sites sites = problem.sites();
    if (problem.target() instanceof Target.Subspace subspace) {
      List<String> names = KetNames.of(subspace.basis(), sites);
      List<String> images = KetNames.of(subspace.becomes(), sites);
      return IntStream.range(0, names.size())
          .filter(ket -> !names.get(ket).equals(images.get(ket)))
          .mapToObj(names::get)
          .findFirst()
          .orElse(SUM);
    }
    if (problem.target() instanceof Target.Gate gate) {
      for (int bits = 0; bits < gate.kets(); bits++) {
        if (gate.unitary().abs(bits, bits) < NEARLY_ONE) {
          return KetNames.of(sites.computationalIndex(bits), sites);
        }
      }
    }
    return "+".repeat(sites.count());
  }

  /**
   * The kets K of the state K K† that is followed: the chosen one for a gate, and else the
   * problem's own. The name of a basis ket means that ket, which may be dressed.
   *
   * @throws InputException where the text is no state
   */
  static Matrix kets(Problem problem, String chosen) {
    if (!GateComparison.isGate(problem.target())) {
      return problem.target().inputs(problem.sites());
    }
    if (problem.target() instanceof Target.Subspace subspace) {
      int index = offered(problem).indexOf(chosen);
      if (index >= 0) {
        Matrix sum =
            IntStream.range(0, subspace.kets())
                .filter(ket -> ket == index || index == subspace.kets())
                .mapToObj(ket -> subspace.basis().columns(ket, ket + 1))
                .reduce(Matrix::plus)
                .orElseThrow();
        return sum.times(1 / sum.norm());
      }
    }
    return States.parse(chosen, problem);
  }

  /** Each site's Bloch vector in the state that the target asks for; none if it asks for none. */
  static List<BlochVector> wanted(Problem calibrated, Matrix ket) {
    Sites sites = calibrated.sites();
    return calibrated
        .target()
        .match(
            new Target.Cases<List<BlochVector>>() {
              @Override
              public List<BlochVector> isometry(Target.Isometry target) {
                Matrix output =
                    target.outputs(sites).times(target.inputs(sites).dagger().times(ket));
                return sites.all().stream()
                    .filter(site -> output.norm() > NEARLY_ONE)
                    .map(site -> BlochVector.ofKet(output, sites, site))
                    .toList();
              }

              @Override
              public List<BlochVector> expectation(Target.Expectation target) {
                return sites.all().stream()
                    .filter(site -> target.ofState())
                    .map(site -> BlochVector.ofDensity(target.observable(), sites, site))
                    .toList();
              }
            });
  }
}
