package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;

class FormulaTest {
  private static String formula(ProblemSpec spec) {
    return Formula.plain(Formula.of(new Outline(spec)));
  }

  @Test
  void repeatedTermsAreSums() {
    assertThat(formula(Examples.spec("hadamard-6")))
        .isEqualTo(
            "H = 2π·30 MHz ∑_{i}(X_{i}X_{i+1} + Y_{i}Y_{i+1})"
                + " + ∑_{i}u_{x,i}(t) X_{i} + ∑_{i}u_{y,i}(t) Y_{i} + ε_{1} X_{1} + ε_{2} X_{6}");
  }

  @Test
  void anAmplitudeErrorMultipliesItsControls() {
    assertThat(formula(Examples.spec("transmon-x")))
        .startsWith(
            "H = −2π·220 MHz ½ a†_{1}a†_{1}a_{1}a_{1} + (1 + ε_{amplitude}) u_{x}(t) ½ X_{1}")
        .endsWith("+ ε_{detuning} N_{1}");
  }

  @Test
  void angularStrengthsHaveNoTwoPiAndUnreadableTermsAreMarked() {
    ProblemSpec spec =
        ProblemSpec.EMPTY
            .with(Section.SYSTEM, "sites", "2")
            .add(
                Table.of(
                    Section.DRIFT, "operator", "1j adag1 a2 - 1j a1 adag2", "strength", "3 rad/us"))
            .add(Table.of(Section.DRIFT, "operator", "X[", "strength", "3"));

    assertThat(formula(spec)).isEqualTo("H = 3 rad/us (i a†_{1}a_{2} − i a_{1}a†_{2}) + ? ?");
  }

  @Test
  void aStateIsWrittenInItsBasis() {
    TargetPreview state =
        TargetPreview.of(List.of(3, 2), Table.of(Section.TARGET, "state", "2l")).orElseThrow();

    assertThat(state.written()).isEqualTo("0.707|20⟩ − 0.707i|21⟩");
  }

  @Test
  void aGateIsReadOutBetweenItsStates() {
    TargetPreview gate =
        TargetPreview.of(List.of(3, 3), Table.of(Section.TARGET, "gate", "iswap")).orElseThrow();

    assertThat(gate.readOut(1, 2)).isEqualTo("⟨01|U|10⟩ = i");
  }
}
