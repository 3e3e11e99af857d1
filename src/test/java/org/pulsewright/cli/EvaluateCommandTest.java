package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;

class EvaluateCommandTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final Json EXPECTED = Json.read(REFERENCE.resolve("expected.json"));

  static List<String> names() {
    return EXPECTED.keys();
  }

  private static CommandRun evaluate(String name, String... flags) {
    Stream<Object> files =
        Stream.of("evaluate", REFERENCE.resolve(name + ".toml"), REFERENCE.resolve(name + ".csv"));
    return CommandRun.of(Stream.concat(files, Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @MethodSource("names")
  void givesTheReferenceValues(String name) {
    Json expected = EXPECTED.get(name);
    Json nominal = evaluate(name, "--json").json();
    Json moved = evaluate(name, "--json", "--at", "eps1=3MHz", "--at", "eps2=-2MHz").json();

    assertThat(nominal.get("fidelity").number())
        .isCloseTo(expected.get("fidelity").number(), within(1e-9));
    assertThat(nominal.get("objective").number())
        .isCloseTo(expected.get("objective").number(), within(1e-9));
    assertThat(moved.get("fidelity").number())
        .isCloseTo(expected.get("fidelity at eps1=3MHz eps2=-2MHz").number(), within(1e-9));
    assertThat(moved.has("objective")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"evaluate", "map --points 3", "sample --samples 2"})
  void populationsReadAsAKetAreWarnedOf(String command, @TempDir Path folder) {
    Path file = folder.resolve("p.toml");
    ProblemSpec spec = ProblemFile.read(REFERENCE.resolve("qudit.toml")).spec();
    String populations = "[0.7, 0.3" + ", 0".repeat(spec.resolve().sites().dimension() - 2) + "]";
    ProblemFile.write(
        file,
        spec.add(Table.of(Section.TARGET).with(Keys.INITIAL, populations).with(Keys.STATE, "1")));
    Stream<Object> rest = Stream.of(file, REFERENCE.resolve("qudit.csv"), "--json");

    CommandRun run = CommandRun.of(Stream.concat(Stream.of(command.split(" ")), rest).toArray());

    assertThat(run.err()).contains("Warning: ", "p.toml, line ", "initial_density");
    assertThat(run.json().get("warnings").items().get(0).string()).contains("populations");
  }

  @Test
  void printsForTheEyeWithoutJson() {
    assertThat(evaluate("qudit").out())
        .contains("Fidelity    0.181323249", "Objective   -0.009801820");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "esp1=3MHz|Did you mean \"eps1\"",
        "eps1=3|needs a unit",
        "gain=3MHz|Expected a relative error",
        "eps1|a name and a value"
      })
  void aBadOffsetIsBadInput(String offset, String message) {
    CommandRun run = evaluate("scaled", "--json", "--at", offset);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--at " + offset, message);
    assertThat(run.out()).isEmpty();
  }
}
