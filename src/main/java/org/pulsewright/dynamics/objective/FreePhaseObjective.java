package org.pulsewright.dynamics.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.PhaseCalibration;
import org.pulsewright.dynamics.cost.TerminalCost;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The objective J(u, θ) at the phases θ(u) that maximise the fidelity F at zero error. Its gradient
 * includes their motion: from ∂F/∂θ = 0 follows dJ/du = ∂J/∂u + λ·∂²F/∂θ∂u, with λ = (−∂²F/∂θ²)⁻¹
 * ∂J/∂θ.
 */
final class FreePhaseObjective extends Objective {
  /** A smaller ∂J/∂θ is round-off, as where J and F are best at the same phases. */
  private static final double NO_SLOPE = 1e-12;

  private final Problem problem;
  private final StateSpace space;
  private final RobustnessModel robustness;
  private final RobustnessModel zeroError;
  private final FreePhases phases;
  private final Matrix inputs;
  private final Matrix outputs;
  private final PhaseCalibration.Form form;
  private final TerminalCost nominalCost;
  private final Simulation nominal;
  private final Simulation simulation;

  /** Whether the objective is the very fidelity that the calibration finds. */
  private final boolean isNominal;

  FreePhaseObjective(
      Problem problem,
      StateSpace space,
      RobustnessModel robustness,
      Stepping stepping,
      ExecutionContext execution) {
    this.problem = problem;
    this.space = space;
    this.robustness = robustness;
    zeroError = RobustnessModel.Samples.nominal(problem);
    phases = freePhases(problem).orElseThrow();
    inputs = problem.target().inputs(problem.sites());
    outputs = ((Target.Isometry) problem.target()).outputs(problem.sites());
    form = PhaseCalibration.form(problem, phases, outputs, space);
    Problem held = space == StateSpace.KETS ? problem.withoutMixing() : problem;
    isNominal =
        held.jumps().size() == problem.jumps().size()
            && robustness instanceof RobustnessModel.Samples samples
            && samples.points().size() == 1
            && Arrays.stream(samples.points().get(0)).allMatch(error -> error == 0);
    nominalCost = cost(outputs, zeroError);
    nominal =
        new Simulation(
            held,
            space,
            zeroError,
            stepping,
            nominalCost,
            isNominal ? execution : execution.quiet());
    simulation =
        new Simulation(problem, space, robustness, stepping, cost(outputs, robustness), execution);
  }

  PhaseCalibration calibrate(double[] amplitudes) {
    int size = phases.states().columns();
    double[] entries =
        nominal
            .run(amplitudes, nominalCost, null, (first, blocks) -> form.of(first, blocks[0]))
            .readout();
    return new PhaseCalibration(phases, Matrix.of(size, size, entries));
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    PhaseCalibration calibration = calibrate(amplitudes);
    if (isNominal && gradient == null) {
      return new double[] {calibration.fidelity()};
    }
    double[] theta = calibration.phases();
    List<TerminalCost> slopes = new ArrayList<>();
    for (int s = 0; gradient != null && s < theta.length; s++) {
      double[] direction = new double[theta.length];
      direction[s] = 1;
      slopes.add(derivative(theta, direction, robustness));
    }
    Simulation.Result result =
        simulation.run(
            amplitudes,
            cost(phases.apply(outputs, theta), robustness),
            gradient,
            (first, blocks) ->
                slopes.stream()
                    .mapToDouble(slope -> slope.evaluate(first, blocks, null))
                    .toArray());
    if (Arrays.stream(result.readout()).anyMatch(slope -> Math.abs(slope) > NO_SLOPE)) {
      double[] response = calibration.response(result.readout());
      double length = Math.sqrt(Doubles.dot(response, response));
      // A unit direction keeps the two terms of the derivative from cancelling.
      Arrays.setAll(response, s -> response[s] / length);
      double[] mixed = new double[amplitudes.length];
      nominal.run(
          amplitudes, derivative(theta, response, zeroError), mixed, Simulation.Readout.NONE);
      Doubles.addScaled(Objects.requireNonNull(gradient), length, mixed);
    }
    return result.values();
  }

  private TerminalCost cost(Matrix wanted, RobustnessModel model) {
    return TerminalCost.of(
        problem.withTarget(new Target.Subspace(inputs, wanted, Optional.empty())), space, model);
  }

  /**
   * A cost C is quadratic in the wanted kets, so along W' its derivative is C(W + W'/2) − C(W −
   * W'/2).
   */
  private TerminalCost derivative(double[] theta, double[] direction, RobustnessModel model) {
    Matrix wanted = phases.apply(outputs, theta);
    Matrix half = phases.derivative(outputs, theta, direction).times(0.5);
    return new Difference(cost(wanted.plus(half), model), cost(wanted.minus(half), model));
  }

  private record Difference(TerminalCost plus, TerminalCost minus) implements TerminalCost {
    @Override
    public int states() {
      return plus.states();
    }

    @Override
    public double[] initial(int state) {
      return plus.initial(state);
    }

    @Override
    public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
      double[][] subtracted =
          cotangent == null ? null : new double[blocks.length][blocks[0].length];
      double value =
          plus.evaluate(first, blocks, cotangent) - minus.evaluate(first, blocks, subtracted);
      for (int p = 0; cotangent != null && subtracted != null && p < blocks.length; p++) {
        Doubles.addScaled(cotangent[p], -1, subtracted[p]);
      }
      return value;
    }
  }
}
