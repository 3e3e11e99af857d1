package org.pulsewright.dynamics.paper;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * The paper's GRAPE: an ODE solver on the augmented system, and the gradient to first order in the
 * step, ∂J/∂u_c(t_k) ≈ ⟨O(t_k+1), H_c Δt ρ(t_k+1)⟩.
 */
final class OdeScheme implements Scheme {
  private static final double ABSOLUTE_TOLERANCE = 1e-11;
  private static final double RELATIVE_TOLERANCE = 1e-9;

  /** States that the solver keeps for its stages, with some to spare. */
  static final int SOLVER_STATES = 32;

  private final AugmentedSystem system;
  private final ExecutionContext execution;
  private final double step;
  private final SparseOperator drift;
  private final SparseOperator adjointDrift;
  private double[][] amplitudes = {};

  OdeScheme(AugmentedSystem system, ExecutionContext execution) {
    this.system = system;
    this.execution = execution;
    step = system.problem().grid().step();
    drift = new SparseOperator(system.effectiveDrift());
    adjointDrift = new SparseOperator(system.effectiveDrift().dagger());
  }

  @Override
  public void prepare(double[][] newAmplitudes) {
    amplitudes = newAmplitudes;
  }

  @Override
  public Workspace newWorkspace() {
    return new Solver();
  }

  /** Time runs from 0 to 1 over each slice, since the generator jumps between slices. */
  private final class Solver implements Workspace, FirstOrderDifferentialEquations {
    private final DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, 1, ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE);
    private final SquareMatrix[] scratch = system.matrices(2);
    private final SquareMatrix half = new SquareMatrix(scratch[0].size());
    private final SquareMatrix[] in = system.newState();
    private final SquareMatrix[] out = system.newState();
    private final double[] flat = new double[2 * in.length * in[0].size() * in[0].size()];
    private final double[][] ends = new double[system.problem().grid().slices()][flat.length];
    private double[] u = {};
    private boolean adjoint;

    @Override
    public void forward(int slice, SquareMatrix[] state) {
      integrate(slice, false, state);
      SquareMatrix.write(state, ends[slice]);
    }

    @Override
    public void backward(int slice, SquareMatrix[] costate, double[] derivatives) {
      SquareMatrix.read(ends[slice], in);
      for (int control = 0; control < derivatives.length; control++) {
        for (int term = 0; term < in.length; term++) {
          derivatives[control] +=
              step * system.controls().get(control).commutatorOverlap(costate[term], in[term]);
        }
      }
      for (int error = 0; error < system.errors(); error++) {
        system.addErrorSlopes(error, step, costate, in, derivatives);
      }
      if (slice > 0) {
        integrate(slice, true, costate);
      }
    }

    private void integrate(int slice, boolean backwards, SquareMatrix[] state) {
      u = amplitudes[slice];
      adjoint = backwards;
      SquareMatrix.write(state, flat);
      integrator.setInitialStepSize(1);
      integrator.integrate(this, 0, flat, 1, flat);
      SquareMatrix.read(flat, state);
    }

    @Override
    public int getDimension() {
      return flat.length;
    }

    @Override
    public void computeDerivatives(double time, double[] state, double[] rate) {
      execution.checkCancelled();
      SquareMatrix.read(state, in);
      double turn = adjoint ? step : -step;
      for (int term = 0; term < in.length; term++) {
        half.clear();
        (adjoint ? adjointDrift : drift).addProduct(0, turn, in[term], half);
        for (int control = 0; control < u.length; control++) {
          system.controls().get(control).addProduct(0, turn * u[control], in[term], half);
        }
        out[term].clear();
        system.addJumps(step / 2, adjoint, in[term], half, scratch);
        out[term].addWithAdjoint(half);
      }
      for (int error = 0; error < system.errors(); error++) {
        system.addError(error, step, adjoint, u, in, out, scratch);
      }
      SquareMatrix.write(out, rate);
    }
  }
}
