package org.pulsewright.files.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;

class TemplatesTest {
  @Test
  void theStandardValuesGiveTheExampleFileWithACaptionForEach() {
    assertThat(Template.bundled()).hasSize(8);
    for (Template template : Template.bundled()) {
      ProblemSpec filled = template.fill(template.spec().parameters());
      assertThat(ProblemFile.text(filled)).isEqualTo(Examples.text(template.id()));
      assertThat(template.summary()).endsWith(".");
      assertThat(template.withElectronics().parameters())
          .noneMatch(each -> each.caption().equals(each.name()));
    }
  }

  /** Each list begins with the ends of the range that the first release accepted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spin-chain        | spins         | 2 6 8
          spin-chain        | j             | 10Hz 1GHz -20MHz 500kHz
          spin-chain        | rabi          | 10Hz 5GHz 1MHz
          spin-chain        | t1,t2         | 100ns 1000s
          transmon          | anharmonicity | -1GHz -50MHz -20MHz 5GHz
          transmon          | rabi          | 5MHz 500MHz 500kHz
          transmon          | drift         | 1kHz 10MHz
          transmon          | t1,t2         | 100ns 1000s
          coupled-transmons | detuning      | 40MHz 300MHz 20MHz 700MHz 2GHz -100MHz -300MHz -700MHz
          coupled-transmons | anharmonicity | -500MHz -150MHz -100MHz 200MHz
          coupled-transmons | g             | 2MHz 20MHz 500kHz 50MHz -8MHz
          coupled-transmons | t1,t2         | 100ns 1000s
          flux-tunable      | top           | 4GHz 8GHz
          flux-tunable      | detuning      | 300MHz 2GHz
          flux-tunable      | anharmonicity | -150MHz 350MHz
          flux-tunable      | asymmetry     | 0 0.7
          flux-tunable      | g             | 3MHz 40MHz
          flux-tunable      | bias          | 0.05 -0.1
          flux-tunable      | cutoff        | 50MHz 2GHz
          flux-tunable      | sample_rate   | 500MS/s 10GS/s
          cavity-qubit      | chi           | -20MHz -50kHz 10kHz
          cavity-qubit      | photons       | 2 5 10
          cavity-qubit      | cavity_t1     | 1us 10s
          cavity-qubit      | t1,t2         | 100ns 1000s
          rydberg-atoms     | blockade      | 5MHz 5GHz 1MHz -100MHz
          rydberg-atoms     | rabi          | 500kHz 50MHz 100kHz
          rydberg-atoms     | lifetime      | 1us 1s
          rydberg-atoms     | drift         | 100Hz 1MHz
          rydberg-atoms     | spread        | 0.01% 15%
          nv-centre         | hyperfine     | 100kHz 150MHz 20kHz -2.16MHz
          nv-centre         | rabi          | 100kHz 200MHz
          nv-centre         | t2star        | 100ns 1ms
          nv-centre         | spread        | 0.01% 15% 25%
          nmr               | j             | 5Hz 1kHz 1Hz -92Hz
          nmr               | rf            | 200Hz 50kHz 100kHz
          nmr               | offset        | 0.1Hz 1kHz 5kHz
          nmr               | spread        | 0.01% 15%
          nmr               | t2            | 1ms 100s
          """)
  void theRangeThatLabsHaveGivesValidProblems(String id, String names, String values) {
    Template template = template(id);
    for (String value : values.split(" ", -1)) {
      Map<String, String> settings = values(names.replace(",", "=" + value + " ") + "=" + value);
      Problem problem = template.fill(settings).resolve();
      JobSize.requireFits(problem);
      assertThat(template.withElectronics().fill(settings).resolve().lines()).isNotEmpty();
      assertThat(problem).as(value).isNotEqualTo(template.spec().resolve());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transmon          | anharmonicity=220MHz
          coupled-transmons | anharmonicity=0,3ghz t1=100µsec
          cavity-qubit      | chi=+2e3kHz photons=1.0
          rydberg-atoms     | spread=1,0% lifetime=0.1MS
          """)
  void aValueMayBeWrittenInAnyWayAndAShiftWithEitherSign(String id, String settings) {
    assertThat(template(id).fill(values(settings)).resolve())
        .isEqualTo(Examples.spec(id).resolve());
  }

  @ParameterizedTest
  @CsvSource({"spin-chain,rabi", "transmon,rabi", "rydberg-atoms,rabi", "nv-centre,rabi", "nmr,rf"})
  void theStrongestPulseHasTheRabiFrequencyThatWasAskedFor(String id, String name) {
    Problem problem = template(id).fill(Map.of(name, "7 MHz")).resolve();
    PulseParameterization pulses = PulseParameterization.of(problem, InitialGuess.RANDOM);
    Pulse strongest = pulses.pulse(pulses.upper());
    // The controls are x on each driven site, and then y on each.
    int drives = strongest.controls() / 2;
    int middle = problem.grid().slices() / 2;
    for (int x = 0; x < drives; x++) {
      assertThat(Math.hypot(strongest.at(x, middle), strongest.at(x + drives, middle)))
          .isCloseTo(Unit.MHZ.toInternal(7), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transmon          | rabi=60               | rabi     | "60" needs a unit
          nmr               | spread=3              | spread   | "3" needs a unit
          transmon          | rabi=60ns             | rabi     | Expected a frequency
          transmon          | drift=1kHz rabi=-1MHz | rabi     | negative
          transmon          | rabi=9MHz t1=10us     | t1       | 2·T1
          spin-chain        | spins=2.5             | spins    | whole number
          coupled-transmons | g=5MHz detuning=0MHz  | detuning | zero
          """)
  void aBadValueNamesItsParameterAndTheRule(String id, String settings, String name, String rule) {
    assertThatThrownBy(() -> template(id).fill(values(settings)))
        .hasMessageStartingWith(name)
        .hasMessageContaining(rule)
        .isInstanceOfSatisfying(
            Template.BadValue.class, bad -> assertThat(bad.names()).containsExactly(name));
  }

  @Test
  void aUsersFileSaysWhatItsFormShows(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ion.toml");
    Files.writeString(
        file,
        """
        # A flip of our
        # ion. Measured in May.
        [parameters]
        rabi = "100 kHz"  # Rabi frequency: on the carrier
        flip = "1 / (2 * rabi)"
        angle = "pi / 2"
        [system]
        sites = 1
        [[control]]
        name = "x"
        operator = "0.5 X[1]"
        limit = "rabi"
        [target]
        gate = "rx(angle)"
        [pulse]
        duration = "2 * flip"
        slices = 10
        """);
    Template template = Template.read(file);

    assertThat(template.title()).isEqualTo("ion.toml");
    assertThat(template.summary()).isEqualTo("A flip of our ion.");
    assertThat(template.parameters())
        .containsExactly(
            new Template.Parameter(
                "rabi", "100 kHz", "Rabi frequency", "Rabi frequency: on the carrier", false),
            new Template.Parameter("flip", "1 / (2 * rabi)", "flip", "", true),
            new Template.Parameter("angle", "pi / 2", "angle", "", false));
    assertThat(template.fill(Map.of("rabi", "1 MHz")).resolve().grid().duration())
        .isCloseTo(1000, withinPercentage(1e-9));

    Files.writeString(file, Examples.text("ghz-4"));
    assertThatThrownBy(() -> Template.read(file))
        .hasMessageContainingAll("ion.toml", "[parameters]");
  }

  @Test
  void electronicsAreAddedOnlyWhenAskedFor() {
    for (Template template : Template.bundled()) {
      assertThat(template.set(values("electronics=1")).resolve().lines()).isNotEmpty();
      if (template.electronics().isPresent()) {
        assertThat(template.set(Map.of()).tables(Section.LINE)).isEmpty();
        assertThat(template.set(values("electronics=0"))).isEqualTo(template.spec());
        assertThat(template.electronicsSummary()).endsWith(".");
      }
    }
    assertThat(template("transmon").set(values("rabi=50MHz")).tables(Section.LINE)).isEmpty();
    Problem sampled = template("transmon").set(values("sample_rate=1GS/s")).resolve();
    assertThat(sampled.lines()).isNotEmpty();
    assertThat(sampled.grid().step()).isCloseTo(1, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transmon     | electronics=2                | Expected 1 or 0
          transmon     | electronics=0 cutoff=1GHz    | cutoff is a parameter of the electronics
          transmon     | cutof=1GHz                   | cutoff
          nv-centre    | q=-5                         | q = "-5" cannot be used
          flux-tunable | electronics=0                | cannot be left out
          """)
  void badSettingsOfElectronicsAreRefused(String id, String settings, String message) {
    assertThatThrownBy(() -> template(id).set(values(settings))).hasMessageContaining(message);
  }

  @Test
  void aUsersTemplateTakesItsElectronicsFromTheFileBesideIt(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("ours.toml"), Examples.text("spin-chain"));
    assertThatThrownBy(() -> Template.read(file).set(values("electronics=1")))
        .hasMessageContaining("no electronics");
    String electronics =
        """
        [parameters]
        lag = "2 ns"
        [[control]]
        name = "y"
        slew = "rabi / lag"
        [[line]]
        controls = ["x"]
        response = "1 - exp(-t / lag)"
        [pulse]
        step = "1 ns"
        """;
    Path beside = Files.writeString(folder.resolve("ours.electronics.toml"), electronics);

    ProblemSpec spec = Template.read(file).set(values("lag=3ns"));
    assertThat(spec.tables(Section.CONTROL))
        .extracting(control -> control.get(Keys.SLEW))
        .containsExactly("", "rabi / lag");
    assertThat(spec.table(Section.PULSE, 0).values()).containsOnlyKeys("duration", "step");
    assertThat(spec.resolve().lines()).isNotEmpty();

    Files.writeString(beside, electronics.replace("[\"x\"]", "[\"z\"]"));
    assertThatThrownBy(() -> Template.read(file))
        .hasMessageContainingAll("ours.electronics.toml", "\"z\"");
  }

  private static Template template(String id) {
    return Template.ofExample(id);
  }

  /** From "a=1 b=2". */
  private static Map<String, String> values(String settings) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings.split(" ", -1)) {
      values.put(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    return values;
  }
}
