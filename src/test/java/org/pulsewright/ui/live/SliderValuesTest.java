package org.pulsewright.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.editor.forms.Outline;

class SliderValuesTest {
  private static final ProblemSpec NAMED =
      Specs.change(
          Specs.PAIR,
          "parameters.g=-20 MHz & parameters.chi=g^2 / 80 MHz & parameters.n=2 & parameters.shift=0 kHz &"
              + " parameters.angle=90 deg & parameters.t1=30 us & parameters.t2=50 us & parameters.goal=0.999 &"
              + " system.sites=n & drift.strength=chi + shift & decoherence.t1=t1 & decoherence.t2=t2 &"
              + " control2.limit=abs(g) & target.gate=rx(angle)[1] & optimize.goal=goal &"
              + " pulse.duration=0.5 / abs(g) & pulse.step= & pulse.rate=2.4 GS/s");
  private static final ProblemSpec CHAIN = Examples.spec("hadamard-3");

  @Test
  void theMainNumbersAreFound() {
    assertThat(of(CHAIN))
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
    assertThat(of(CHAIN.with(Keys.DURATION, "4o ns")))
        .extracting(SliderValue::id)
        .doesNotContain("duration");
  }

  @Test
  void aFormulaOfNoOtherNameHasASlider() {
    ProblemSpec spec = Specs.change(NAMED, "parameters.angle=pi / 2 & parameters.t1=2 * 15 us");
    SliderValue angle = find(spec, "parameter-angle");
    assertThat(angle.movedTo(angle.range().at(0.625)).parameters())
        .containsEntry("angle", "0.25 * pi");
    assertThat(find(angle.movedTo(-0.25), "parameter-angle").text()).isEqualTo("-0.25 * pi");
    assertThat(find(spec, "parameter-t1").text()).isEqualTo("30 µs");
  }

  @Test
  void everySliderOfEveryExampleGivesValidProblemsToItsEnds() {
    for (String id : Examples.ids()) {
      for (SliderValue parameter : of(Examples.spec(id))) {
        for (double value :
            new double[] {
              parameter.range().at(0), parameter.range().at(0.38), parameter.range().at(1)
            }) {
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
    SliderValue none = find(Examples.spec("transmon-x"), "bandwidth");
    assertThat(none.text()).isEqualTo("none");

    SliderValue set = find(none.movedTo(Unit.MHZ.toInternal(300)), "bandwidth");
    assertThat(set.text()).isEqualTo("300 MHz");
    assertThat(set.movedTo(set.range().at(1))).isEqualTo(Examples.spec("transmon-x"));
  }

  private static SliderValue find(ProblemSpec spec, String id) {
    return of(spec).stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
  }

  private static List<SliderValue> of(ProblemSpec spec) {
    return SliderValues.of(new Outline(spec));
  }

  @Test
  void parametersTakeThePlaceOfTheSlidersThatTheyCover() {
    assertThat(of(NAMED))
        .extracting(one -> one.label() + " " + one.text())
        .containsExactly(
            "Duration 25 ns",
            "g -20 MHz",
            "n 2",
            "shift 0 kHz",
            "angle 90 deg",
            "t1 30 µs",
            "t2 50 µs",
            "goal 0.999",
            "σ eps 1 MHz",
            "Limit 50 MHz",
            "Bandwidth none");
  }

  @Test
  void noSliderSpoilsAFormulaOrTheProblem() {
    Formulas before = new Formulas(NAMED);
    for (SliderValue value : of(NAMED)) {
      for (double position : new double[] {0.2, 0.8, 1}) {
        ProblemSpec moved = value.movedTo(value.range().at(position));
        assertThat(moved.faults()).as("%s at %s", value.id(), position).isEmpty();
        for (String name : NAMED.parameters().keySet()) {
          assertThat(new Formulas(moved).uses(name)).isEqualTo(before.uses(name));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "g, -6.7 MHz, -60 MHz",
    "n, 1, 5",
    "shift, -10 kHz, 10 kHz",
    "angle, -180 deg, 180 deg",
    "goal, 0.997, 0.9999"
  })
  void aSliderSuitsItsParameter(String name, String left, String right) {
    SliderValue value = find(NAMED, "parameter-" + name);
    assertThat(value.movedTo(value.range().at(0)).parameters()).containsEntry(name, left);
    assertThat(value.movedTo(value.range().at(1)).parameters()).containsEntry(name, right);
  }

  @ParameterizedTest
  @CsvSource({
    "pulse.duration=20 ns, duration",
    "parameters.length=20 ns & pulse.duration=length, parameter-length"
  })
  void withARateTheDurationMovesInWholeSamples(String duration, String id) {
    ProblemSpec spec = Specs.change(NAMED, duration);
    assertThat(of(spec).get(0).id()).isEqualTo(id);
    ProblemSpec moved = find(spec, id).movedTo(33);
    assertThat(moved.evaluated().get(Keys.DURATION)).isEqualTo("32.917 ns");
    assertThat(find(moved, id).text()).isEqualTo("32.9167 ns");
  }
}
