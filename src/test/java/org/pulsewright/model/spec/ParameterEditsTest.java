package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.text.InputException;

class ParameterEditsTest {
  /** The parameter s is also a unit, and a is also an operator. */
  private static final ProblemSpec NAMED =
      Specs.change(
          Specs.PAIR,
          "parameters.g=20,5 MHz & parameters.chi=g^2 / 80 MHz - 1 MHz & parameters.n=2 &"
              + " parameters.a=0.5 & parameters.s=30 us & parameters.k=1 & system.sites=n &"
              + " drift.operator=a[1] adag[{n}] + {a} X[1] + adag[1] a[{n}] & drift.strength=-2 * chi &"
              + " drift.frequency=chi & drift.phase=a & drift.envelope=[0, a, k] & decoherence.t1=s &"
              + " decoherence.t2=min(s, 1 s) & target.gate=rx(a * pi)[1]");

  @ParameterizedTest
  @ValueSource(strings = {"g", "chi", "n", "a", "s", "k"})
  void renamingOrRemovingLeavesTheProblemAsItIs(String name) {
    ProblemSpec renamed = ParameterEdits.rename(new Formulas(NAMED), name, "Δ_1");
    assertThat(renamed.parameters()).containsKey("Δ_1").doesNotContainKey(name);
    assertThat(renamed.resolve()).isEqualTo(NAMED.resolve());
    assertThat(ParameterEdits.rename(new Formulas(renamed), "Δ_1", name)).isEqualTo(NAMED);

    ProblemSpec removed = ParameterEdits.remove(new Formulas(NAMED), name);
    assertThat(removed.parameters()).doesNotContainKey(name);
    assertThat(removed.resolve()).isEqualTo(NAMED.resolve());
  }

  @ParameterizedTest
  @ValueSource(strings = {"chi", "x", "x2", "T", "2g", ""})
  void aNameThatIsTakenIsRefusedAndNeverProposed(String name) {
    Formulas formulas = new Formulas(NAMED);
    assertThatThrownBy(() -> ParameterEdits.rename(formulas, "g", name))
        .isInstanceOf(InputException.class);
    assertThat(
            ParameterEdits.rename(formulas, "g", ParameterEdits.freeName(formulas, name)).faults())
        .isEmpty();
  }

  @Test
  void commentsAndOrderAreKept() {
    String file =
        "format = 1\n\n[parameters]\n# From the data sheet\ng = \"1 MHz\"  # Coupling\nn = 2\n";
    Formulas formulas = new Formulas(ProblemFile.parse(file, "p").spec());
    ProblemSpec renamed = ParameterEdits.rename(formulas, "g", "J");
    assertThat(ProblemFile.text(renamed)).isEqualTo(file.replace("g =", "J ="));
    assertThat(ProblemFile.text(ParameterEdits.remove(formulas, "g"))).doesNotContain("#");
    assertThat(ProblemFile.text(ParameterEdits.remove(formulas, "n")))
        .contains("# From the data sheet", "# Coupling");

    String saved =
        WorkFile.text(
            new SavedWork(NAMED.add(renamed.table(Section.PARAMETERS, 0)), List.of(), Map.of()));
    assertThat(ProblemFile.text(WorkFile.parse(saved, "w").spec()))
        .contains("J = \"1 MHz\"  # Coupling\nn = 2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      system.levels=[k + 2, 2] ; true
      system.levels=ceil(k^2 + 2) ; false
      drift.operator=X[{k}] ; true
      drift.operator=|0><{k}|[1] ; true
      drift.operator=|0><0|[1] + {k} X[1] ; false
      target.gate= & target.state=0,{k} ; true
      target.gate= & target.state=coherent({k}),0 ; false
      target.gate= & target.state=|0,0> + {k} |1,1> ; false
      parameters.m=2 * k & pulse.step= & pulse.slices=m ; true
      """)
  void aCountIsToldByItsUse(String changes, boolean count) {
    assertThat(new Formulas(Specs.change(NAMED, changes)).isCount("k")).isEqualTo(count);
  }

  @Test
  void anotherGridKeepsTheRateAndTheParameterWhereItCan() {
    ProblemSpec spec =
        Specs.change(
            NAMED,
            "parameters.length=20 ns & pulse.duration=length & pulse.step= & pulse.rate=2.4 GS/s");
    ProblemSpec longer = TimeGrids.with(spec, new TimeGrid(79 / 2.4, 79));
    assertThat(longer.table(Section.PULSE, 0)).isEqualTo(spec.table(Section.PULSE, 0));
    assertThat(longer.resolve().grid().slices()).isEqualTo(79);
    assertThat(TimeGrids.with(spec, new TimeGrid(30, 7)).resolve().grid())
        .isEqualTo(new TimeGrid(30, 7));
  }

  @Test
  void anUncertaintyASlopeAndALineFollowANewName() {
    ProblemSpec spec =
        Specs.change(
            NAMED,
            "uncertainty.operator= & uncertainty.parameter=g & control.slew=g / 1 ns & line.response=1 - exp(-t * g)");
    assertThat(ParameterEdits.rename(new Formulas(spec), "g", "j"))
        .extracting(
            renamed -> renamed.get(Keys.PARAMETER),
            renamed -> renamed.get(Keys.SLEW),
            renamed -> renamed.get(Keys.RESPONSE))
        .containsExactly("j", "j / 1 ns", "1 - exp(-t * j)");
  }
}
