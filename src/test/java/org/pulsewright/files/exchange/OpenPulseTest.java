package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

class OpenPulseTest extends ImportTestBase {
  private static final String SCALE = "rate=5 ns & peak=20 MHz";
  private static final String HEAD =
      """
      OPENQASM 3.0;
      defcalgrammar "openpulse";
      cal { extern port d; frame f = newframe(d, 5e9, 0); waveform w = {1, 0.5im}; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cal { play(f, w); play(w, f); }|20 0 20 0|0 10 0 10",
        "cal { play(f, [1, 1/2]); play(f, {sqrt(-1), -2**-2}); }|20 10 0 -5|0 0 20 0",
        "cal { delay[5ns] f; play(f, w); delay[1dt] f; }|0 20 0 0|0 0 10 0",
        "cal { play(f, w); shift_phase(f, pi/2); play(f, w); }|20 0 0 -10|0 10 20 0",
        "cal { f.phase -= π; play(f, w); set_phase(f, 0); play(f, w); }|-20 0 20 0|0 -10 0 10",
        "cal { frame g = newframe(d, x, tau/4); play(g, w); play(g, scale(w, 0.5)); }|0 -10 0 -5|20 0 10 0",
        "cal { play(f, phase_shift(w, pi)); play(f, sum(w, mix(w, w))); }|-20 0 40 -5|0 -10 0 10",
        "cal { extern frame g; delay[2dt] g; barrier f, g; play(f, w); }|0 0 20 0|0 0 0 10",
        "defcal x $0 { play(f, w); delay[0.01us] f; }|20 0 0 0|0 10 0 0",
        "defcal x $0 { play(f, w); } defcal y $0 { play(f, [9]); } delay[2dt] $0; x $0;|0 0 20 0|0 0 0 10",
        "defcal x $0 { play(f, w); } defcal rz(angle[20] a) q { shift_phase(f, -a); } x $0; rz(pi/2) $0; x $0;|20 0 0 10|0 10 -20 0"
      })
  void programsAreFollowed(String program, String x, String y) {
    Pulse pulse = read(HEAD + program, SCALE);
    assertWaveform(pulse, 0, Stream.of(x.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertWaveform(pulse, 1, Stream.of(y.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cal { shift_frequency(f, 1e6); play(f, w); }|line 4: \"shift_frequency\" cannot be followed",
        "cal { f.frequency += 1e6; play(f, w); }|f.frequency",
        "cal { for int i in [0:3] { play(f, w); } }|\"for\"",
        "cal { play(f, w); bit b = capture(f); }|\"capture\"",
        "cal { play(f, w); } h $0;|\"h\"",
        "cal { play(f, drag(1, 4dt, 1dt, 2)); }|\"drag\"",
        "input angle a; cal { shift_phase(f, a); play(f, w); }|no value for \"a\"",
        "cal { delay[7ns] f; play(f, w); }|whole number of samples",
        "cal { delay[1s] f; play(f, w); }|lasts more than",
        "cal { frame g = newframe(d, 6e9, 0); play(f, w); play(g, w); }|both play on the port d",
        "defcal x $0 { play(f, w); } defcal y $0 { play(f, w); }|calls none",
        "defcal x $0 { play(f, w); } x $1;|exactly one defcal",
        "cal { play(f, [1/0]); }|no finite number",
        "cal { play(f, w);|ends in the middle"
      })
  void whatIsNotFollowedIsRefusedByName(String program, String cause) {
    assertThatThrownBy(() -> read(HEAD + program, SCALE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void eitherSignIsStatedInTheFileAndComesBack() {
    Pulse pulse = Pulse.zero(QUBIT).withWaveform(1, new double[] {0.1, 0, 0, 0});
    String minus = export(QUBIT, pulse, SampleScale.Imaginary.MINUS_Y);
    assertThat(minus).contains("(Re s X - Im s Y)", "waveform wave1 = {\n    0 - 1im,");
    assertThat(export(QUBIT, pulse, SampleScale.Imaginary.PLUS_Y))
        .contains("(Re s X + Im s Y)", "waveform wave1 = {\n    0 + 1im,");
    assertThat(read(minus, "").toArray()).containsExactly(pulse.toArray(), within(1e-14));

    String unstated = HEAD + "cal { play(f, w); play(f, w); }";
    read(unstated, SCALE);
    assertThat(notes).contains("--imaginary minus-y");
    assertWaveform(read(unstated, SCALE + " & imaginary=minus-y"), 1, 0, -10, 0, -10);
  }

  /** The gate is played twice. Only the right shift between the two makes that its square. */
  @ParameterizedTest
  @EnumSource(SampleScale.Imaginary.class)
  void theShiftsAfterAGateUndoItsFreePhases(SampleScale.Imaginary imaginary) {
    ProblemSpec spec =
        Specs.change(Imports.QUBIT, "target.gate=sx").with(Section.TARGET, "free_phases", "z");
    double quarterTurn = Math.PI / 2 / 5;
    Pulse pulse =
        Pulse.zero(QUBIT)
            .withWaveform(0, new double[] {quarterTurn, 0, 0, 0})
            .withWaveform(2, new double[] {0, 0.05, 0.05, 0.05});
    String twice = export(spec.resolve().closed(), pulse, imaginary) + "designed_pulse $0;\n";

    Problem flip = Specs.change(spec, "target.gate=x & pulse.duration=40 ns").resolve().closed();
    Pulse both = read(file("twice", twice), flip, "");
    assertThat(Evaluation.fidelity(flip, both, ExecutionContext.on(1))).isCloseTo(1, within(1e-9));
    assertThat(notes).contains("ends with a phase shift of frame1");
  }

  private static String export(Problem problem, Pulse pulse, SampleScale.Imaginary imaginary) {
    SampleScale scale = new SampleScale(OptionalDouble.empty(), imaginary);
    return PulseExport.of(PulseFormat.OPENPULSE, problem, pulse, scale, ExecutionContext.on(1))
        .text();
  }
}
