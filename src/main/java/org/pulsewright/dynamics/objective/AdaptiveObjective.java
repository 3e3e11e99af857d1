package org.pulsewright.dynamics.objective;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;

/**
 * An exact objective whose Magnus steps a {@link MagnusTrial} finds. Each value gets the steps that
 * its pulse needs. Gradients serve a search, which needs one smooth function and less accuracy, so
 * their steps are tried only now and then, and never fall.
 */
final class AdaptiveObjective extends Objective {
  private static final int GRADIENTS_PER_TRIAL = 100;

  private final Problem problem;
  private final StateSpace space;
  private final ExecutionContext execution;
  private final Function<Stepping, Objective> build;
  private final double[] farthest;
  private final double tolerance;
  private @Nullable Built forValues;
  private @Nullable Built forGradients;
  private int gradients;

  private record Built(Stepping stepping, Objective objective) {}

  AdaptiveObjective(
      Problem problem,
      StateSpace space,
      RobustnessModel robustness,
      Function<Stepping, Objective> build,
      ExecutionContext execution) {
    this.problem = problem;
    this.space = space;
    this.build = build;
    this.execution = execution;
    List<double[]> points =
        robustness instanceof RobustnessModel.Samples samples
            ? samples.points()
            : List.of(new double[0]);
    farthest = Collections.max(points, Comparator.comparingDouble(this::distance));
    tolerance = points.size() > 1 ? MagnusTrial.MANY : MagnusTrial.SINGLE;
  }

  private double distance(double[] point) {
    return IntStream.range(0, Math.min(point.length, problem.uncertainties().size()))
        .mapToDouble(j -> Math.pow(point[j] / problem.uncertainties().get(j).sigma(), 2))
        .sum();
  }

  @Override
  double[] run(double[] amplitudes, double @Nullable [] gradient) {
    if (gradient == null) {
      Stepping needed = needed(amplitudes, tolerance);
      if (forValues == null || !forValues.stepping.equals(needed)) {
        forValues = new Built(needed, build.apply(needed));
      }
      return forValues.objective.run(amplitudes, null);
    }
    if (gradients++ % GRADIENTS_PER_TRIAL == 0 || forGradients == null) {
      Stepping needed = needed(amplitudes, MagnusTrial.SEARCH);
      if (forGradients == null || forGradients.stepping.count() < needed.count()) {
        forGradients = new Built(needed, build.apply(needed));
      }
    }
    return forGradients.objective.run(amplitudes, gradient);
  }

  private Stepping needed(double[] amplitudes, double within) {
    return MagnusTrial.stepping(problem, space, amplitudes, farthest, within, execution);
  }
}
