package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.DriftEigenstates;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves {@code [target]}. Each key that can name the goal has one rule in {@link #target}. */
final class TargetRules {
  private final Fields fields;
  private final Sites sites;
  private final DriftEigenstates eigenstates;
  private final boolean dressed;

  TargetRules(Fields fields, Sites sites, Operator drift) {
    this.fields = fields;
    this.sites = sites;
    this.eigenstates = new DriftEigenstates(drift, sites);
    this.dressed = fields.flag(Keys.DRESSED);
  }

  /** Where the drift has faults of its own, a target that depends on it is not read. */
  Optional<Target> target(boolean driftKnown) {
    boolean namesEigenstate =
        Stream.of(Keys.INITIAL, Keys.STATE, Keys.BASIS, Keys.BECOMES)
            .anyMatch(key -> Spelling.fold(fields.text(key)).contains("eigen"));
    if (dressed && namesEigenstate) {
      fields.fault(
          Keys.DRESSED,
          "An eigenstate, eigen(n), is dressed already. Name the states by their levels, or turn"
              + " dressed off.");
      return Optional.empty();
    }
    if (!driftKnown && (dressed || namesEigenstate)) {
      return Optional.empty();
    }
    return fields
        .oneOf(Keys.STATE, Keys.GATE, Keys.GATE_MATRIX, Keys.BECOMES, Keys.OBSERVABLE)
        .flatMap(this::target);
  }

  private Optional<Target> target(Key<?> goal) {
    if (goal.equals(Keys.STATE) && !fields.has(Keys.INITIAL_DENSITY)) {
      return state();
    }
    if (goal.equals(Keys.STATE) || goal.equals(Keys.OBSERVABLE)) {
      return expectation();
    }
    return goal.equals(Keys.BECOMES) ? mapping() : gate(goal);
  }

  private Optional<Target> state() {
    forbidBasis();
    Optional<Matrix> initial = initial();
    Optional<Matrix> wanted = fields.optional(Keys.STATE, this::ket);
    return initial.flatMap(from -> wanted.flatMap(to -> finish(new Target.State(from, to))));
  }

  private Optional<Target> gate(Key<?> key) {
    forbidInitial("A gate acts on every state, so it takes no initial one. Remove this.");
    boolean named = key.equals(Keys.GATE);
    if (!fields.has(Keys.BASIS)) {
      int count = sites.count();
      return fields
          .optional(key, text -> named ? Gates.parse(text, count) : Gates.parseMatrix(text, count))
          .flatMap(unitary -> finish(new Target.Gate(unitary)));
    }
    return fields
        .optional(Keys.BASIS, this::kets)
        .flatMap(
            basis ->
                fields
                    .optional(
                        key,
                        text ->
                            named
                                ? Gates.parseOnBasis(text, basis.columns())
                                : Gates.parseMatrixOnBasis(text, basis.columns()))
                    .flatMap(
                        unitary ->
                            finish(
                                new Target.Subspace(
                                    basis, basis.times(unitary), Optional.empty()))));
  }

  private Optional<Target> mapping() {
    forbidInitial("The basis lists the initial states here. Remove this.");
    Optional<Matrix> basis = fields.required(Keys.BASIS, "[\"0,0\", \"0,1\"]", this::kets);
    Optional<Matrix> becomes = fields.optional(Keys.BECOMES, this::kets);
    if (basis.isEmpty() || becomes.isEmpty()) {
      return Optional.empty();
    }
    if (basis.get().columns() != becomes.get().columns()) {
      fields.fault(
          Keys.BECOMES,
          "The basis has %s, so give as many here, but the list has %s."
              .formatted(Spelling.count(basis.get().columns(), "state"), becomes.get().columns()));
      return Optional.empty();
    }
    return finish(new Target.Subspace(basis.get(), becomes.get(), Optional.empty()));
  }

  private Optional<Target> expectation() {
    forbidBasis();
    if (dressed) {
      fields.fault(
          Keys.DRESSED,
          "Only kets can be dressed, so this cannot stand beside an observable or an initial"
              + " density.");
    }
    fields.forbid(
        Keys.FREE_PHASES,
        "Free phases apply between kets, so they cannot stand beside an observable or an initial"
            + " density.");
    if (fields.has(Keys.INITIAL)) {
      fields.forbid(Keys.INITIAL_DENSITY, "Give initial or initial_density, not both.");
    }
    Optional<Matrix> ensemble =
        fields.has(Keys.INITIAL_DENSITY)
            ? fields.optional(Keys.INITIAL_DENSITY, text -> DenseOperators.ensemble(text, sites))
            : initial();
    if (fields.has(Keys.STATE)) {
      Optional<Matrix> wanted = fields.optional(Keys.STATE, this::ket);
      return ensemble.flatMap(
          from ->
              wanted.map(to -> new Target.Expectation(from, to.times(to.dagger()), 0, 1, true)));
    }
    Optional<DenseOperators.Observable> observable =
        fields.optional(Keys.OBSERVABLE, text -> DenseOperators.observable(text, sites));
    return ensemble.flatMap(
        from ->
            observable.map(
                to -> new Target.Expectation(from, to.matrix(), to.least(), to.greatest(), false)));
  }

  private void forbidBasis() {
    fields.forbid(Keys.BASIS, "A basis belongs to a gate, a matrix or becomes. Remove this.");
  }

  private void forbidInitial(String reason) {
    fields.forbid(Keys.INITIAL, reason);
    fields.forbid(Keys.INITIAL_DENSITY, reason);
  }

  private Optional<Matrix> initial() {
    return fields.attempt(
        Keys.INITIAL,
        () ->
            ket(
                fields.has(Keys.INITIAL)
                    ? fields.text(Keys.INITIAL)
                    : Keys.INITIAL.defaultValue()));
  }

  private Matrix ket(String text) {
    return States.parse(text, sites, eigenstates);
  }

  private Matrix kets(String text) {
    List<String> labels = Lists.split(text);
    if (labels.isEmpty() || labels.size() > sites.dimension()) {
      throw new InputException(
          "This system has room for 1 to %s orthonormal states, but the list has %s."
              .formatted(sites.dimension(), labels.size()));
    }
    requireFewKets(labels.size());
    return Matrices.orthonormal(
        Matrix.ofColumns(labels.stream().map(this::ket).toList()),
        worst ->
            "The states must be orthonormal, but %s and %s overlap by %s."
                .formatted(
                    Spelling.quote(labels.get(worst.first())),
                    Spelling.quote(labels.get(worst.second())),
                    Numbers.rounded(worst.excess(), 2)));
  }

  /** Applies {@code dressed} and {@code free_phases} to a target between bare kets. */
  private Optional<Target> finish(Target.Isometry bare) {
    Optional<FreePhases.Kind> free = fields.optional(Keys.FREE_PHASES);
    if (!dressed && free.isEmpty()) {
      return Optional.of(bare);
    }
    return fields.attempt(
        dressed ? Keys.DRESSED : Keys.FREE_PHASES,
        () -> {
          requireFewKets(bare.kets());
          Matrix inputs = dress(bare.inputs(sites));
          Matrix bareOutputs = bare.outputs(sites);
          Matrix outputs = dress(bareOutputs);
          return free.isEmpty() && bare instanceof Target.State
              ? new Target.State(inputs, outputs)
              : new Target.Subspace(
                  inputs,
                  outputs,
                  free.map(
                      kind ->
                          switch (kind) {
                            case Z -> phasePerSite(bareOutputs);
                            case ALL -> phasePerKet(outputs);
                          }));
        });
  }

  private Matrix dress(Matrix kets) {
    return dressed ? eigenstates.dress(kets) : kets;
  }

  private FreePhases phasePerSite(Matrix bareOutputs) {
    List<Integer> occupied = States.occupied(bareOutputs);
    requireFewKets(occupied.size());
    Matrix products =
        Matrix.ofColumns(
            occupied.stream().map(index -> States.unit(index, sites.dimension())).toList());
    return new FreePhases(
        FreePhases.Kind.Z, dress(products), occupied.stream().map(sites::levelsAt).toList());
  }

  private static FreePhases phasePerKet(Matrix outputs) {
    List<Integer> kets = IntStream.range(0, outputs.columns()).boxed().toList();
    return new FreePhases(
        FreePhases.Kind.ALL,
        outputs,
        kets.stream()
            .map(own -> kets.stream().map(other -> other.equals(own) ? 1 : 0).toList())
            .toList());
  }

  private void requireFewKets(int count) {
    if ((long) count * sites.dimension() > Limits.TARGET_AMPLITUDES) {
      throw new InputException(
          "This needs %s states of %s amplitudes each, but a target may hold %s amplitudes. Use fewer states, sites or levels."
              .formatted(count, sites.dimension(), Limits.TARGET_AMPLITUDES));
    }
  }
}
