package org.pulsewright.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

class ParametersTest {
  private static final ProblemSpec CHAIN = Examples.spec("hadamard-3");

  @Test
  void theMainNumbersAreFound() {
    assertThat(Parameters.of(CHAIN))
        .extracting(one -> one.label() + " " + one.text())
        .containsExactly(
            "Duration 40 ns",
            "Coupling 30 MHz",
            "σ offsets 2 MHz",
            "T1 30 µs",
            "Limit 60 MHz",
            "Bandwidth 120 MHz");
    assertThat(find(Examples.spec("transmon-cz"), "coupling").text()).isEqualTo("12 MHz");
    assertThat(find(Examples.spec("transmon-x"), "coupling").text()).isEqualTo("-220 MHz");
    assertThat(Parameters.of(CHAIN.with(Keys.DURATION, "4o ns")))
        .extracting(Parameter::id)
        .doesNotContain("duration");
  }

  @Test
  void everySliderOfEveryExampleGivesValidProblemsToItsEnds() {
    for (String id : Examples.ids()) {
      for (Parameter parameter : Parameters.of(Examples.spec(id))) {
        for (double value :
            new double[] {parameter.least(), 0.77 * parameter.value(), parameter.most()}) {
          assertThat(parameter.movedTo(value).faults())
              .as("%s, %s at %s", id, parameter.id(), value)
              .isEmpty();
        }
      }
    }
  }

  @Test
  void numbersStayRoundAndThoseThatBelongTogetherMoveTogether() {
    assertThat(find(CHAIN, "duration").movedTo(51.37).get(Keys.DURATION)).isEqualTo("51.5 ns");

    Place t2 = new Place(Section.DECOHERENCE, 0, "t2");
    ProblemSpec longer = find(CHAIN.with(t2, "60 us"), "t1").movedTo(Unit.US.toInternal(123.4));
    assertThat(longer.table(Section.DECOHERENCE, 0).values().values())
        .containsExactly("123 us", "246 us");

    ProblemSpec softer =
        find(Examples.spec("transmon-x"), "coupling").movedTo(Unit.MHZ.toInternal(301));
    assertThat(softer.get(Keys.STRENGTH)).isEqualTo("-300 MHz");
  }

  @Test
  void theUpperEndOfTheBandwidthMeansNone() {
    Parameter none = find(Examples.spec("transmon-x"), "bandwidth");
    assertThat(none.text()).isEqualTo("none");

    Parameter set = find(none.movedTo(Unit.MHZ.toInternal(300)), "bandwidth");
    assertThat(set.text()).isEqualTo("300 MHz");
    assertThat(set.movedTo(set.most())).isEqualTo(Examples.spec("transmon-x"));
  }

  private static Parameter find(ProblemSpec spec, String id) {
    return Parameters.of(spec).stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
