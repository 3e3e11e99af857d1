package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

class SiteEditsTest {
  private static final ProblemSpec TOFFOLI = Examples.spec("toffoli-30");

  @Test
  void aNewQubitKeepsTheProblemValid() {
    ProblemSpec spec = SiteEdits.add(new Outline(TOFFOLI));

    assertThat(spec.get(Keys.GATE)).isEqualTo("toffoli[1,2,3]");
    assertThat(spec.resolve().controls()).hasSize(8);
    assertThat(SiteEdits.remove(new Outline(spec), 3).resolve()).isEqualTo(TOFFOLI.resolve());
  }

  @Test
  void levelsAndStateLabelsGrowAndShrinkWithTheChain() {
    ProblemSpec spec =
        TOFFOLI
            .with(Keys.LEVELS, "[2, 4, 3]")
            .add(Table.of(Section.TARGET).with(Keys.INITIAL, "0").with(Keys.STATE, "+31"));

    ProblemSpec longer = SiteEdits.add(new Outline(spec));
    ProblemSpec shorter = SiteEdits.remove(new Outline(longer), 1);

    assertThat(longer.resolve().sites().levels()).containsExactly(2, 4, 3, 3);
    assertThat(shorter.resolve().sites().levels()).containsExactly(2, 3, 3);
    assertThat(shorter.table(Section.TARGET, 0).values())
        .isEqualTo(Map.of("initial", "0", "state", "+11"));
  }

  @Test
  void removingAQubitDropsItsTermsAndRenumbersTheRest() {
    ProblemSpec spec =
        TOFFOLI
            .with(Keys.GATE, "h[1]; cnot[3, 2]")
            .add(
                Table.of(Section.DRIFT)
                    .with(Keys.OPERATOR, "1e2 adag3 a[ 3 ]")
                    .with(Keys.STRENGTH, "1 kHz"))
            .add(Table.of(Section.DECOHERENCE).with(Keys.T1, "90 us").with(Keys.SITES, "[1, last]"))
            .add(
                Table.of(Section.UNCERTAINTY)
                    .with(Keys.NAME, "gain")
                    .with(Keys.SCALES, "x1, x3, y")
                    .with(Keys.SIGMA, "1 %"));

    ProblemSpec left = SiteEdits.remove(new Outline(spec), 0);

    assertThat(left.faults()).isEmpty();
    assertThat(left.tables(Section.UNCERTAINTY))
        .extracting(table -> table.get("operator") + table.get("scales"))
        .containsExactly("X[last]", "X[1] X[2] + Y[1] Y[2]", "[x2, y]");
    assertThat(left.table(Section.DRIFT, 1).get("operator")).isEqualTo("1e2 adag2 a[ 2 ]");
    assertThat(left.table(Section.DECOHERENCE, 1).get("sites")).isEqualTo("[2]");
    assertThat(left.get(Keys.GATE)).isEqualTo("cnot[2, 1]");
  }

  @Test
  void generalStatesAndOperatorsFollowTheSites() {
    ProblemSpec spec =
        TOFFOLI
            .add(
                Table.of(Section.TARGET)
                    .with(Keys.BASIS, "[001, \"0,1,0\"]")
                    .with(Keys.BECOMES, "[|001> + |011>, \"|0,coherent(0),0>\"]"))
            .add(
                Table.of(Section.DRIFT)
                    .with(Keys.OPERATOR, "|1><1|[2] (Sp3 + Sm[3])")
                    .with(Keys.STRENGTH, "1 kHz"));

    ProblemSpec left = SiteEdits.remove(new Outline(SiteEdits.add(new Outline(spec))), 0);

    assertThat(left.faults()).isEmpty();
    assertThat(left.get(Keys.BECOMES)).isEqualTo("[|011> + |111>, \"|coherent(0),0,0>\"]");
    assertThat(left.table(Section.DRIFT, 1).get("operator")).isEqualTo("|1><1|[1] (Sp2 + Sm[2])");
  }

  @Test
  void aTermThatIsSetApartTakesItsOwnValue() {
    Place first = new Place(Section.CONTROL, 0, "limit");

    ProblemSpec spec =
        SiteEdits.separate(new Outline(TOFFOLI), first.table(), List.of(1)).with(first, "7 MHz");

    assertThat(spec.resolve().controls())
        .extracting(control -> control.name() + " " + Unit.MHZ.format(control.max()))
        .contains("x1 100 MHz", "x2 7 MHz", "x3 100 MHz", "y2 100 MHz")
        .hasSize(6);
  }

  @Test
  void formulasOutliveAddingAndRemovingSites() {
    ProblemSpec spec =
        Specs.change(
            Specs.PAIR,
            "parameters.n=2 & parameters.a2=1 & system.sites=n & system.levels=[a2 + 2, 2] &"
                + " drift.operator={a2} Z[{n}] & uncertainty.operator=Z[2] & decoherence.sites=[{a2}, 2] &"
                + " target.gate=rzz(min(a2,2))");
    ProblemSpec added = SiteEdits.add(new Outline(spec));
    assertThat(added)
        .isEqualTo(
            Specs.change(
                spec,
                "parameters.n=3 & system.levels=[a2 + 2, 2, 2] & target.gate=rzz(min(a2,2))[1,2]"));
    ProblemSpec removed =
        SiteEdits.remove(new Outline(added.with(Keys.GATE, "rx(min(a2,2))[3]")), 1);
    assertThat(removed.faults()).isEmpty();
    assertThat(List.of(Keys.SITE_COUNT, Keys.LEVELS, Keys.OPERATOR, Keys.GATE))
        .extracting(key -> removed.get(key))
        .containsExactly("n", "[a2 + 2, 2]", "{a2} Z[{n}]", "rx(min(a2,2))[2]");

    assertThat(SiteEdits.withLevels(new Outline(spec), List.of(0), 5).get(Keys.LEVELS))
        .isEqualTo("[a2 + 4, 2]");
    assertThat(
            SiteEdits.add(new Outline(spec.with(Keys.SITE_COUNT, "2 * a2"))).get(Keys.SITE_COUNT))
        .isEqualTo("2 * a2 + 1");
  }
}
