package org.pulsewright.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;

class RunNamesTest {
  private static final ProblemSpec NAMED =
      Specs.change(Specs.PAIR, "parameters.g=10000 kHz & drift.strength=g");

  @Test
  void aParameterStandsForWhatFollowsFromIt() {
    ProblemSpec derived = Specs.change(NAMED, "control.limit=5 * g & control2.limit=5 * g");
    assertThat(name(Specs.change(derived, "parameters.g=12 MHz"), derived))
        .isEqualTo("Order 1, g 12 MHz");
  }

  @Test
  void givingANumberANameIsNoDifference() {
    assertThat(name(NAMED, Specs.PAIR)).isEqualTo("Order 1");
    assertThat(name(Specs.change(NAMED, "parameters.g=12 MHz"), Specs.PAIR))
        .isEqualTo("Order 1, g 12 MHz");
  }

  private static String name(ProblemSpec spec, ProblemSpec first) {
    return RunNames.of(spec, spec.resolve(), Optional.of(first));
  }
}
