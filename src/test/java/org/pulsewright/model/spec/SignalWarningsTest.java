package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.SignalProblems;

class SignalWarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    pulse.settle= | [[line]] 1: This line has not rung down when the target is judged: 61 % | settle to about 7.8 ns.
    line.response=(1 + sign(t - 50 ns)) / 2 | [[line]] 1: This line delivers nothing | 31 ns
    parameters.top=9 MHz & control.limit=top & uncertainty.name=e & uncertainty.parameter=top & uncertainty.sigma=1 MHz | [[uncertainty]] 1, parameter | no effect
    parameters.top=9 MHz & noise.name=e & noise.parameter=top & noise.sigma=1 MHz & noise.correlation_time=1 us | [[noise]] 1, parameter | no effect
    """)
  void warnsOf(String changes, String start, String words) {
    assertThat(Specs.change(SignalProblems.ONE_POLE, changes).warnings())
        .singleElement()
        .asString()
        .startsWith(start)
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pulse.settle=6 ns",
        "pulse.settle= & parameters.tau=0.1 ns",
        "line.response=(1 - exp(-t / tau)) * (1 - 0.05 * exp(-t / 30 ns))",
        "line.response=exp(-t / 10 us) & pulse.settle=",
        "line.response=1 - & pulse.settle=",
        "parameters.half=1 ns & parameters.tau=2 * half & uncertainty.name=e & uncertainty.parameter=half & uncertainty.sigma=0.1 ns"
      })
  void isQuietOn(String changes) {
    assertThat(Specs.change(SignalProblems.ONE_POLE, changes).warnings()).isEmpty();
  }
}
