package org.pulsewright.dynamics.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The parts of the augmented system's generator, H_eff + Σ u_c H_c + C + Σ E_j, and their adjoints.
 * They act on a state of one Hermitian block per Taylor term. A {@code scratch} is two matrices
 * that belong to the calling thread, and {@code u} holds the amplitudes of one slice.
 */
final class AugmentedSystem {
  private final Problem problem;
  private final TaylorIndices terms;
  private final Matrix effectiveDrift;
  private final List<SparseOperator> controls = new ArrayList<>();
  private final List<SparseOperator> jumps = new ArrayList<>();
  private final List<SparseOperator> adjointJumps = new ArrayList<>();
  private final Map<Integer, SparseOperator> additiveErrors = new HashMap<>();

  /** R_j: for each uncertainty and term, the term that it feeds, or −1. */
  private final int[][] raised;

  AugmentedSystem(Problem problem, TaylorIndices terms) {
    this.problem = problem;
    this.terms = terms;
    Sites sites = problem.sites();
    problem
        .controls()
        .forEach(control -> controls.add(new SparseOperator(control.operator().dense(sites))));
    List<Operator.Term> effective = new ArrayList<>(problem.drift().terms());
    for (Jump jump : problem.jumps()) {
      List<Integer> support = jump.operator().support();
      Matrix local = jump.operator().on(support, sites).times(Math.sqrt(jump.rate()));
      effective.add(new Operator.Term(support, local.dagger().times(local).times(0, -0.5)));
      Matrix whole = new Operator.Term(support, local).on(sites.all(), sites);
      if (!jump.lost()) {
        jumps.add(new SparseOperator(whole));
        adjointJumps.add(new SparseOperator(whole.dagger()));
      }
    }
    effectiveDrift = new Operator(effective).dense(sites);
    raised = new int[terms.order() == 0 ? 0 : problem.uncertainties().size()][terms.count()];
    for (int j = 0; j < raised.length; j++) {
      int uncertainty = j;
      Arrays.setAll(raised[j], term -> terms.raised(term, uncertainty));
      if (problem.uncertainties().get(j) instanceof Uncertainty.Additive additive) {
        additiveErrors.put(j, new SparseOperator(additive.operator().dense(sites)));
      }
    }
  }

  Problem problem() {
    return problem;
  }

  TaylorIndices terms() {
    return terms;
  }

  /** H_eff = H_0 − (i/2) Σ γ c†c. */
  Matrix effectiveDrift() {
    return effectiveDrift;
  }

  List<SparseOperator> controls() {
    return controls;
  }

  /** How many uncertainties act: none at order 0. */
  int errors() {
    return raised.length;
  }

  /** The controls that an uncertainty scales; none for an additive one. */
  List<Integer> scaled(int error) {
    return problem.uncertainties().get(error) instanceof Uncertainty.Amplitude amplitude
        ? amplitude.controls()
        : List.of();
  }

  SquareMatrix[] matrices(int count) {
    return SquareMatrix.several(count, effectiveDrift.rows());
  }

  SquareMatrix[] newState() {
    return matrices(terms.count());
  }

  /** out += factor·Cρ, with Cρ = Σ γ c ρ c†. */
  void addJumps(
      double factor, boolean adjoint, SquareMatrix rho, SquareMatrix out, SquareMatrix[] scratch) {
    for (SparseOperator jump : adjoint ? adjointJumps : jumps) {
      jump.addSandwich(factor, rho, out, scratch);
    }
  }

  /** out += factor·E_j·in, with E_j = R_j ⊗ −iσ[E, ·]. */
  void addError(
      int error,
      double factor,
      boolean adjoint,
      double[] u,
      SquareMatrix[] in,
      SquareMatrix[] out,
      SquareMatrix[] scratch) {
    double strength = (adjoint ? factor : -factor) * problem.uncertainties().get(error).sigma();
    SparseOperator additive = additiveErrors.get(error);
    SquareMatrix half = scratch[0];
    for (int term = 0; term < in.length; term++) {
      int fed = raised[error][term];
      if (fed < 0) {
        continue;
      }
      SquareMatrix from = in[adjoint ? fed : term];
      half.clear();
      if (additive != null) {
        additive.addProduct(0, strength, from, half);
      }
      for (int control : scaled(error)) {
        controls.get(control).addProduct(0, strength * u[control], from, half);
      }
      out[adjoint ? term : fed].addWithAdjoint(half);
    }
  }

  /** Adds factor·⟨costate, ∂E_j/∂u_c·state⟩ to the slope of each control that it scales. */
  void addErrorSlopes(
      int error, double factor, SquareMatrix[] costate, SquareMatrix[] state, double[] slopes) {
    double strength = factor * problem.uncertainties().get(error).sigma();
    for (int control : scaled(error)) {
      for (int term = 0; term < state.length; term++) {
        int fed = raised[error][term];
        if (fed >= 0) {
          slopes[control] +=
              strength * controls.get(control).commutatorOverlap(costate[fed], state[term]);
        }
      }
    }
  }
}
