package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.model.Control;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * One local operator of the generator, times a coefficient and an error. It takes a ket ψ to Aψ,
 * and ρ to Aρ + ρA† + Σ (LρR† + RρL†).
 *
 * @param matrix A, which is −iH for a term of the Hamiltonian
 * @param coefficient an index into the {@link Coefficients}, or {@link #NONE} for the factor 1
 * @param error the index of the uncertainty or noise that multiplies it, or {@link #NONE}
 */
public record GeneratorTerm(
    Kind kind,
    List<Integer> sites,
    Matrix matrix,
    List<Sandwich> jumps,
    int coefficient,
    int error) {
  public static final int NONE = -1;

  /** What a term does to the state. */
  public enum Kind {
    HAMILTONIAN,
    /** −½{c†c, ρ} alone, which lowers the norm and keeps a pure state pure. */
    LOSS,
    /** A whole Lindblad dissipator. */
    DISSIPATOR
  }

  /** L and R. */
  public record Sandwich(Matrix left, Matrix right) {}

  public static List<GeneratorTerm> of(Problem problem) {
    return of(problem, ErrorTreatment.SLOPES);
  }

  /**
   * Compiles a problem, with the coefficients of {@link CoefficientMap}.
   *
   * @param point the ε of the first uncertainties, from which their terms are measured
   */
  public static List<GeneratorTerm> of(Problem problem, ErrorTreatment treatment, double... point) {
    List<GeneratorTerm> terms = new ArrayList<>();
    addHamiltonian(terms, problem.drift(), 1, NONE, NONE);
    double[] gains = new double[problem.controls().size()];
    List<Uncertainty> errors = problem.errorCouplings();
    for (int j = 0; j < errors.size(); j++) {
      double offset = j < Math.min(point.length, problem.uncertainties().size()) ? point[j] : 0;
      if (errors.get(j) instanceof Uncertainty.Additive additive) {
        addHamiltonian(terms, additive.operator(), offset, NONE, NONE);
        addHamiltonian(terms, additive.operator(), 1, NONE, j);
      } else if (errors.get(j) instanceof Uncertainty.Amplitude gain) {
        for (int control : gain.controls()) {
          gains[control] += offset;
          addHamiltonian(terms, problem.controls().get(control).operator(), 1, control, j);
        }
      }
    }
    int coefficient = 0;
    for (Control control : problem.controls()) {
      addHamiltonian(terms, control.operator(), 1 + gains[coefficient], coefficient++, NONE);
    }
    for (Strengths.Term term : Strengths.of(problem, treatment)) {
      boolean varies = term.hasCoefficient(treatment);
      double factor = varies ? 1 : term.valueAt(problem, point);
      addHamiltonian(terms, term.operator(), factor, varies ? coefficient++ : NONE, term.error());
    }
    problem.jumps().forEach(jump -> addJump(terms, jump, problem.sites()));
    return terms;
  }

  private static void addHamiltonian(
      List<GeneratorTerm> terms, Operator operator, double factor, int coefficient, int error) {
    for (Operator.Term term : operator.terms()) {
      // The trace only turns the global phase, and would make kets rotate faster.
      Matrix h = term.matrix();
      Matrix traceless = h.minus(Matrix.identity(h.rows()).times(h.trace() / h.rows()));
      if (factor * traceless.norm() != 0) {
        terms.add(
            new GeneratorTerm(
                Kind.HAMILTONIAN,
                term.sites(),
                traceless.times(0, -factor),
                List.of(),
                coefficient,
                error));
      }
    }
  }

  /** The dissipator is bilinear in the jump, so a sum over sites falls into pairs of its terms. */
  private static void addJump(List<GeneratorTerm> terms, Jump jump, Sites system) {
    List<Operator.Term> local = jump.operator().terms();
    for (int a = 0; a < local.size(); a++) {
      for (int b = a; b < local.size(); b++) {
        List<Integer> sites = new Operator(List.of(local.get(a), local.get(b))).support();
        Matrix left = local.get(a).on(sites, system).times(a == b ? jump.rate() / 2 : jump.rate());
        Matrix right = local.get(b).on(sites, system);
        Matrix product = right.dagger().times(left);
        Matrix damping = product.plus(product.dagger()).times(-0.5);
        List<Sandwich> jumps = jump.lost() ? List.of() : List.of(new Sandwich(left, right));
        terms.add(
            new GeneratorTerm(
                jump.lost() ? Kind.LOSS : Kind.DISSIPATOR, sites, damping, jumps, NONE, NONE));
      }
    }
  }

  /** Whether it has a coefficient, and so changes from step to step. */
  public boolean varies() {
    return coefficient != NONE;
  }

  /** Acts on a Hermitian matrix on this term's own sites. */
  public Matrix actOn(Matrix rho) {
    Matrix half = matrix.times(rho);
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
    return new GeneratorTerm(kind, sites, matrix.dagger(), adjoints, coefficient, error);
  }
}
