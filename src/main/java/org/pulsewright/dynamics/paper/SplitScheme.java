package org.pulsewright.dynamics.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * The paper's ST-GRAPE. A slice is the symmetric product of half a step of each uncertainty, half a
 * step of the jumps, the {@link ControlGroups} about a whole step of H_eff, and the same halves in
 * reverse. The gradient is that of this product, exactly.
 */
final class SplitScheme implements Scheme {
  private final AugmentedSystem system;
  private final ExecutionContext execution;
  private final int slices;
  private final double halfStep;
  private final ControlGroups groups;

  /** The middle matrix U of each slice, which all states and blocks share. */
  private final SquareMatrix[] middles;

  private double[][] amplitudes = {};

  SplitScheme(AugmentedSystem system, ExecutionContext execution) {
    this.system = system;
    this.execution = execution;
    slices = system.problem().grid().slices();
    halfStep = system.problem().grid().step() / 2;
    groups = new ControlGroups(system, execution);
    middles = system.matrices(slices);
  }

  @Override
  public void prepare(double[][] newAmplitudes) {
    amplitudes = newAmplitudes;
    execution.forEach(
        slices, slice -> groups.multiply(amplitudes[slice], middles[slice], system.matrices(1)[0]));
  }

  @Override
  public Workspace newWorkspace() {
    return new Product();
  }

  private final class Product implements Workspace {
    private final List<Workspace> factors = new ArrayList<>();
    private final SquareMatrix[] scratch = system.matrices(4);

    /** The stages of the nested evaluation of an uncertainty's exponential. */
    private final SquareMatrix[][] nest = states(system.terms().order() + 1);

    private final SquareMatrix[][] adjointNest = states(2);

    Product() {
      int errors = system.errors();
      IntStream.range(0, errors).forEach(error -> factors.add(new ErrorFactor(error)));
      factors.addAll(List.of(new JumpFactor(), new MiddleFactor(), new JumpFactor()));
      IntStream.range(0, errors).forEach(error -> factors.add(new ErrorFactor(errors - 1 - error)));
    }

    @Override
    public void forward(int slice, SquareMatrix[] state) {
      factors.forEach(factor -> factor.forward(slice, state));
    }

    @Override
    public void backward(int slice, SquareMatrix[] costate, double[] derivatives) {
      for (int factor = factors.size() - 1; factor >= 0; factor--) {
        factors.get(factor).backward(slice, costate, derivatives);
      }
    }

    @Override
    public void finish(int slice, double[] derivatives) {
      factors.forEach(factor -> factor.finish(slice, derivatives));
    }

    private SquareMatrix[][] states(int count) {
      return Stream.generate(system::newState).limit(count).toArray(SquareMatrix[][]::new);
    }

    /** ρ → UρU†. */
    private final class MiddleFactor implements Workspace {
      private final SquareMatrix[][] inputs = states(slices);

      /** G = Σ ρ U† O over blocks and states, so that δJ = 2 Re tr(δU·G). */
      private final SquareMatrix[] weights = system.matrices(slices);

      @Override
      public void forward(int slice, SquareMatrix[] state) {
        SquareMatrix.copy(state, inputs[slice]);
        for (SquareMatrix block : state) {
          block.conjugateBy(middles[slice], scratch);
        }
      }

      @Override
      public void backward(int slice, SquareMatrix[] costate, double[] derivatives) {
        SquareMatrix adjoint = scratch[2];
        adjoint.setAdjoint(middles[slice]);
        for (int term = 0; term < costate.length; term++) {
          scratch[0].setProduct(adjoint, costate[term]);
          weights[slice].addProduct(inputs[slice][term], scratch[0]);
          costate[term].setProduct(scratch[0], middles[slice]);
        }
      }

      @Override
      public void finish(int slice, double[] derivatives) {
        groups.addSlopes(amplitudes[slice], middles[slice], weights[slice], derivatives, scratch);
        weights[slice].clear();
      }
    }

    /** ρ → ρ + (Δt/2)Cρ + (Δt²/8)C²ρ. */
    private final class JumpFactor implements Workspace {
      @Override
      public void forward(int slice, SquareMatrix[] state) {
        apply(false, state);
      }

      @Override
      public void backward(int slice, SquareMatrix[] costate, double[] derivatives) {
        apply(true, costate);
      }

      private void apply(boolean adjoint, SquareMatrix[] state) {
        SquareMatrix inner = scratch[2];
        for (SquareMatrix block : state) {
          inner.set(block);
          system.addJumps(halfStep / 2, adjoint, block, inner, scratch);
          system.addJumps(halfStep, adjoint, inner, block, scratch);
        }
      }
    }

    /** exp(E_j Δt/2), whose series ends at the order n: ν ← ρ + (Δt/2)E_j ν/(n − l), n times. */
    private final class ErrorFactor implements Workspace {
      private final int error;
      private final int order = system.terms().order();

      /** An amplitude error's exponential depends on the controls, so its gradient needs these. */
      private final SquareMatrix[][] inputs;

      ErrorFactor(int error) {
        this.error = error;
        inputs = states(system.scaled(error).isEmpty() ? 0 : slices);
      }

      @Override
      public void forward(int slice, SquareMatrix[] state) {
        if (inputs.length > 0) {
          SquareMatrix.copy(state, inputs[slice]);
        }
        fillNest(slice, state);
        SquareMatrix.copy(nest[order], state);
      }

      @Override
      public void backward(int slice, SquareMatrix[] costate, double[] derivatives) {
        if (inputs.length > 0) {
          fillNest(slice, inputs[slice]);
        }
        SquareMatrix.copy(costate, adjointNest[order % 2]);
        for (int stage = order - 1; stage >= 0; stage--) {
          SquareMatrix[] outer = adjointNest[(stage + 1) % 2];
          SquareMatrix[] inner = adjointNest[stage % 2];
          double factor = halfStep / (order - stage);
          system.addErrorSlopes(error, factor, outer, nest[stage], derivatives);
          Arrays.stream(inner).forEach(SquareMatrix::clear);
          system.addError(error, factor, true, amplitudes[slice], outer, inner, scratch);
          for (int term = 0; term < costate.length; term++) {
            costate[term].add(1, inner[term]);
          }
        }
      }

      private void fillNest(int slice, SquareMatrix[] state) {
        for (SquareMatrix[] stage : nest) {
          SquareMatrix.copy(state, stage);
        }
        for (int stage = 0; stage < order; stage++) {
          double factor = halfStep / (order - stage);
          system.addError(
              error, factor, false, amplitudes[slice], nest[stage], nest[stage + 1], scratch);
        }
      }
    }
  }
}
