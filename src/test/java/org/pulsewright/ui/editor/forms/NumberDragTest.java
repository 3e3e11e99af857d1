package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;

class NumberDragTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CONTROL;limit;50 MHz;240;500 MHz",
        "DECOHERENCE;t1;1,5 µs;-240;0.15 µs",
        "DRIFT;strength;−20 MHz;150;10 MHz",
        "DRIFT;phase;0 deg;-45;-45 deg",
        "DECOHERENCE;thermal;5 %;-500;0 %",
        "DECOHERENCE;thermal;80 %;500;100 %",
        "NOISE;band;[10 kHz,2 MHz];240;[100 kHz,20 MHz]",
        "SYSTEM;levels;[2, 5];-10;[2, 4]",
        "OPTIMIZE;goal;0.999;240;0.9999",
        "OPTIMIZE;samples;1000;-240;100",
        "PULSE;duration;20 ns;30;25 ns",
        "PULSE;duration;20 ns;-900;5 ns",
        "PULSE;step;5 ns;-50;4 ns"
      })
  void aDragKeepsTheUnitAndTheRange(
      Section section, String key, String start, int pixels, String end) {
    Place place = new Place(section, 0, key);

    assertThat(
            NumberDrag.of(new Formulas(Specs.PAIR.with(place, start)), place, "")
                .orElseThrow()
                .at(pixels))
        .isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource({"duration", "step"})
  void theStepAlwaysDividesTheDuration(String key) {
    ProblemSpec spec = Specs.change(Specs.PAIR, "pulse.duration=0.037 us & pulse.step=0.1 ns");
    Place place = new Place(Section.PULSE, 0, key);
    NumberDrag drag = NumberDrag.of(new Formulas(spec), place, "").orElseThrow();

    for (int pixels = -400; pixels < 800; pixels += 13) {
      assertThat(spec.with(place, drag.at(pixels)).faults()).as(drag.at(pixels)).isEmpty();
    }
  }

  @Test
  void onlyNumbersAreDragged() {
    assertThat(
            NumberDrag.of(
                new Formulas(Specs.PAIR), new Place(Section.UNCERTAINTY, 0, Keys.OPERATOR), ""))
        .isEmpty();
    assertThat(NumberDrag.of(new Formulas(Specs.PAIR), Place.of(Keys.BANDWIDTH), "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      drift.strength=g ; DRIFT ; strength ; 50 ; g ; 30 MHz
      drift.strength=-2 * g^2 / 80 MHz ; DRIFT ; strength ; 50 ; g ; 10 MHz
      parameters.tpi=1 / (2 * g) & drift.strength=g ; PARAMETERS ; tpi ; 10 ; g ; 18 MHz
      system.levels=[n + 1, 2] ; SYSTEM ; levels ; 10 ; n ; 3
      pulse.duration=0.4 / g ; PULSE ; duration ; 42 ; duration ; round(1.5 * (0.4 / g) / (5 ns)) * (5 ns)
      pulse.duration=round(2 * (0.4 / g) / (5 ns)) * (5 ns) ; PULSE ; duration ; -72.25 ; duration ; 0.4 / g
      pulse.duration=2 * (1 / g) + (5 ns) & pulse.step=T / 4 ; PULSE ; duration ; 240 ; duration ; 10 * (2 * (1 / g) + (5 ns))
      pulse.step= & pulse.rate=2.4 GS/s & pulse.duration=30 ns ; PULSE ; duration ; 10 ; duration ; 32.917 ns
      pulse.step= & pulse.rate=0.1 GS/s ; PULSE ; duration ; 10 ; duration ; 30 ns
      """)
  void aDragKeepsFormulasAndWholeSamples(
      String changes, Section section, String key, double pixels, String moved, String text) {
    NumberDrag drag = NumberDrag.of(named(changes), new Place(section, 0, key), "").orElseThrow();
    assertThat(drag.place().key()).isEqualTo(moved);
    assertThat(drag.at(pixels)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n * g", "1 / T", "2 * 10 MHz", "2 * unknown"})
  void aFormulaThatRestsOnNoSingleParameterIsNotDragged(String formula) {
    assertThat(NumberDrag.of(named("drift.strength=" + formula), Place.of(Keys.STRENGTH), ""))
        .isEmpty();
  }

  @Test
  void t1TakesNoFormulaAlong() {
    Formulas before = named("decoherence.t2=n * 10 us");
    ProblemSpec moved = before.spec().with(Keys.T1, "1 us");
    assertThat(NumberDrag.withCoherenceKept(before, moved, Place.of(Keys.T1))).isEqualTo(moved);
  }

  private static Formulas named(String changes) {
    return new Formulas(
        Specs.change(Specs.PAIR, "parameters.g=20 MHz & parameters.n=2 & " + changes));
  }
}
