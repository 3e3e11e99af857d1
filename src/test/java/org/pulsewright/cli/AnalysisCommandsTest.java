package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;

/** {@code map}, {@code sample} and {@code plot}, on a pulse whose fidelity has a closed form. */
class AnalysisCommandsTest {
  private static final String BOTH = SquarePulse.DETUNING + SquarePulse.GAIN;

  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private CommandRun run(String tables, String command, String... flags) {
    ProblemSpec spec = ProblemFile.parse(SquarePulse.text(tables), "flip.toml").spec();
    RunFolder.write(
        folder.resolve("run"),
        new StoredRun(spec, SquarePulse.pulse(), List.of(), Optional.empty()));
    return CommandRun.of(
        Stream.concat(Stream.of(command, file("run"), "--json"), Stream.of(flags)).toArray());
  }

  @Test
  void mapWritesARowPerPointInTheUnitsOfItsRanges() throws IOException {
    CommandRun map =
        run(
            BOTH,
            "map",
            "--range",
            "4000kHz",
            "--y-range",
            "20%",
            "--points",
            "41",
            "--out",
            file("m.csv"));

    assertThat(map.json().get("area_unit").string()).isEqualTo("kHz·%");
    List<String> lines = Files.readAllLines(folder.resolve("m.csv"));
    assertThat(lines).hasSize(1 + 41 * 41).first().isEqualTo("detuning (kHz),gain (%),fidelity");
    assertThat(lines.get(2)).startsWith("-4000,-19,");
    assertThat(Double.parseDouble(lines.get(2).split(",", -1)[2]))
        .isCloseTo(SquarePulse.fidelity(Unit.MHZ.toInternal(-4), -0.19), within(1e-6));
  }

  @Test
  void oneUncertaintyGivesACurveAndItsWidth() {
    Json json = run(SquarePulse.GAIN, "map", "--range", "10%").json();

    double width = 100 * 4 / Math.PI * Math.acos(Math.sqrt(0.99));
    assertThat(json.get("areas").get("0.99").number()).isCloseTo(width, within(0.01));
    assertThat(json.get("areas").get("0.95").number()).isCloseTo(20, within(1e-9));
    assertThat(run(SquarePulse.GAIN, "map", "--range", "10%").out().replace(" ", ""))
        .contains("\"0.99\":false", "\"0.95\":true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "map --x gian | Did you mean \"gain\"",
        "map --x gain --y gain | must differ",
        "map --range 10 | needs a unit",
        "map --range 10MHz | --y-range",
        "map --x-range 0MHz | above zero",
        "map --x-range 2MHz:1MHz | must rise",
        "map --x-range 1e6GHz | Check its unit",
        "map --points 1 | at least 2",
        "map --points 100000 | at most",
        "map --levels 99 | between 0 and 1",
        "map --at gain=1% | axis of the map",
        "sample --samples 0 | at least 1",
        "sample --distribution gauss | normal",
        "plot --out a.pdf | .png"
      })
  void badInputIsExplained(String line, String message) {
    String[] words = line.split(" ", -1);

    CommandRun bad = run(BOTH, words[0], Arrays.copyOfRange(words, 1, words.length));

    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains(message);
  }

  @Test
  void aResultIsReplacedOnlyByForce() {
    assertThat(run(BOTH, "map", "--out", file("m.csv")).status()).isZero();
    assertThat(run(BOTH, "sample", "--out", file("m.csv")).err()).contains("--force");
    assertThat(run(BOTH, "sample", "--out", file("m.csv"), "--force").status()).isZero();
  }

  @Test
  void sampleReportsTheDistributionAndItsBudget() throws IOException {
    Json json = run(SquarePulse.GAIN, "sample", "--budget", "--out", file("s.csv")).json();

    double mean = SquarePulse.meanErrorOfGain(0.05);
    assertThat(json.get("mean_error").number())
        .isCloseTo(mean, within(3 * json.get("standard_error").number()));
    assertThat(json.get("quantiles").get("0.5").number())
        .isCloseTo(1 - SquarePulse.fidelity(0, 0.6745 * 0.05), withinPercentage(15));
    assertThat(json.get("budget").items().get(1).get("error").number())
        .isCloseTo(mean, within(1e-9));
    assertThat(Files.readAllLines(folder.resolve("s.csv")))
        .hasSize(2001)
        .first()
        .isEqualTo("gain (%),error");
  }

  @Test
  void withNoUncertaintyOnlyTheMapIsRefused() {
    assertThat(run("", "map").err()).contains("needs an uncertainty");
    assertThat(run("", "sample").json().get("mean_error").number()).isCloseTo(0, within(1e-12));
    assertThat(run("", "plot", "--out", file("p.svg")).json().get("plots").items())
        .extracting(Json::string)
        .containsExactly("Pulse", "Error budget");
  }

  @Test
  void plotDrawsNamedAxes() throws IOException {
    assertThat(run(BOTH, "plot", "--out", file("p.svg")).status()).isZero();

    assertThat(Files.readString(folder.resolve("p.svg")))
        .contains("Time (ns)", "detuning (MHz)", "gain (%)", "Infidelity", "Fraction of samples");
  }
}
