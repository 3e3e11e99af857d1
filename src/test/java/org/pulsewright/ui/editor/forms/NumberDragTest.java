package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    assertThat(NumberDrag.of(Specs.PAIR.with(place, start), place, "").orElseThrow().at(pixels))
        .isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource({"duration", "step"})
  void theStepAlwaysDividesTheDuration(String key) {
    ProblemSpec spec = Specs.change(Specs.PAIR, "pulse.duration=0.037 us & pulse.step=0.1 ns");
    Place place = new Place(Section.PULSE, 0, key);
    NumberDrag drag = NumberDrag.of(spec, place, "").orElseThrow();

    for (int pixels = -400; pixels < 800; pixels += 13) {
      assertThat(spec.with(place, drag.at(pixels)).faults()).as(drag.at(pixels)).isEmpty();
    }
  }

  @Test
  void onlyNumbersAreDragged() {
    assertThat(NumberDrag.of(Specs.PAIR, new Place(Section.UNCERTAINTY, 0, Keys.OPERATOR), ""))
        .isEmpty();
    assertThat(NumberDrag.of(Specs.PAIR, Place.of(Keys.BANDWIDTH), "")).isEmpty();
  }
}
