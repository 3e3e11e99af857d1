package org.pulsewright.design.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.search.Designer;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;

class ConstantControlTest {
  private static final String QUBIT =
      """
      format = 1
      [system]
      sites = 1
      [[drift]]
      operator = "0.5 Z[1]"
      strength = "7 MHz"
      [[control]]
      name = "detuning"
      operator = "0.5 Z[1]"
      limit = "20 MHz"
      constant = true
      [[control]]
      name = "x"
      operator = "0.5 X[1]"
      min = "10 MHz"
      max = "10 MHz"
      [target]
      initial = "0"
      state = "1"
      [pulse]
      duration = "60 ns"
      slices = 30
      ramp = "10 ns"
      bandwidth = "100 MHz"
      """;

  private static Problem resolved(String text) {
    return ProblemFile.parse(text, "test").resolve();
  }

  private final Problem problem = resolved(QUBIT);

  @Test
  void theSearchFindsTheResonance() {
    Pulse pulse =
        Designer.run(problem, InitialGuess.RANDOM, ExecutionContext.on(1), snapshot -> {})
            .best()
            .pulse();
    assertThat(pulse.waveform(0)).containsOnly(pulse.at(0, 0));
    assertThat(Unit.MHZ.fromInternal(pulse.at(0, 0))).isCloseTo(-7, within(1e-3));
    assertThat(PulseLimits.broken(problem, pulse)).isEmpty();
  }

  @Test
  void aVaryingWaveformIsNamedAndReplacedByItsMean() {
    double[] spike = new double[30];
    spike[0] = Unit.MHZ.toInternal(15);
    Pulse given = Pulse.zero(problem).withWaveform(0, spike);
    assertThat(PulseLimits.broken(problem, given))
        .contains("detuning is a constant control, but varies from 0 MHz to 15 MHz.");
    assertThat(PulseParameterization.playable(problem, given).waveform(0))
        .containsOnly(new double[] {Unit.MHZ.toInternal(0.5)}, within(1e-15));
  }

  @Test
  void handEditsMoveTheWholeControlAndIgnoreTheRamp() {
    PulseEdits edits = new PulseEdits(problem);
    Pulse drawn = edits.draw(Pulse.zero(problem), 0, 3, 0.01, 6, 0.02);
    assertThat(drawn.waveform(0)).containsOnly(0.02);
    assertThat(edits.shift(drawn, new PulseEdits.Span(0, 0, 0), 1).waveform(0))
        .containsOnly(Unit.MHZ.toInternal(20));
  }

  @Test
  void aPairOfAConstantAndAVaryingControlIsRefused() {
    Problem mixed =
        resolved(
            QUBIT.replace("min = \"10", "min = \"0")
                + "[[pair]]\ncontrols = [\"detuning\", \"x\"]\nlimit = \"15 MHz\"\n");
    assertThatThrownBy(() -> PulseParameterization.of(mixed, InitialGuess.RANDOM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only detuning is constant");
  }
}
