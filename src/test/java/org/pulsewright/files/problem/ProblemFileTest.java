package org.pulsewright.files.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

class ProblemFileTest {
  private static final String CLEAN =
      """
      format = 1
      name = "Rabi é"

      [system]
      sites = 1

      [[control]]
      name = "x"
      operator = "0.5 X[1]"
      min = "-30 MHz"
      max = "30 MHz"

      [target]
      state = "1"

      [pulse]
      duration = "2 µs"
      slices = 4

      [optimize]
      seed = -3
      """;
  private static final String COMMENTED =
      """
      # Measured on Tuesday.

      # Second paragraph.
      format = 1  # never change

      # ---- the device ----

      # One qubit.
      [system]  # beside a header
      # above a key
      sites = 1  # beside a key
      # levels = 3

      [[control]]
      name = "x # not a comment"
      operator = "X[1]"
      limit = "30 MHz"

      [target]
      matrix = [
        [0, 1],
        [1, 0],
      ]

      [pulse]
      duration = "20 ns"
      step = "5 ns"

      # The end.
      """;

  @TempDir Path folder;

  private static ProblemFile parse(String text) {
    return ProblemFile.parse(text, "p.toml");
  }

  private Problem load(byte[] bytes) throws IOException {
    return ProblemFile.load(Files.write(folder.resolve("p.toml"), bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyEncodingGivesTheSameProblem(String charset) throws IOException {
    assertThat(load(CLEAN.replace("\n", "\r\n").getBytes(Charset.forName(charset))))
        .isEqualTo(parse(CLEAN).resolve());
  }

  @ParameterizedTest
  @CsvSource({"windows-31j,μ", "GBK,μ", "x-windows-949,μ", "Big5,μ", "IBM437,µ", "windows-1251,µ"})
  void microsecondsSurviveEveryCodePage(String charset, String micro) throws IOException {
    assertThat(load(CLEAN.replace("µ", micro).getBytes(Charset.forName(charset))).grid().duration())
        .isEqualTo(2000);
  }

  static Stream<String> untidy() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace('\n', '\r'),
        CLEAN.replace("[system]\nsites", "[System]\nSITES"),
        CLEAN.replace('-', '−'),
        CLEAN.replace(" = ", "\u00a0=\t"),
        CLEAN.replaceAll("\"(.*)\"", "“$1”"),
        CLEAN.replace("[[control]]", "[control]"),
        CLEAN.replace("format = 1\n", ""),
        CLEAN.replace("\"1\"", "1").replace("slices = 4", "slices = 4.0"),
        CLEAN.replace(" MHz", "MHz").replace("µs", "us"));
  }

  @ParameterizedTest
  @MethodSource("untidy")
  void untidyFilesGiveTheSameProblem(String text) throws IOException {
    assertThat(load(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(parse(CLEAN).resolve());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operator = | opertor = | p.toml, line 9: Unknown key \"opertor\" in [[control]]. Did you"
            + " mean \"operator\"?",
        "[target] | [taget] | p.toml, line 13: Unknown table \"taget\". Did you mean \"target\"?",
        "slices = 4 | order = 4 | It is a key of [optimize].",
        "\"2 µs\" | 2 µs | p.toml, line 17: Text and values with units go in quotes: duration = \"2"
            + " µs\"",
        "\"2 µs\" | 2 | p.toml, line 17: [pulse] duration: \"2\" needs a unit",
        "max = \"30 MHz\" | # | p.toml, line 7: [[control]] 1, max: This is missing.",
        "max = | min = | p.toml, line 11: ",
        "max = | MIN = | p.toml, line 11: The key min is given twice.",
        "seed = -3 | goal = nan | p.toml, line 21: [optimize] goal: Expected a finite number",
        "format = 1 | format = 2 | format 2, from a newer Pulsewright"
      })
  void anErrorNamesTheFileTheLineAndTheCause(String old, String wrong, String message) {
    assertThatThrownBy(() -> parse(CLEAN.replace(old, wrong)).resolve())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNewerFormatIsToldBeforeItsUnknownKeys() {
    assertThatThrownBy(() -> parse("novel = 1\nformat = 7\n")).hasMessageContaining("newer");
  }

  @Test
  void onlyAKeyAboveTheTablesGivesTheFormat() {
    for (String quotes : new String[] {"\"\"\"", "'''"}) {
      String text = "name = %s\nformat = 2\n[a]\n%1$s\n".formatted(quotes);
      assertThat(parse(text + "format = 1\n").spec().toString()).contains("format = 2\n[a]");
      assertThatThrownBy(() -> parse(text + "novel = [\n[1]]\nformat = 3\n"))
          .hasMessageContaining("format 3, from a newer");
    }
    assertThatThrownBy(() -> parse("[pulse]\nformat = 2\n")).hasMessageContaining("Unknown key");
  }

  @Test
  void deepListsAreRefusedBeforeTheyAreParsed() {
    assertThatThrownBy(() -> parse("name = " + "[".repeat(100_000)))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void aTidyFileIsSavedAsItWasWritten() {
    assertThat(ProblemFile.text(parse(COMMENTED).spec())).isEqualTo(COMMENTED);
  }

  @Test
  void commentsOutliveChanges() {
    ProblemSpec spec = parse(COMMENTED.replace("[0, 1],", "[0, 1], # in a list")).spec();
    String saved =
        ProblemFile.text(
            Specs.change(
                spec, "system.sites=2 & target.matrix= & target.gate=h & optimize.order=2"));
    assertThat(saved)
        .contains(
            "# above a key\nsites = 2  # beside a key\n", "# in a list", "# The end.", "order = 2");
  }

  @Test
  void everyExampleResolves() {
    assertThat(Examples.ids()).contains("hadamard-6", "transmon-x");
    assertThat(Examples.ids()).allSatisfy(id -> assertThat(Examples.spec(id).faults()).isEmpty());
  }

  @Test
  void examplesAreListedFromAJar() throws Exception {
    Path jar = folder.resolve("with space.jar");
    String inside = "org/pulsewright/assets/examples/";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of(inside, inside + "one.toml", "elsewhere.toml")) {
        out.putNextEntry(new JarEntry(name));
      }
    }
    assertThat(Examples.fileNames(URI.create("jar:" + jar.toUri() + "!/" + inside).toURL()))
        .contains("one.toml")
        .doesNotContain("elsewhere.toml");
  }
}
