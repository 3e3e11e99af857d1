package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

class EquationTest {
  private static String formula(ProblemSpec spec) {
    return Equation.plain(Equation.of(new Outline(spec)));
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
            .with(Keys.SITE_COUNT, "2")
            .add(
                Table.of(Section.DRIFT)
                    .with(Keys.OPERATOR, "1j adag1 a2 - 1j a1 adag2")
                    .with(Keys.STRENGTH, "3 rad/us"))
            .add(Table.of(Section.DRIFT).with(Keys.OPERATOR, "X[").with(Keys.STRENGTH, "3"));

    assertThat(formula(spec)).isEqualTo("H = 3 rad/us (i a†_{1}a_{2} − i a_{1}a†_{2}) + ? ?");
  }

  @Test
  void carriersSpinsAndNoiseAreSetAsOnPaper() {
    ProblemSpec spec =
        Specs.change(
            Specs.PAIR,
            "drift.operator=Sz1 |1><1|[2] & drift.envelope=[0, 1] & drift.frequency=2 GHz &"
                + " drift.phase=-90 deg & control.constant=true & control2.operator=Sp1 + Sm1 &"
                + " noise.name=beta1 & noise.scales=y & noise2.name=flux & noise2.operator=N2");

    assertThat(formula(spec))
        .isEqualTo(
            "H = 2π·10 MHz f(t) cos(2π·2 GHz t − 90°) Sz_{1}|1⟩⟨1|_{2} + ∑_{i}u_{x,i} X_{i}"
                + " + (1 + β_{1}(t)) u_{y}(t) (S+_{1} + S−_{1}) + ε Z_{1} + β_{flux}(t) N_{2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "target.state=2l;0.707|20⟩ − 0.707i|21⟩",
        "system.levels=12 & target.basis=[00] & target.becomes=[\"|11,0> + |0,1>\"];|0,0⟩ →"
            + " 0.707|0,1⟩ + 0.707|11,0⟩",
        "target.initial_density=1 + 0.5 Z2 & target.observable=Z2;⟨O⟩ ranges from −1 to 1, and"
            + " starts at 0.5 in a mixture of 6 states",
        "target.state=5;''"
      })
  void aTargetIsSpelledOutWhateverElseIsWrong(String changes, String text) {
    ProblemSpec spec =
        Specs.change(Specs.PAIR, "pulse.step=? & system.levels=[3, 2] & target.gate= & " + changes);

    assertThat(TargetPreview.of(spec).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "target.gate=iswap;1;2;⟨01|U|10⟩ = i",
        "target.gate=y & target.basis=[00, 21];1;0;⟨21|U|00⟩ = i"
      })
  void aGateIsReadOutBetweenItsStates(String changes, int row, int column, String entry) {
    TargetPreview preview =
        TargetPreview.of(Specs.change(Specs.PAIR, "system.levels=3 & " + changes));

    assertThat(preview.gate().orElseThrow().readOut(row, column)).isEqualTo(entry);
  }

  @Test
  void parametersStandUnderTheirNames() {
    ProblemSpec spec =
        Specs.change(
            Specs.PAIR,
            "parameters.g=20 MHz & parameters.f_q=80 MHz & parameters.n=2 & system.sites=n &"
                + " parameters.eta=0 & drift.operator=Z[{n}] - 3 * {eta} (X[1] + {-n} Y[1]) & drift.strength=-2 * g^2 / f_q & control.frequency=-g + f_q &"
                + " control.phase=pi / n");
    assertThat(formula(spec))
        .startsWith(
            "H = −2π·2·g²/f_{q} (Z_{2} − 3 η X_{1} − 3 η (−n) Y_{1}) + ∑_{i}u_{x,i}(t) cos(2π·(−g + f_{q}) t + π/n) X_{i}");
  }
}
