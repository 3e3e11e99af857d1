package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.Line;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;

class LineEditsTest {
  private static final ProblemSpec PAIR = Specs.change(Specs.PAIR, "pulse.step=0.5 ns");

  private static ProblemSpec with(ProblemSpec spec, List<Integer> focus, String... effects) {
    for (String id : effects) {
      spec =
          new Presets(new Outline(spec), focus)
              .more(Section.CONTROL).stream()
                  .filter(preset -> preset.id().equals(id))
                  .findAny()
                  .orElseThrow()
                  .change()
                  .get();
    }
    return spec;
  }

  private static ProblemSpec with(String... effects) {
    return with(PAIR, List.of(), effects);
  }

  private static double response(ProblemSpec spec, double time) {
    return spec.resolve().lines().get(0).response().at(new double[] {time}, false, shift -> 0)[0];
  }

  @Test
  void anyTwoEffectsMakeOneValidLineWhoseRemovalLeavesNothing() {
    for (LineEffect first : LineEffect.ALL) {
      for (LineEffect second : LineEffect.ALL) {
        ProblemSpec spec = with(first.id(), second.id());

        assertThat(spec.resolve().lines()).hasSize(1);
        assertThat(LineEdits.remove(new Outline(spec), 0).resolve()).isEqualTo(PAIR.resolve());
        assertThat(LineEdits.remove(new Outline(spec), 0).parameters()).isEmpty();
      }
    }
  }

  @Test
  void theNumbersMeanWhatTheirNamesSay() {
    ProblemSpec edge = with("rise-time").withParameters(Map.of("rise_time", "2 ns"));
    ProblemSpec lowPass = with("low-pass");

    assertThat(response(edge, 1.5)).isCloseTo(0.1, within(1e-4));
    assertThat(response(edge, 3.5)).isCloseTo(0.9, within(1e-4));
    assertThat(lowPass.parameters()).isEqualTo(Map.of("cutoff", "300 MHz"));
    assertThat(response(lowPass, lowPass.resolve().settle()))
        .isCloseTo(1 - Math.exp(-2 * Math.PI), within(1e-12));
  }

  /**
   * Its gain at the carrier is that of a Lorentzian: 1 / (1 − i) where the detuning is the
   * half-width.
   */
  @Test
  void aDetunedResonatorMixesAPair() {
    Line line =
        with("resonator")
            .withParameters(Map.of("f_res", "6 GHz", "Q", "30", "res_detuning", "100 MHz"))
            .resolve()
            .lines()
            .get(0);

    assertThat(line.quadratures()).containsExactly(2, 3);
    for (boolean imaginary : List.of(false, true)) {
      assertThat(line.response().at(new double[] {100}, imaginary, shift -> 0)[0])
          .isCloseTo(0.5, within(1e-12));
    }
  }

  @Test
  void aReflectionRepeatsTheOtherEffectsInEitherOrder() {
    ProblemSpec direct = with("low-pass", "tail");
    for (ProblemSpec spec :
        List.of(with("low-pass", "tail", "reflection"), with("reflection", "low-pass", "tail"))) {
      assertThat(response(spec, 1.5)).isCloseTo(response(direct, 1.5), within(1e-12));
      assertThat(response(spec, 2.3))
          .isCloseTo(response(direct, 2.3) + 0.05 * response(direct, 0.3), within(1e-12));
      assertThat(spec.resolve().settle()).isCloseTo(direct.resolve().settle() + 2, within(1e-9));
    }
  }

  @Test
  void aNewLineTakesOnlyTheControlsWithoutOneAndKeepsAGivenSettlingTime() {
    ProblemSpec spec =
        with(with(PAIR.with(Keys.SETTLE, "1 ns"), List.of(0), "low-pass"), List.of(), "low-pass");

    assertThat(spec.resolve().lines())
        .extracting(Line::controls)
        .containsExactly(List.of(0, 2), List.of(1, 3));
    assertThat(spec.parameters()).containsOnlyKeys("cutoff", "cutoff_2");
    assertThat(spec.get(Keys.SETTLE)).isEqualTo("1 ns");
  }

  @Test
  void theTimesAndFrequenciesOfATypedResponseBecomeParameters() {
    ProblemSpec typed =
        Specs.change(
            PAIR,
            "line.controls=x & line.response=1 - exp(-t / (5 ns)) * cos(30 MHz * t) + 0.1 * exp(-t / 0.5 ns - t / 5 ns)");
    List<Preset> menu = LineEdits.additions(new Outline(typed), 0);
    ProblemSpec named = menu.get(menu.size() - 1).change().get();

    assertThat(named.parameters()).containsOnlyKeys("tau", "tau_2", "f_line");
    assertThat(named.get(Keys.RESPONSE)).doesNotContain("ns");
    assertThat(named.resolve()).isEqualTo(typed.resolve());
  }

  @Test
  void aMeasuredLineTakesNoEffect() {
    ProblemSpec measured =
        Specs.change(PAIR, "line.controls=x, y & line.step=1 ns & line.samples=0, 1");

    assertThatThrownBy(() -> with(measured, List.of(), "tail"))
        .hasMessageContaining("at most one line");
  }
}
