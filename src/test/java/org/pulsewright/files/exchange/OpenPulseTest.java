package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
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
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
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
        "cal { play(f, [1, 1/2.0]); play(f, {sqrt(-1), -2.0**-2}); }|20 10 0 -5|0 0 20 0",
        "cal { delay[5ns] f; play(f, w); delay[1dt] f; }|0 20 0 0|0 0 10 0",
        "cal { play(f, w); shift_phase(f, pi/2); play(f, w); }|20 0 0 -10|0 10 20 0",
        "cal { f.phase -= π; play(f, w); set_phase(f, 0); play(f, w); }|-20 0 20 0|0 -10 0 10",
        "cal { frame g = newframe(d, x, tau/4); play(g, w); play(g, scale(w, 0.5)); }|0 -10 0 -5|20"
            + " 0 10 0",
        "cal { play(f, phase_shift(w, pi)); play(f, sum(w, mix(w, w))); }|-20 0 40 -5|0 -10 0 10",
        "cal { extern frame g; delay[2dt] g; barrier f, g; play(f, w); }|0 0 20 0|0 0 0 10",
        "defcal x $0 { play(f, w); delay[0.01us] f; }|20 0 0 0|0 10 0 0",
        "defcal x $0 { play(f, w); } defcal y $0 { play(f, [9]); } delay[2dt] $0; x $0;|0 0 20 0|0"
            + " 0 0 10",
        "defcal x $0 { play(f, w); } defcal rz(angle[20] a) q { shift_phase(f, -a); } x $0;"
            + " rz(pi/2) $0; x $0;|20 0 0 10|0 10 -20 0",
        // At 5.05 GHz a frame accrues a quarter turn in each sample, beyond its whole turns.
        "cal { frame g = newframe(d, 5.05e9, 0); play(g, [1]); set_phase(g, 0); play(g, [1, 1]);"
            + " g.phase = 0; play(g, [1]); }|20 0 0 0|0 -20 -20 20",
        "defcal x $0 { frame g = newframe(d, 5.05e9, 0); play(g, [1]); } x $0; x $0; x $0; x $0;|20"
            + " 0 -20 0|0 -20 0 20",
        "cal { play(f, w); frame g = newframe(d, 5e9, pi); barrier f, g; play(g, w); }|20 0 -20 0|0"
            + " 10 0 -10",
        "cal { extern frame g; delay[3dt] g; delay[1dt] f, g; play(f, w); }|0 20 0 0|0 0 10 0",
        "defcal x $0 { play(f, w); } delay[1dt] $1; delay[1dt] $0, $1; x $0;|0 0 20 0|0 0 0 10",
        "defcal x $0 { play(f, w); } delay[2dt] $1; barrier; x $0;|0 0 20 0|0 0 0 10",
        "defcal x $0 { play(undeclared, w); } delay[2dt] $0; x $0;|0 0 20 0|0 0 0 10",
        "defcal x $0 { waveform w = [1]; play(f, w); } x $0; x $0; cal { play(f, w); }|20 20 20 0|0"
            + " 0 0 10",
        "defcal x a, b { play(f, [1]); } defcal x $0, b { play(f, w); } x $0, $1; x $1, $0; x $2,"
            + " $0;|20 0 20 20|0 10 0 0",
        "duration tau = 10ns; const int n = 6 / 3; cal { delay[tau / n] f; play(f, scale([1, 1, 1],"
            + " tau / 4dt)); }|0 10 10 10|0 0 0 0",
        "defcal x(angle a) $0 { shift_phase(f, a / 2); play(f, w); } x(-pi) $0; x(4 * pi) $0;|0 -10"
            + " 0 -10|20 0 20 0",
        "angle[2] a = 1.4; cal { shift_phase(f, a); play(f, w); shift_phase(f, 3 * a / 2); play(f,"
            + " w); }|0 -10 -20 0|20 0 0 -10",
        "complex[float[64]] c = 1im; cal { extern drag(float[64] a) -> waveform; play(f, [c, c * c,"
            + " 0, 0]); }|0 -20 0 0|20 0 0 0"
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
        "cal { shift_frequency(f, 1e6); play(f, w); }|line 4: \"shift_frequency\" cannot be"
            + " followed",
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
        "cal { play(f, [1.0/0]); }|no finite number",
        "float a = 1.0; defcal x $0 { play(f, scale(w, a)); a = a / 2.0; }|assignment to \"a\"",
        "float a = 1.0; a *= 2;|assignment to \"a\"",
        "const int n = 3; cal { shift_phase(f, (n / 2) * pi); }|integer division",
        "defcal x(int n) $0 { play(f, scale(w, n)); } x(0.5) $0;|0.5, does not fit the type int",
        "uint[2] n = 5; cal { play(f, scale(w, n)); }|5, does not fit the type uint[2]",
        "uint n = 1; cal { play(f, scale(w, n - 2)); }|-1, does not fit the type uint",
        "angle a = pi; cal { shift_phase(f, a * 0.5); }|angle * float",
        "cal { shift_phase(f, 1e6 * 10ns); }|this is a duration",
        "float t = 10ns; cal { shift_phase(f, t); }|duration cannot be read as float",
        "cal { delay[2] f; }|duration with a unit",
        "cal { play(f, sum(w, 1)); }|Expected a waveform",
        "cal { waveform trace = acquire(f, 2dt); play(f, w); }|\"acquire\" acts on a frame",
        "cal { extern frame g; play(g, w); set_phase(g, 0); }|depends on the frame's frequency",
        "defcal x $0 { frame g = newframe(d, nu, 0); play(g, w); } x $0; x $0;|depends on the"
            + " frame's frequency",
        "defcal x(float nu) $0 { frame g = newframe(d, nu, 0); play(g, w); } x(5e9) $0; x(4.7e9)"
            + " $0;|one frequency to a port",
        "cal { port e = d; frame g = newframe(e, 5e9, 0); play(f, w); play(g, w); }|another frame"
            + " plays there",
        "defcal x q { frame g = newframe(drive(q), 5e9, 0); play(g, w); }|Name the port itself",
        "defcal x $0 { frame f = newframe(d, 5e9, 0); play(f, w); }|\"f\" is declared twice",
        "defcal x $0 { delay[2dt] $0; play(f, w); }|\"$0\" is no frame",
        "defcal x $0 { barrier; play(f, w); }|must name its frames",
        "qubit[2] r; defcal x q { play(f, w); } x r;|needs physical qubits",
        "defcal x(float a) q { play(f, w); } defcal x(pi) q { } x(pi) $0;|no fixed arguments",
        "defcal x $0 { play(f, w); } defcal z $0 { } z $0;|play nothing",
        "cal { extern port e play(f, w); }|Expected \";\"",
        "defcalgrammar \"other\";|Only the grammar",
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

  @Test
  void framesOfOneNameOnTwoPortsAreTwoChannels() {
    String program =
        """
        include "device.inc";
        defcal x $0 { frame g = newframe(d0, 5e9, 0); play(g, w); }
        defcal x $1 { frame g = newframe(d1, 6e9, 0); play(g, scale(w, 0.5)); }
        x $0; x $1; x $0;
        """;
    Pulse pulse = read(file("two", HEAD + program), Specs.PAIR.resolve(), SCALE);
    assertWaveform(pulse, 0, 10, 0, 10, 0);
    assertWaveform(pulse, 1, 5, 0, 0, 0);
    assertThat(notes).contains("different frequencies", "\"device.inc\" is not read");
  }

  @Test
  void noWrittenSampleHasAModulusAboveOne() {
    Problem problem = Specs.change(Imports.QUBIT, "pulse.step=0.02 ns").resolve();
    double[] angles = new Random(1).doubles(problem.grid().slices(), 0, 2 * Math.PI).toArray();
    Pulse pulse =
        Pulse.zero(problem)
            .withWaveform(0, Arrays.stream(angles).map(angle -> 0.1 * Math.cos(angle)).toArray())
            .withWaveform(1, Arrays.stream(angles).map(angle -> 0.1 * Math.sin(angle)).toArray());
    SampleScale justBelow =
        new SampleScale(OptionalDouble.of(0.1 - 1e-14), SampleScale.Imaginary.PLUS_Y);
    for (SampleScale scale : List.of(SampleScale.DEFAULT, justBelow)) {
      String text =
          PulseExport.of(PulseFormat.OPENPULSE, problem, pulse, scale, ExecutionContext.on(1))
              .text();
      assertThat(
              Pattern.compile("(\\S+) [-+] (\\S+)im")
                  .matcher(text)
                  .results()
                  .map(
                      parts ->
                          new BigDecimal(parts.group(1))
                              .pow(2)
                              .add(new BigDecimal(parts.group(2)).pow(2))))
          .hasSize(2 * angles.length)
          .allMatch(squared -> squared.compareTo(BigDecimal.ONE) <= 0);
    }
  }

  /** The gate is played twice. Only the right shift between the two makes that its square. */
  @ParameterizedTest
  @EnumSource(SampleScale.Imaginary.class)
  void theShiftsAfterAGateUndoItsFreePhases(SampleScale.Imaginary imaginary) {
    ProblemSpec spec = Specs.change(Imports.QUBIT, "target.gate=sx").with(Keys.FREE_PHASES, "z");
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
