package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.TerminalCost;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;

/**
 * The objective of a target with no free phases: one {@link TerminalCost} on a {@link Simulation}.
 */
final class FixedTargetObjective extends Objective {
  private final TerminalCost cost;
  private final Simulation simulation;

  FixedTargetObjective(
      Problem problem,
      StateSpace space,
      RobustnessModel robustness,
      Stepping stepping,
      ExecutionContext execution) {
    cost = TerminalCost.of(problem, space, robustness);
    simulation = new Simulation(problem, space, robustness, stepping, cost, execution);
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    return simulation.run(amplitudes, cost, gradient, Simulation.Readout.NONE).values();
  }
}
