package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.TerminalCost;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.QubitSplitting;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The samples of a problem without its jumps, times the probability of no jump along the path with
 * no errors. It estimates weak decoherence for a {@link QubitSplitting}, which does not measure it.
 */
final class NominalSurvivalObjective extends Objective {
  private final Objective closed;
  private final Simulation nominal;

  /** The constant 1, which a simulation scales by the survival probability. */
  private final TerminalCost one;

  NominalSurvivalObjective(
      Problem problem, RobustnessModel samples, int substeps, ExecutionContext execution) {
    closed = Objective.on(StateSpace.KETS, problem.closed(), samples, substeps, execution);
    RobustnessModel zero = RobustnessModel.Samples.nominal(problem);
    TerminalCost cost = TerminalCost.of(problem, StateSpace.KETS, zero);
    one =
        new TerminalCost() {
          @Override
          public int states() {
            return cost.states();
          }

          @Override
          public double[] initial(int state) {
            return cost.initial(state);
          }

          @Override
          public double evaluate(int first, double[][] blocks, double @Nullable [][] cotangent) {
            return 1;
          }
        };
    nominal =
        new Simulation(
            problem, StateSpace.KETS, zero, Stepping.of(problem, substeps), one, execution.quiet());
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    double[] byClosed = gradient == null ? null : new double[gradient.length];
    double[] bySurvival = gradient == null ? null : new double[gradient.length];
    double[] values = closed.run(amplitudes, byClosed);
    double survival = nominal.run(amplitudes, one, bySurvival, Simulation.Readout.NONE).values()[0];
    if (gradient != null && byClosed != null && bySurvival != null) {
      Doubles.addScaled(gradient, survival, byClosed);
      Doubles.addScaled(gradient, mean(values), bySurvival);
    }
    Doubles.scale(values, survival);
    return values;
  }
}
