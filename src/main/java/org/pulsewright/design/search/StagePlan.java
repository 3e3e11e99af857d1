package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.BalancedErrors;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.search.Stage.Errors;
import org.pulsewright.design.search.Stage.Model;
import org.pulsewright.design.search.Stage.Role;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/** The stages that a start goes through: cheap objectives first, and the user's own last. */
final class StagePlan {
  /** Up to this loss of fidelity, kets estimate decoherence well enough to search on. */
  private static final double WEAK_DECOHERENCE = 0.15;

  /** Searching on density matrices pays while one value has a modelled time below this. */
  private static final double AFFORDABLE_SECONDS = 0.3;

  /** The shares of the budget by which each kind of stage ends. */
  private static final double APPROACH_UNTIL = 0.2;

  private static final double TAYLOR_UNTIL = 0.35;
  private static final double WIDE_SAMPLES_UNTIL = 0.8;

  /**
   * Samples for each uncertainty: on the wide sphere, on the other, and in the first final stage.
   */
  private static final int WIDE_SAMPLES = 6;

  private static final int SPHERE_SAMPLES = 12;
  private static final int FINAL_SAMPLES = 32;

  /** A final stage is tested for overfitting on this many times its samples. */
  private static final int VALIDATION_FACTOR = 4;

  private static final int MOST_SAMPLES = 2048;

  private final Problem problem;
  private final Model model;

  /** From the last to the first, since each may refer to a later one. */
  private final List<Stage> stages = new ArrayList<>();

  /**
   * @param fresh whether the guess is random. A given pulse skips the stages that would spoil it
   */
  StagePlan(Problem given, boolean fresh, ExecutionContext execution) {
    Settings settings = given.settings();
    // On kets, all d² states cost no more than d + 1 do, and only they determine the gate.
    problem =
        settings.isAutomatic(Settings.Choice.GATE_STATES) && settings.stateWeights().isEmpty()
            ? given.withSettings(settings.withGateStates(Settings.GateStates.ALL))
            : given;
    model = new Model(problem, space(problem), execution);
    boolean uncertain = !problem.errorCouplings().isEmpty();
    switch (settings.objective()) {
      case SENSITIVITY -> {
        int order = uncertain ? settings.order() : 0;
        addFinal(orderName(order));
        if (fresh && order > 1) {
          addTaylor(problem, 1, first());
        }
      }
      case AVERAGE -> {
        addFinal("average");
        // J̃ is a truncated series, which diverges from a random guess.
        if (fresh && uncertain) {
          addTaylor(problem.withoutNoise(), 0, null);
        }
      }
      case SAMPLED -> {
        if (uncertain) {
          addSampled(fresh);
        } else {
          addFinal("samples");
        }
      }
    }
    if (fresh) {
      Problem nominal =
          (model.space() == StateSpace.KETS ? problem.closed() : problem)
              .withErrors(List.of(), List.of());
      add("approach", Role.APPROACH, APPROACH_UNTIL, nominal, taylor(nominal, 0), null);
    }
  }

  /** In the order in which they run. */
  List<Stage> stages() {
    List<Stage> ordered = new ArrayList<>(stages);
    Collections.reverse(ordered);
    return ordered;
  }

  static boolean affordsDensities(Problem problem, RobustnessModel errors) {
    return new RunTimeModel(problem).seconds(StateSpace.DENSITY, errors, 1) <= AFFORDABLE_SECONDS;
  }

  private static StateSpace space(Problem problem) {
    if (!Objective.ketsSuffice(problem)) {
      return StateSpace.DENSITY;
    }
    boolean strong =
        problem.mixesStates()
            && new RunTimeModel(problem).exposure() > WEAK_DECOHERENCE
            && affordsDensities(problem, Evaluation.errors(problem));
    return strong ? StateSpace.DENSITY : StateSpace.KETS;
  }

  private void addSampled(boolean fresh) {
    int count = problem.errorCouplings().size();
    Settings settings = problem.settings();
    boolean automatic = settings.isAutomatic(Settings.Choice.SAMPLES);
    int fewest =
        automatic ? Math.max(settings.samples(), FINAL_SAMPLES * count) : settings.samples();
    if (automatic) {
      int most = fewest * Math.max(1, Integer.highestOneBit(MOST_SAMPLES / fewest));
      for (int samples = most; samples >= fewest; samples /= 2) {
        add(
            samples + " samples",
            Role.FINAL,
            1,
            problem,
            balanced(samples, samples < most),
            validation(samples));
      }
    } else {
      addFinal("samples");
    }
    Stage reference = automatic ? validation(fewest / 2) : first();
    SphereSamples sphere = new SphereSamples(likely());
    if (automatic && count >= SphereSamples.FEWEST_ERRORS) {
      int samples = SPHERE_SAMPLES * count;
      Errors matched = new Errors(draw -> sphere.matched(samples, draw), true);
      add(samples + " samples", Role.SURROGATE, 1, problem, matched, reference);
    }
    Stage fewestTrue = first();
    if (fresh && WIDE_SAMPLES * count < fewest) {
      Errors wide = new Errors(draw -> sphere.wide(WIDE_SAMPLES * count, draw), true);
      add("wide samples", Role.WIDE, WIDE_SAMPLES_UNTIL, problem, wide, reference);
    }
    if (fresh) {
      addTaylor(withConstantErrors(), 1, fewestTrue);
    }
  }

  /** Samples that no stage searches on. */
  private Stage validation(int samples) {
    Errors unseen =
        Errors.fixed(
            () ->
                new RobustnessModel.Samples(
                    List.of(BalancedErrors.of(likely(), VALIDATION_FACTOR * samples, -1))));
    return new Stage("validation", Role.FINAL, 1, model, unseen, null);
  }

  /** Takes each noise as a constant error, and weighs the first order as the mean error does. */
  private Problem withConstantErrors() {
    List<Double> ones = Collections.nCopies(problem.errorCouplings().size(), 1.0);
    Settings.Weights weights = new Settings.Weights(List.of(1.0), ones, Map.of());
    return problem
        .withErrors(problem.errorCouplings(), List.of())
        .withSettings(problem.settings().withWeights(weights));
  }

  private void addFinal(String name) {
    add(name, Role.FINAL, 1, problem, Errors.fixed(() -> Evaluation.errors(problem)), null);
  }

  private void addTaylor(Problem of, int order, @Nullable Stage reference) {
    add(orderName(order), Role.SURROGATE, TAYLOR_UNTIL, of, taylor(of, order), reference);
  }

  private void add(
      String name, Role role, double until, Problem of, Errors errors, @Nullable Stage reference) {
    Model own = new Model(of, model.space(), model.execution());
    stages.add(new Stage(name, role, until, own, errors, reference));
  }

  /** The search's own traces of a noise need not resolve limits that a pulse will hardly use. */
  private Problem likely() {
    return RunTimeModel.withLikelyLimits(problem);
  }

  private Stage first() {
    return stages.get(stages.size() - 1);
  }

  /** It leaves out draw 0, so that the objective that is reported is not fitted. */
  private Errors balanced(int count, boolean redrawn) {
    return new Errors(
        draw -> new RobustnessModel.Samples(List.of(BalancedErrors.of(likely(), count, draw + 1))),
        redrawn);
  }

  private static Errors taylor(Problem of, int order) {
    return Errors.fixed(() -> new RobustnessModel.Expansion(TaylorWeights.sensitivity(of, order)));
  }

  private static String orderName(int order) {
    return order == 0 ? "non-robust" : "order " + order;
  }
}
