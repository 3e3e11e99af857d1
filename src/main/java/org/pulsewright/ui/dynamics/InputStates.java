package org.pulsewright.ui.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.figures.plots.DynamicsPlots;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;

/** The states that can be sent through a pulse, written as in problem files. */
final class InputStates {
  private static final int MOST_SITES_LISTED = 3;
  private static final List<String> UNIFORM = List.of("0", "1", "+", "-", "r", "l");
  private static final double NEARLY_ONE = 0.99;

  private InputStates() {}

  /** Some states to choose from. */
  static List<String> offered(Problem problem) {
    int sites = problem.sites().count();
    int basis = sites <= MOST_SITES_LISTED ? 1 << sites : 0;
    return Stream.concat(
            IntStream.range(0, basis).mapToObj(bits -> DynamicsPlots.digits(bits, sites)),
            UNIFORM.stream().map(state -> state.repeat(sites)))
        .distinct()
        .toList();
  }

  /** The first basis state that the gate moves, or |+…+⟩ for a gate of phases alone. */
  static String telling(Problem problem) {
    int sites = problem.sites().count();
    if (problem.target() instanceof Target.Gate gate) {
      Matrix u = gate.unitary();
      for (int bits = 0; bits < u.rows(); bits++) {
        if (Math.hypot(u.re(bits, bits), u.im(bits, bits)) < NEARLY_ONE) {
          return DynamicsPlots.digits(bits, sites);
        }
      }
    }
    return "+".repeat(sites);
  }

  /** The ket that is followed: the chosen one for a gate, and else the problem's initial state. */
  static Matrix ket(Problem problem, String chosen) {
    return problem.target() instanceof Target.State state
        ? state.initial()
        : States.parse(chosen, problem.sites());
  }

  /** Each site's Bloch vector once the target has acted on a ket. */
  static List<BlochVector> wanted(Problem problem, Matrix ket) {
    Sites sites = problem.sites();
    Target target = problem.target();
    Matrix output =
        ((Target.Isometry) target).outputs(sites).times(target.inputs(sites).dagger().times(ket));
    return sites.all().stream().map(site -> BlochVector.ofKet(output, sites, site)).toList();
  }
}
