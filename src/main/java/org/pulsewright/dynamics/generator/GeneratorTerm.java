package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * A local piece of the generator. It takes ρ to A ρ + ρ A† + Σ (L ρ R† + R ρ L†) and a ket ψ to A
 * ψ, times its control's amplitude and its uncertainty's ε, where it has them.
 *
 * @param drift A, which is −iH for a piece of the Hamiltonian
 * @param jumps none for a piece of the Hamiltonian
 */
public record GeneratorTerm(
    List<Integer> sites, Matrix drift, List<Sandwich> jumps, int control, int error) {
  public static final int NONE = -1;

  /** L and R. */
  record Sandwich(Matrix left, Matrix right) {}

  /** The pieces of a problem's generator, with each uncertainty's ε measured from a point. */
  public static List<GeneratorTerm> of(Problem problem, double[] point) {
    List<GeneratorTerm> parts = new ArrayList<>();
    addHamiltonian(parts, problem.drift(), 1, NONE, NONE);
    double[] gains = new double[problem.controls().size()];
    for (int j = 0; j < point.length; j++) {
      Uncertainty uncertainty = problem.uncertainties().get(j);
      if (uncertainty instanceof Uncertainty.Additive additive) {
        addHamiltonian(parts, additive.operator(), point[j], NONE, NONE);
        addHamiltonian(parts, additive.operator(), 1, NONE, j);
      } else if (uncertainty instanceof Uncertainty.Amplitude amplitude) {
        for (int control : amplitude.controls()) {
          gains[control] += point[j];
          addHamiltonian(parts, problem.controls().get(control).operator(), 1, control, j);
        }
      }
    }
    for (int control = 0; control < gains.length; control++) {
      Operator operator = problem.controls().get(control).operator();
      addHamiltonian(parts, operator, 1 + gains[control], control, NONE);
    }
    for (Jump jump : problem.jumps()) {
      addJump(parts, jump, problem.sites());
    }
    return parts;
  }

  public static List<GeneratorTerm> of(Problem problem) {
    return of(problem, new double[problem.uncertainties().size()]);
  }

  private static void addHamiltonian(
      List<GeneratorTerm> parts, Operator operator, double factor, int control, int error) {
    for (Operator.Term term : operator.terms()) {
      // The trace only turns the global phase, and would make kets rotate faster.
      Matrix h = term.matrix();
      Matrix traceless = h.minus(Matrix.identity(h.rows()).times(h.trace() / h.rows()));
      if (factor * traceless.norm() != 0) {
        parts.add(
            new GeneratorTerm(
                term.sites(), traceless.times(0, -factor), List.of(), control, error));
      }
    }
  }

  /** The dissipator is bilinear in the jump, so a sum over sites falls into pairs of its terms. */
  private static void addJump(List<GeneratorTerm> parts, Jump jump, Sites system) {
    List<Operator.Term> terms = jump.operator().terms();
    for (int a = 0; a < terms.size(); a++) {
      for (int b = a; b < terms.size(); b++) {
        List<Integer> sites = new Operator(List.of(terms.get(a), terms.get(b))).support();
        Matrix left = terms.get(a).on(sites, system).times(a == b ? jump.rate() / 2 : jump.rate());
        Matrix right = terms.get(b).on(sites, system);
        Matrix loss = right.dagger().times(left);
        Matrix drift = loss.plus(loss.dagger()).times(-0.5);
        parts.add(new GeneratorTerm(sites, drift, List.of(new Sandwich(left, right)), NONE, NONE));
      }
    }
  }

  public boolean controlled() {
    return control != NONE;
  }

  boolean dissipative() {
    return !jumps.isEmpty();
  }

  /** Acts on a Hermitian matrix on this part's own sites. */
  public Matrix actOn(Matrix rho) {
    Matrix half = drift.times(rho);
    for (Sandwich jump : jumps) {
      half = half.plus(jump.left().times(rho).times(jump.right().dagger()));
    }
    return half.plus(half.dagger());
  }

  public GeneratorTerm adjoint() {
    List<Sandwich> adjoints =
        jumps.stream()
            .map(jump -> new Sandwich(jump.left().dagger(), jump.right().dagger()))
            .toList();
    return new GeneratorTerm(sites, drift.dagger(), adjoints, control, error);
  }
}
