package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;

/** Exports of problems with carriers, loss, general targets and free phases. */
class ModelExportTest extends ImportTestBase {
  private static final Path MODELS = Path.of("src/test/resources/reference/models");
  private static final Json EXPECTED = Json.read(MODELS.resolve("expected.json"));

  private static Problem model(String name) {
    return ProblemFile.load(MODELS.resolve(name + ".toml"));
  }

  private static Pulse pulse(String name) {
    return PulseFile.read(MODELS.resolve(name + ".csv"), model(name));
  }

  @Test
  void qutipRunsEachScriptToTheReferenceValue() throws Exception {
    Map<String, Double> expected = new LinkedHashMap<>();
    for (String name : EXPECTED.keys()) {
      Imports.export(PulseFormat.QUTIP_SCRIPT, model(name), pulse(name)).save(folder.resolve(name));
      expected.put(name, EXPECTED.get(name).get("fidelity").number());
    }
    Problem onKets = model("modulated").closed();
    Imports.export(PulseFormat.QUTIP_SCRIPT, onKets, pulse("modulated"))
        .save(folder.resolve("kets"));
    expected.put("kets", Evaluation.fidelity(onKets, pulse("modulated"), ExecutionContext.on(1)));

    List<String> printed =
        Python.run(
            folder,
            "import runpy\nfor name in '%s'.split(): runpy.run_path(name, run_name='__main__')"
                .formatted(String.join(" ", expected.keySet())));
    assertThat(values(printed, "fidelity"))
        .containsExactly(expected.values().stream().mapToDouble(x -> x).toArray(), within(1e-8));
    assertThat(values(printed, "expectation"))
        .containsExactly(
            new double[] {EXPECTED.get("mixed").get("expectation").number()}, within(1e-8));
    assertThat(folder.resolve("python-errors.txt"))
        .content()
        .contains("[[noise]]", "flux1", "power");
  }

  private static double[] values(List<String> lines, String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .mapToDouble(line -> Double.parseDouble(line.replace(name + " = ", "")))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("org.pulsewright.files.exchange.ExportRoundTripTest#dataFormats")
  void everyFormatGivesThePulseBackAndNamesWhatItLacks(PulseFormat format) {
    Map<String, String> said = new HashMap<>();
    for (String name : List.of("modulated", "spin", "phases", "phases-all")) {
      PulseExport export = Imports.export(format, model(name), pulse(name));
      Path file = folder.resolve(name + "." + format.extension());
      export.save(file);
      assertThat(read(file, model(name), "time-unit=ns & amplitude-unit=rad/ns").toArray())
          .containsExactly(pulse(name).toArray(), within(1e-11));
      said.put(name, "" + export.notes() + export.warnings());
    }
    assertThat(said.get("modulated"))
        .contains(
            "carrier (170.222 MHz, phase -1.1 rad) of x", "The drift depends", "the envelope");
    assertThat(said.get("spin")).doesNotContain("does not hold", "no drives");
    String lacking = "does not hold the free phases";
    assertThat(said.get("phases").contains(lacking))
        .isEqualTo(format != PulseFormat.NPZ && format != PulseFormat.OPENPULSE);
    assertThat(said.get("phases-all").contains(lacking)).isEqualTo(format != PulseFormat.NPZ);
  }

  @Test
  void theQuadraturesOfASpinAreOneShapeAndAnOlderPairOfShapesStillImports() {
    ProblemSpec spec =
        Specs.change(
                Imports.QUBIT,
                "system.levels=3 & control1.operator=Sx[1] & control2.operator=Sy[1]")
            .remove(Section.CONTROL, 2);
    String shape = "##XYPOINTS= (XY..XY)\n100, %s\n";
    String size = "duration=20 ns & peak=20 MHz";
    assertWaveform(read(file("one", shape.formatted(90)), spec.resolve(), size), 1, 20, 20, 20, 20);
    file("two-1", shape.formatted(0));
    file("two-2", shape.formatted(180));
    assertWaveform(read(folder.resolve("two"), spec.resolve(), size), 1, -20, -20, -20, -20);
  }

  @Test
  void aConstantControlIsNamedAndIsNotPaddedWithZero() {
    Problem problem = Specs.change(Imports.QUBIT, "control3.constant=true").resolve();
    double[] flat = new double[12];
    Arrays.fill(flat, Unit.MHZ.toInternal(4));
    Pulse padded = Resampling.to(16, problem, new Pulse(problem.grid(), flat));
    assertWaveform(padded, 0, 4, 1);
    assertWaveform(padded, 2, 4, 4);
    assertThat(Imports.export(PulseFormat.BRUKER, problem, padded).warnings())
        .singleElement()
        .asString()
        .contains("z as a constant control");
  }
}
