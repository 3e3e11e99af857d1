package org.pulsewright.design.search;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;

/**
 * One objective on the way to the one that the user chose. It builds what it needs on first use,
 * and all starts share that.
 */
final class Stage {
  /** What a stage is for, which decides when it ends. */
  enum Role {
    /** Minimises −log F without errors, until the pulse is near the target. */
    APPROACH,
    /** A cheaper stand-in for the next stage. */
    SURROGATE,
    /** A surrogate with exaggerated errors. It is skipped where the first order tells all. */
    WIDE,
    /** The objective itself. Any later stage differs only by having more samples. */
    FINAL
  }

  /** What is propagated. */
  record Model(Problem problem, StateSpace space, ExecutionContext execution) {}

  /**
   * How a stage takes the errors into account.
   *
   * @param draws gives the model for each number from 0
   * @param redrawn whether those differ, so that overfitted samples can be replaced
   */
  record Errors(IntFunction<RobustnessModel> draws, boolean redrawn) {
    static Errors fixed(Supplier<RobustnessModel> only) {
      return new Errors(draw -> only.get(), false);
    }
  }

  private final String name;
  private final Role role;
  private final double until;
  private final Model model;
  private final Errors source;
  private final @Nullable Stage reference;

  /** By sub-steps. Each may hold a large tape, so the collector may drop those not in use. */
  private final Map<Integer, SoftReference<Objective>> objectives = new HashMap<>();

  private @Nullable RobustnessModel errors;
  private @Nullable SubstepPolicy policy;

  /**
   * @param name for users
   * @param until the share of the budget by which this stage makes way for the next
   * @param reference a more accurate objective, whose value shows whether this one still helps
   */
  Stage(
      String name, Role role, double until, Model model, Errors errors, @Nullable Stage reference) {
    this.name = name;
    this.role = role;
    this.until = until;
    this.model = model;
    this.source = errors;
    this.reference = reference;
  }

  String name() {
    return name;
  }

  Role role() {
    return role;
  }

  double until() {
    return until;
  }

  Model model() {
    return model;
  }

  Optional<Stage> reference() {
    return Optional.ofNullable(reference);
  }

  RobustnessModel errors() {
    if (errors == null) {
      errors = source.draws.apply(0);
    }
    return errors;
  }

  SubstepPolicy policy() {
    if (policy == null) {
      policy = new SubstepPolicy(model.problem, model.space, errors());
    }
    return policy;
  }

  Objective objective(int substeps) {
    SoftReference<Objective> kept = objectives.get(substeps);
    Objective objective = kept == null ? null : kept.get();
    if (objective == null) {
      objective = Objective.on(model.space, model.problem, errors(), substeps, model.execution);
      objectives.put(substeps, new SoftReference<>(objective));
    }
    return objective;
  }

  boolean isRedrawn() {
    return source.redrawn;
  }

  /** This stage on another draw of its samples. */
  Stage redrawn(int draw) {
    return new Stage(
        name, role, until, model, Errors.fixed(() -> source.draws.apply(draw)), reference);
  }

  /** The same objective, with decoherence in full. */
  Stage onDensities() {
    Model full = new Model(model.problem, StateSpace.DENSITY, model.execution);
    return new Stage(name + ", full noise", Role.FINAL, 1, full, Errors.fixed(this::errors), null);
  }
}
