package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.Control;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

/** The forms of controls in formulas and of uncertain parameters. */
class SignalFormsTest {
  private static final ProblemSpec FLUX =
      Specs.change(
          Specs.PAIR,
          "parameters.top=5 GHz & control3.name=flux & control3.unit=Phi0 & control3.limit=0.4 & control3.idle=1 / 3"
              + " & drift2.operator=N[2] & drift2.strength=top * cos(pi * flux) + x1 / 10"
              + " & line.controls=flux, x & line.response=1 & pair.controls=x, y & pair.limit=50 MHz"
              + " & uncertainty2.name=gain & uncertainty2.scales=x2 & uncertainty2.sigma=1 %");

  @Test
  void aControlInAFormulaActsWhereItsDriftDoesAndIsNoTermOfItsOwn() {
    Outline outline = new Outline(FLUX);
    Table flux = FLUX.table(Section.CONTROL, 2);

    assertThat(outline.reach(flux)).isEqualTo("on 2");
    assertThat(outline.termsOn(Section.CONTROL, List.of(1))).isEqualTo(3);
    assertThat(Forms.keys(flux))
        .containsExactlyInAnyOrder(Keys.NAME, Keys.UNIT, Keys.LIMIT, Keys.IDLE);
    assertThat(Equation.plain(Equation.of(outline)))
        .contains("(top·cos(π·flux) + x1/10)", "v_{x,i}", "u_{y,i}")
        .doesNotContain("?");
    assertThat(FormulaValues.at(outline.formulas(), new Place(Section.DRIFT, 1, Keys.STRENGTH)))
        .hasValue("2.5 GHz at idle");
  }

  @Test
  void everyOtherFormOfAPlainControlAndEveryErrorInAParameterIsValid() {
    Outline outline = new Outline(FLUX);
    Presets presets = new Presets(outline, List.of());

    assertThat(
            Stream.of(
                Forms.alternatives(outline, new Place(Section.CONTROL, 2, "")),
                presets.more(Section.UNCERTAINTY),
                presets.more(Section.NOISE)))
        .allSatisfy(
            menu ->
                assertThat(menu)
                    .isNotEmpty()
                    .allSatisfy(
                        preset ->
                            assertThat(preset.change().get().faults()).as(preset.id()).isEmpty()));
  }

  @Test
  void aSiteTakesItsControlsInFormulasAlongAndTheOthersAreRenumbered() {
    ProblemSpec spec = Specs.change(FLUX, "target.gate=x & drift2.strength=top * flux + x2 / 10");
    ProblemSpec second = SiteEdits.remove(new Outline(spec), 0);
    ProblemSpec first = SiteEdits.remove(new Outline(spec), 1);

    assertThat(second.table(Section.DRIFT, 1).get(Keys.STRENGTH)).isEqualTo("top * flux + x1 / 10");
    assertThat(second.resolve().controls()).hasSize(3);
    assertThat(first.resolve().controls()).extracting(Control::name).containsExactly("x1", "y1");
  }

  @Test
  void strengthsLinesPairsAndErrorsFollowAControlsNewName() {
    ProblemSpec spec =
        ControlEdits.rename(
            new Outline(ControlEdits.rename(new Outline(FLUX), 0, "drive")), 2, "bias");

    assertThat(spec.table(Section.DRIFT, 1).get(Keys.STRENGTH))
        .isEqualTo("top * cos(pi * bias) + drive1 / 10");
    assertThat(spec.resolve().lines()).isEqualTo(FLUX.resolve().lines());
    assertThat(spec.resolve().shaping()).isEqualTo(FLUX.resolve().shaping());
    assertThat(spec.resolve().uncertainties()).isEqualTo(FLUX.resolve().uncertainties());
  }
}
