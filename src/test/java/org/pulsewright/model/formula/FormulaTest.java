package org.pulsewright.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.text.InputException;

class FormulaTest {
  private static final Map<String, String> NAMES =
      Map.of("g", "15 MHz", "Δ", "800 MHz", "tau", "4 ns", "phi", "90 deg", "s", "3");

  private static Quantity value(String text) {
    return Formula.parse(text).evaluate(name -> Formula.constant(NAMES.get(name)));
  }

  /** Values are in ns and GHz. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g^2 / Δ | 2.8125e-4 | -1
          -g^2 | -2.25e-4 | -2
          2^3^2 | 512 | 0
          2^-1 | 0.5 | 0
          1 - 2 - 3 | -4 | 0
          12 / 2 / 3 | 2 | 0
          tau / 0.5 ns | 8 | 0
          1 / 50 MHz | 20 | 1
          2 * pi * 1 rad/ns | 1 | -1
          2 ns^2 | 4 | 2
          2 * s + 2 s / 1 ms | 2006 | 0
          1 / 2.5GS/s | 0.4 | 1
          500 MS/s * 1 µs | 500 | 0
          -1,5 MHz | -1.5e-3 | -1
          −2 · 3 % | -0.06 | 0
          cos(2 * pi * 125 MHz * tau) | -1 | 0
          sin(phi) + tan(45°) + 4 * atan(1) / π | 3 | 0
          log(exp(2)) * tanh(log(3)) | 1.6 | 0
          erf(1) | 0.8427007929497149 | 0
          sqrt(g * 60 MHz) | 0.03 | -1
          (g^3)^(1/3) | 0.015 | -1
          abs(-g) * sign(-tau) | -0.015 | -1
          min(tau, 1 / g, 5 ns) + max(1 ns,2 ns) | 6 | 1
          round(2.5) + round(3.5) + ceil(0.1) | 7 | 0
          ceil(2.1 ns / 0.3 ns) | 7 | 0
          phi / 360 deg / tau | 0.0625 | -1
          """)
  void comesTo(String text, double expected, double timePower) {
    assertThat(value(text).value()).isCloseTo(expected, withinPercentage(1e-11));
    assertThat(value(text).timePower()).isEqualTo(timePower);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 * (g + tau) | In "g + tau", "g" is a frequency, but "tau" is a time
          max(0, g) | "0" is a plain number, but "g" is a frequency
          g * sin(2 * tau) | In "sin(2 * tau)", "2 * tau" is a time. The function sin takes a plain
          round(g) | "g" is a frequency
          2^tau | An exponent must be a plain number
          2 * phi / tau | an angle is divided by a time
          g / (s - 3) | "s - 3" is zero
          sqrt(-g) | "-g" is -15 MHz. A negative number has no real root
          log(s - 3) | A logarithm needs a number above zero
          9^9^9 | too large
          1e300 s * 1 | too large
          2 g | a product needs its *, as in "2 * g"
          (1 + s) MHz | a unit follows only a number
          2 * 1 mHz | millihertz
          g**2 | A power is written as in g^2
          g² | A power is written as in g^2
          2 * 1,5 MHz | decimal point
          sine(1) | Did you mean "sin"?
          sin 1 | the parenthesis of sin
          min(1) | two or more values
          exp(1, 2) | one value
          (g | a closing parenthesis at the end
          g + | a number, a name or a parenthesis at the end
          """)
  void isRefused(String text, String words) {
    assertThatThrownBy(() -> value(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void lengthAndDepthAreBounded() {
    assertThat(value("1" + "+1".repeat(999)).value()).isEqualTo(1000);
    assertThat(value("(".repeat(20) + "1" + ")".repeat(20)).value()).isEqualTo(1);
    assertThatThrownBy(() -> value("1" + "+1".repeat(1000)))
        .hasMessageContaining("2000 characters");
    for (String opening : List.of("(", "-", "1^", "sin(")) {
      assertThatThrownBy(() -> value(opening.repeat(21) + "1")).hasMessageContaining("20 deep");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "g^2 / Δ, 281.25 kHz",
    "g^2, (15 MHz)^2",
    "phi / 2, 45 deg",
    "1000 * tau, 4 µs",
    "s / 4, 0.75"
  })
  void isShownInAUnitThatSuitsIt(String text, String shown) {
    assertThat(value(text)).hasToString(shown);
  }
}
