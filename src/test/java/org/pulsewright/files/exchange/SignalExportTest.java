package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;

/** Exchange for problems with lines, plain controls, idle values and a settling time. */
class SignalExportTest extends ImportTestBase {
  private static final Path FOLDER = Path.of("src/test/resources/reference/signals");
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);
  private static final String FLUX =
      """
      [system]
      sites = 1
      [[control]]
      name = "flux"
      unit = "Φ₀"
      limit = 0.3
      idle = 0.1
      [[drift]]
      operator = "X[1]"
      strength = "%s"
      [target]
      gate = "x"
      [pulse]
      duration = "20 ns"
      slices = 4
      """;

  private static Problem problem(String name) {
    return ProblemFile.load(FOLDER.resolve(name + ".toml"));
  }

  private static Pulse pulse(String name) {
    return PulseFile.read(FOLDER.resolve(name + ".csv"), problem(name));
  }

  private static Problem flux(String strength) {
    return ProblemFile.parse(FLUX.formatted(strength), "flux.toml").resolve();
  }

  @Test
  void qutipFollowsLinesAndFormulas() throws Exception {
    Map<String, Double> expected = new LinkedHashMap<>();
    Json reference = Json.read(FOLDER.resolve("expected.json"));
    for (String name : List.of("parameters", "nonlinear", "line", "measured", "iq")) {
      Imports.export(PulseFormat.QUTIP_SCRIPT, problem(name), pulse(name))
          .save(folder.resolve(name));
      expected.put(name, reference.get(name).get("fidelity").number());
    }
    Problem functions =
        flux(
            "9 MHz * (1 - (flux - atan(flux)) / (2 / (1 + flux)) + (-flux)^2 - -flux^2 + 2^-flux^2 + erf(flux) * sign(flux)"
                + " + min(flux, 0.1) * max(abs(flux), 0.2) + round(7 * flux) / ceil(5 + 7 * flux) + log(2 + tan(flux)))");
    Pulse pulse = new Pulse(functions.grid(), new double[] {0.25, -0.15, 0.05, 0.3});
    Imports.export(PulseFormat.QUTIP_SCRIPT, functions, pulse).save(folder.resolve("functions"));
    expected.put("functions", Evaluation.fidelity(functions, pulse, ONE_THREAD));

    List<String> printed =
        Python.run(
            folder,
            "import runpy\nfor name in '%s'.split(): print(runpy.run_path(name)['fidelity']())"
                .formatted(String.join(" ", expected.keySet())));
    assertThat(printed.stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(expected.values().stream().mapToDouble(x -> x).toArray(), within(1e-7));
  }

  @ParameterizedTest
  @MethodSource("org.pulsewright.files.exchange.ExportRoundTripTest#dataFormats")
  void aPlainControlComesBackOrIsRefusedByName(PulseFormat format) {
    Problem problem = problem("measured");
    if (!Set.of(PulseFormat.CSV, PulseFormat.QUTIP, PulseFormat.NPZ, PulseFormat.OPENPULSE)
        .contains(format)) {
      assertThatThrownBy(() -> Imports.export(format, problem, pulse("measured")))
          .hasMessageContaining("flux (Phi0)");
      return;
    }
    PulseExport export = Imports.export(format, problem, pulse("measured"));
    Path file = export.save(folder.resolve("pulse." + format.extension())).get(0);
    assertThat(read(file, problem, "time-unit=ns & amplitude-unit=rad/ns").toArray())
        .containsExactly(pulse("measured").toArray(), within(1e-12));
    assertThat(export.notes())
        .anyMatch(note -> note.contains("as it is sent, before the line of flux"));
    String said = "" + export.notes() + export.warnings();
    assertThat(said)
        .contains(format == PulseFormat.NPZ ? "array idle" : "flux = 0.031 Phi0", "settl")
        .doesNotContain("The drift depends");
  }

  @Test
  void aTableOfAPlainControlIsNeverScaled() {
    Problem problem = flux("flux * 1 GHz");
    Path table = file("table", "flux (Φ₀)\n0.1\n0.2\n0.3\n0.25\n");
    assertThat(read(table, problem, "from=table & duration=10 ns & fit=stretch").toArray())
        .containsExactly(0.1, 0.2, 0.3, 0.25);
    Pulse mixed =
        read(
            file("mixed", "x1 (MHz),flux (Phi0)\n10,0.2\n"),
            problem("measured"),
            "from=table & duration=12 ns");
    assertThat(mixed.at(0, 3)).isCloseTo(Unit.MHZ.toInternal(10), within(1e-15));
    assertThat(mixed.at(4, 3)).isEqualTo(0.2);
    assertThatThrownBy(
            () -> read(file("scaled", "flux (MHz)\n0.1\n"), problem, "from=table & duration=20 ns"))
        .hasMessageContaining("flux (Φ₀) is a plain number");
    assertThatThrownBy(
            () ->
                read(
                    file("shape", "##XYPOINTS= (XY..XY)\n100, 0\n"),
                    problem,
                    "duration=20 ns & peak=1 MHz"))
        .hasMessageContaining("flux (Φ₀) is a plain number");
  }

  @Test
  void whatAFileOrARateLeavesOpenIsIdle() {
    Pulse drive =
        read(
            file("shape", "##XYPOINTS= (XY..XY)\n100, 0\n"),
            problem("measured"),
            "duration=12 ns & peak=1 MHz & controls=x1");
    assertThat(drive.waveform(4)).containsOnly(0.031);
    Problem problem = flux("flux * 1 GHz");
    assertThat(
            Resampling.to(16, problem, new Pulse(problem.grid(), new double[] {0.3, 0.3, 0.3, 0.3}))
                .toArray())
        .containsExactly(new double[] {0.3, 0.15}, within(1e-12));
  }

  @Test
  void aPhaseOfSeveralRadiansIsNoSample() {
    assertThatThrownBy(
            () -> Imports.export(PulseFormat.OPENPULSE, problem("nonlinear"), pulse("nonlinear")))
        .hasMessageContaining("phi (rad)");
  }

  /**
   * An idle qubit that is detuned by 10 MHz through a formula, for 20 ns and then 7 ns, which are
   * two samples.
   */
  @Test
  void openPulseWaitsWholeSamplesAndShiftsByThePhaseAtTheirEnd() {
    String text =
        FLUX.formatted("flux * 100 MHz")
                .replace("X[1]", "N[1]")
                .replace("gate = \"x\"", "gate = \"z\"\nfree_phases = \"z\"")
            + "settle = \"7 ns\"\n";
    Problem problem = ProblemFile.parse(text, "flux.toml").resolve();
    PulseExport export =
        Imports.export(
            PulseFormat.OPENPULSE,
            problem,
            new Pulse(problem.grid(), new double[] {0.1, 0.1, 0.1, 0.1}));
    assertThat(export.text())
        .containsSubsequence("play(frame1", "delay[2dt] frame1;", "shift_phase");
    assertThat(
            Math.IEEEremainder(
                export.phases().get(0) - Math.PI + 2 * Math.PI * 0.01 * 30, 2 * Math.PI))
        .isCloseTo(0, within(1e-6));
  }
}
