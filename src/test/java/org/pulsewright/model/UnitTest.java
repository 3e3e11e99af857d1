package org.pulsewright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

class UnitTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "30 MHz",
        "30MHz",
        "+30 mhz",
        "0.03 GHz",
        "3e7 Hz",
        "30,0 MHZ",
        "30\u00a0MHz",
        "30000 kHz"
      })
  void hertzAreCyclic(String text) {
    assertThat(Kind.FREQUENCY.parse(text)).isCloseTo(2 * Math.PI * 0.03, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 us", "2 µs", "2 μs", "2 US", "2000 ns", "0.002ms", "2e-6 s", "2e6 ps"})
  void timesComeOutInNanoseconds(String text) {
    assertThat(Kind.TIME.parse(text)).isCloseTo(2000, within(1e-9));
  }

  @Test
  void radiansEnterAsTheyStandAndMinusMayBeTypographic() {
    assertThat(Kind.FREQUENCY.parse("−3 rad/us")).isEqualTo(-0.003);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30 mHz|millihertz",
        "30|needs a unit",
        "30 ns|measures a time",
        "NaN MHz|Expected a frequency",
        "1e999 MHz|finite",
        "1,500 MHz|ambiguous",
        "1 000 MHz|Expected a frequency",
        "30 MHx|not a unit"
      })
  void whatCouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> Kind.FREQUENCY.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void displayUnitsSuitTheProblem() {
    assertThat(DisplayUnits.of(Specs.PAIR.resolve()))
        .isEqualTo(new DisplayUnits(Unit.NS, Unit.MHZ));
    Problem nmr =
        Specs.with(
            "pulse.duration=0.2 ms & pulse.step=1 us & control1.limit=10 kHz & control2.limit=1e4 Hz");
    assertThat(DisplayUnits.of(nmr)).isEqualTo(new DisplayUnits(Unit.US, Unit.KHZ));
    assertThat(Kind.FREQUENCY.format(Kind.FREQUENCY.parse("1000 kHz"))).isEqualTo("1 MHz");
  }

  @Test
  void numbersArePrintedPlainly() {
    assertThat(
            List.of(
                Numbers.exact(100),
                Numbers.exact(-0.0),
                Numbers.exact(1.25e-7),
                Numbers.rounded(0.123456, 3),
                Numbers.fixed(-0.001, 2)))
        .containsExactly("100", "0", "1.25e-7", "0.123", "0.00");
  }
}
