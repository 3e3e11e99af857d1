package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;

class ConvertCommandTest {
  private static final Path PROBLEM = Path.of("src/test/resources/reference/gate.toml");
  private static final Path PULSE = Path.of("src/test/resources/reference/gate.csv");

  @TempDir Path folder;

  @Test
  void aFilePerChannelGoesOutAndBackUnderOneName() {
    Path shape = folder.resolve("shape.pk");
    Json out = convert(PULSE, "--to", "bruker", "--out", shape).json();
    assertThat(out.get("files").items().get(1).string()).endsWith("shape-2.pk");
    Path csv = folder.resolve("back.csv");
    assertThat(convert(shape, "--to", "csv", "--out", csv).json().get("from").string())
        .isEqualTo("bruker");
    assertThat(CommandRun.of("evaluate", PROBLEM, csv, "--json").json().get("fidelity").number())
        .isCloseTo(out.get("fidelity").number(), within(1e-9));
  }

  @Test
  void resamplingReportsTheFidelityBeforeAndAfter() {
    double exact =
        CommandRun.of("evaluate", PROBLEM, PULSE, "--json").json().get("fidelity").number();
    Json json =
        convert(PULSE, "--to", "npz", "--resample", "500MS/s", "--out", folder.resolve("a.npz"))
            .json();
    assertThat(json.get("fidelity_before").number()).isEqualTo(exact);
    assertThat(json.get("fidelity").number()).isNotCloseTo(exact, within(1e-5));
    assertThat(json.get("duration_ns").number() / json.get("slices").whole())
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void missingUnitsAreAskedForByTheirFlags() {
    Path table = folder.resolve("amps.txt");
    Path csv = folder.resolve("back.csv");
    convert(PULSE, "--to", "qutip", "--out", table).json();
    CommandRun asked = convert(table, "--to", "csv", "--out", csv);
    assertThat(asked.status()).isEqualTo(2);
    assertThat(asked.err()).contains("--time-unit", "--amplitude-unit");
    assertThat(csv).doesNotExist();
    CommandRun answered =
        convert(
            table,
            "--to",
            "csv",
            "--out",
            csv,
            "--time-unit",
            "ns",
            "--amplitude-unit",
            "GHz",
            "--peak",
            "1MHz");
    assertThat(answered.status()).isZero();
    assertThat(answered.err()).contains("limit", "--peak does not apply");
  }

  @Test
  void aListOfColumnsMayStartWithOneToSkip() throws IOException {
    Path table = Files.writeString(folder.resolve("a.dat"), "7 1 2e-9\n7 3 4e-9\n");
    String control = ProblemFile.load(PROBLEM).controls().get(0).name();
    String flags = "--columns -,%s,length --time-unit s --amplitude-unit MHz --fit keep --to csv";
    Stream<Object> files = Stream.of(table, "--out", folder.resolve("a.csv"));
    Json json =
        convert(Stream.concat(files, Stream.of(flags.formatted(control).split(" ", -1))).toArray())
            .json();
    assertThat(json.get("from").string()).isEqualTo("table");
    assertThat(json.get("slices").whole()).isEqualTo(3);
    assertThat(json.get("duration_ns").number()).isCloseTo(6, within(1e-12));
  }

  @Test
  void theImaginaryFlagAppliesToAnOpenPulseOutputOrElseToTheInput() {
    Path program = folder.resolve("x.qasm");
    double exact =
        convert(PULSE, "--to", "openpulse", "--imaginary", "minus-y", "--out", program)
            .json()
            .get("fidelity")
            .number();
    assertThat(program).content().contains("Re s X - Im s Y");
    assertThat(
            convert(program, "--to", "csv", "--out", folder.resolve("a"))
                .json()
                .get("fidelity")
                .number())
        .isCloseTo(exact, within(1e-12));
    assertThat(
            convert(program, "--to", "csv", "--imaginary", "plus-y", "--out", folder.resolve("b"))
                .json()
                .get("fidelity")
                .number())
        .isNotCloseTo(exact, within(1e-3));
  }

  @Test
  void nothingIsReplacedWithoutForce() throws IOException {
    Path file = Files.writeString(folder.resolve("x.qasm"), "mine");
    assertThat(convert(PULSE, "--to", "openpulse", "--out", file).status()).isEqualTo(2);
    assertThat(file).hasContent("mine");
    convert(PULSE, "--to", "openpulse", "--out", file, "--force").json();
    assertThat(file).content().startsWith("OPENQASM 3.0;");
  }

  private static CommandRun convert(Object... args) {
    return CommandRun.of(
        Stream.concat(Stream.of("convert", "--json", PROBLEM), Stream.of(args)).toArray());
  }
}
