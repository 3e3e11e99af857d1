package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/**
 * One objective on the way to the one that the user chose.
 *
 * @param name for users
 * @param until the share of a start's allowance by which this stage makes way for the next
 */
record Stage(String name, StateSpace space, RobustnessModel errors, double until) {
  /** Up to this loss of fidelity, kets estimate decoherence well enough to search on. */
  private static final double WEAK_DECOHERENCE = 0.15;

  /**
   * Searching on density matrices pays while one value takes less than this {@link RunTimeModel}.
   */
  private static final double AFFORDABLE_SECONDS = 0.3;

  /** The earlier stages together get this share of the allowance. */
  private static final double EARLIER_SHARE = 0.45;

  /**
   * Low orders are cheap and lead near the optimum of higher ones, so a random guess climbs through
   * them. J̃ runs away from a random guess, and so sets out from a non-robust pulse.
   */
  static List<Stage> plan(Problem problem, boolean fresh) {
    Settings settings = problem.settings();
    int order = problem.uncertainties().isEmpty() ? 0 : settings.order();
    RobustnessModel goal = Evaluation.errors(problem);
    List<Integer> earlier = new ArrayList<>();
    if (fresh && !problem.uncertainties().isEmpty()) {
      earlier.addAll(
          switch (settings.objective()) {
            case SENSITIVITY -> order > 1 ? List.of(1) : List.<Integer>of();
            case AVERAGE -> List.of(0);
            case SAMPLED -> order > 1 ? List.of(1, order) : List.of(order);
          });
    }
    RunTimeModel effort = new RunTimeModel(problem);
    boolean strong = effort.exposure() > WEAK_DECOHERENCE && affordsDensities(effort, goal);
    StateSpace space = strong ? StateSpace.DENSITY : StateSpace.KETS;
    List<Stage> stages = new ArrayList<>();
    for (int each : earlier) {
      RobustnessModel errors =
          new RobustnessModel.Expansion(TaylorWeights.sensitivity(problem, each));
      double until = EARLIER_SHARE * (stages.size() + 1) / earlier.size();
      stages.add(new Stage(orderName(each), space, errors, until));
    }
    String name =
        switch (settings.objective()) {
          case SENSITIVITY -> orderName(order);
          case AVERAGE -> "average";
          case SAMPLED -> "samples";
        };
    stages.add(new Stage(name, space, goal, 1));
    return stages;
  }

  static boolean affordsDensities(RunTimeModel effort, RobustnessModel errors) {
    return effort.seconds(StateSpace.DENSITY, errors, 1) <= AFFORDABLE_SECONDS;
  }

  private static String orderName(int order) {
    return order == 0 ? "non-robust" : "order " + order;
  }

  boolean last() {
    return until == 1;
  }

  /** The same objective, with decoherence in full. */
  Stage onDensities() {
    return new Stage(name + ", full noise", StateSpace.DENSITY, errors, 1);
  }
}
