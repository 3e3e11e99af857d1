package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;

class PresetsTest {
  private static final ProblemSpec TOFFOLI = Examples.spec("toffoli-30");

  static Stream<List<Integer>> focuses() {
    return Stream.of(List.of(), List.of(1), List.of(1, 2));
  }

  @ParameterizedTest
  @MethodSource("focuses")
  void everyUsualTermIsValidAndLandsInFocus(List<Integer> focus) {
    ProblemSpec base = TOFFOLI.with(Keys.T1, "40 us").with(Keys.T2, "20 us");
    for (Section section :
        List.of(
            Section.DRIFT,
            Section.CONTROL,
            Section.DECOHERENCE,
            Section.UNCERTAINTY,
            Section.NOISE)) {
      List<Preset> presets = new Presets(new Outline(base), focus).of(section);
      assertThat(presets).isNotEmpty();
      for (Preset preset : presets) {
        ProblemSpec spec = preset.change().get();
        Table added = spec.table(section, TOFFOLI.tables(section).size());
        assertThat(spec.faults()).as(preset.id()).isEmpty();
        assertThat(spec.resolve()).as(preset.id()).isNotEqualTo(base.resolve());
        assertThat(focus.isEmpty() || new Outline(spec).actsOn(added, focus))
            .as(preset.id())
            .isTrue();
      }
    }
  }

  @Test
  void pairsAndTermWeightsAreValid() {
    Presets presets = new Presets(new Outline(TOFFOLI), List.of());

    assertThat(presets.of(Section.PAIR).get(0).change().get().resolve().shaping().pairs())
        .hasSize(3);
    assertThat(
            presets
                .of(Section.TERM_WEIGHT)
                .get(0)
                .change()
                .get()
                .resolve()
                .settings()
                .weights()
                .byTerm())
        .containsOnlyKeys(List.of(List.of(1, 0, 0, 0)));
  }

  @Test
  void startingValuesFollowTheScaleOfTheControls() {
    ProblemSpec slow = TOFFOLI.with(Keys.LIMIT, "80 kHz");

    ProblemSpec spec =
        new Presets(new Outline(slow), List.of(0)).of(Section.UNCERTAINTY).get(0).change().get();

    assertThat(spec.table(Section.UNCERTAINTY, 4).values())
        .isEqualTo(Map.of("name", "eps5", "operator", "X[1]", "sigma", "2 kHz"));
  }

  @Test
  void aRepeatedDriftWrittenAsAMatrixIsTheSameHamiltonian() {
    Problem problem = TOFFOLI.resolve();

    ProblemSpec spec =
        Forms.alternatives(new Outline(TOFFOLI), new Place(Section.DRIFT, 0, ""))
            .get(0)
            .change()
            .get();

    assertThat(spec.table(Section.DRIFT, 0).values()).containsOnlyKeys("matrix", "strength");
    Matrix difference =
        spec.resolve().drift().dense(problem.sites()).minus(problem.drift().dense(problem.sites()));
    assertThat(difference.norm()).isLessThan(1e-14);
  }

  @Test
  void everyKeyOfAProblemFileHasWordsAndCanBeReached() {
    Set<String> reached = new HashSet<>();
    for (Section section : Section.values()) {
      Consumer<Table> visit =
          table -> Forms.keys(table).forEach(key -> reached.add(section + "." + key));
      visit.accept(Table.of(section));
      for (Preset preset : new Presets(new Outline(TOFFOLI), List.of()).of(section)) {
        Outline outline = new Outline(preset.change().get());
        Place added = new Place(section, TOFFOLI.tables(section).size(), "");
        visit.accept(outline.spec().table(section, added.index()));
        if (Forms.hasAlternatives(section)) {
          Forms.alternatives(outline, added)
              .forEach(
                  form -> {
                    ProblemSpec changed = form.change().get();
                    visit.accept(changed.table(section, added.index()));
                    if (outline.levels().equals(List.of(2, 2, 2))) {
                      assertThat(changed.faults())
                          .as("%s %s", preset.id(), form.id())
                          .allMatch(fault -> fault.place().key().equals("t2"));
                    }
                  });
        }
      }
    }
    for (TargetForms.Kind kind : TargetForms.Kind.values()) {
      ProblemSpec turned = TargetForms.turnInto(new Outline(TOFFOLI), kind);
      Table target = turned.table(Section.TARGET, 0);
      assertThat(turned.faults()).isEmpty();
      assertThat(TargetForms.Kind.of(target)).isEqualTo(kind);
      Forms.keys(target).forEach(key -> reached.add(Section.TARGET + "." + key));
    }
    Forms.keys(Forms.otherGrid(new Outline(TOFFOLI)).change().get().table(Section.PULSE, 0))
        .forEach(key -> reached.add(Section.PULSE + "." + key));
    Forms.keys(Forms.otherSettling(new Outline(TOFFOLI)).change().get().table(Section.PULSE, 0))
        .forEach(key -> reached.add(Section.PULSE + "." + key));
    // A measured line comes from a file.
    Forms.keys(Specs.change(TOFFOLI, "line.controls=x, y & line.samples=1").table(Section.LINE, 0))
        .forEach(key -> reached.add(Section.LINE + "." + key));
    Stream.of(Section.UNCERTAINTY, Section.NOISE)
        .forEach(
            section ->
                Forms.keys(Table.of(section).with(Keys.PARAMETER, "g"))
                    .forEach(key -> reached.add(section + "." + key)));
    // Shown once the operator uses i, as for the other terms.
    reached.addAll(List.of("UNCERTAINTY.sites", "NOISE.sites"));

    for (Section section : Section.values()) {
      for (Key<?> key : section.keys()) {
        assertThat(reached).contains(section + "." + key);
        assertThat(key.help()).as("%s %s", section, key).isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void thePickersOfferOnlyTargetsThatFit(int sites) {
    ProblemSpec system =
        ProblemSpec.EMPTY
            .with(Keys.SITE_COUNT, String.valueOf(sites))
            .add(Table.of(Section.DRIFT).with(Keys.OPERATOR, "N[i]").with(Keys.STRENGTH, "1 MHz"));
    assertThat(TargetForms.gates(sites))
        .allMatch(gate -> system.with(Keys.GATE, gate.value()).target().isPresent());
    assertThat(TargetForms.states(sites))
        .allMatch(state -> system.with(Keys.STATE, state.value()).target().isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "|1><1|[i] Sz[i+1];|1><1|[1] Sz[3];10 MHz",
        "a†1 a2 + a1 a†2;a†[1] a[3] + a[1] a†[3];10 MHz",
        "Z1 + Z2;X[1] X[3] + Y[1] Y[3];30 MHz"
      })
  void aNewCouplingIsLikeTheLastOne(String existing, String added, String strength) {
    ProblemSpec spec = Specs.change(Specs.PAIR, "system.sites=3 & drift.operator=" + existing);

    Table coupling =
        new Presets(new Outline(spec), List.of(0, 2))
            .coupling()
            .change()
            .get()
            .table(Section.DRIFT, 1);

    assertThat(coupling.values()).isEqualTo(Map.of("operator", added, "strength", strength));
  }
}
