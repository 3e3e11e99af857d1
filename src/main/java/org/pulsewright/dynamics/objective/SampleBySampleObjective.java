package org.pulsewright.dynamics.objective;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.TerminalCost;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.propagator.Propagator;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * The mean fidelity by a splitting of each sample's own generator. Its errors are then part of the
 * local exponentials and need no passes of their own. That pays where only terms on single qubits
 * vary, since their exponentials are cheap beside a pass over the kets.
 */
final class SampleBySampleObjective extends Objective {
  private static final int LEAST_DOUBLES = 128;

  /** Each sample keeps a tape of its own. */
  private static final double MOST_TAPE_BYTES = 1e9;

  private final List<double[]> points;
  private final TerminalCost cost;
  private final ExecutionContext execution;
  private final IntFunction<Simulation> simulation;
  private final Map<Integer, Simulation> simulations = new ConcurrentHashMap<>();

  SampleBySampleObjective(
      Problem problem, RobustnessModel.Samples samples, int substeps, ExecutionContext execution) {
    this.execution = execution;
    points = samples.points();
    cost = TerminalCost.of(problem, StateSpace.KETS, samples);
    Resolution resolution = Resolution.of(problem, samples, substeps);
    simulation =
        sample ->
            new Simulation(
                problem,
                Generator.ofSample(
                    problem, StateSpace.KETS, (int) resolution.stepsPerSlice(), points.get(sample)),
                RobustnessModel.Samples.nominal(problem),
                resolution.substeps(),
                cost,
                Jobs.within(execution, points.size()));
  }

  static boolean supports(
      Problem problem, StateSpace space, RobustnessModel.Samples samples, int substeps) {
    double doubles = 2.0 * problem.sites().dimension() * problem.target().kets();
    double steps = Math.max(samples.cells(problem), (double) substeps * problem.grid().slices());
    return space == StateSpace.KETS
        && substeps != EXACT
        && !problem.isModulated()
        && freePhases(problem).isEmpty()
        && doubles >= LEAST_DOUBLES
        && Double.BYTES * doubles * steps * samples.points().size()
            <= Math.min(MOST_TAPE_BYTES, Propagator.tapeBytes() / 2)
        && GeneratorTerm.of(problem).stream()
            .allMatch(
                term ->
                    switch (term.kind()) {
                      case HAMILTONIAN ->
                          term.matrix().rows() == 2
                              || (!term.varies() && term.error() < problem.uncertainties().size());
                      case LOSS -> false;
                      case DISSIPATOR -> true;
                    });
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    double[] values = new double[points.size()];
    double[] sum = gradient == null ? null : new double[gradient.length];
    Jobs.run(
        values.length,
        execution,
        sum,
        (sample, part) -> {
          Simulation own = simulations.computeIfAbsent(sample, simulation::apply);
          values[sample] = own.run(amplitudes, cost, part, Simulation.Readout.NONE).values()[0];
        });
    if (gradient != null && sum != null) {
      Doubles.addScaled(gradient, 1.0 / values.length, sum);
    }
    return values;
  }
}
