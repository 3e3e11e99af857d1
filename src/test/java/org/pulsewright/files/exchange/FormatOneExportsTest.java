package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;

/** What release 1.0 exported must import as it did then. The fixtures are never edited. */
class FormatOneExportsTest {
  private static final Path EXPORTS = Path.of("src/test/resources/format-1/exports");

  @ParameterizedTest
  @CsvSource({
    "pulse.csv, ''",
    "pulse.npz, ''",
    "pulse.qasm, ''",
    "shape.pk, ''",
    "open-controls.csv, ''",
    "qutip.txt, time-unit=ns & amplitude-unit=rad/ns"
  })
  void importsWithItsValues(String file, String answers) {
    Problem problem = ProblemFile.load(EXPORTS.resolve("problem.toml"));
    Pulse pulse = Imports.read(EXPORTS.resolve(file), problem, answers);

    assertThat(pulse.grid()).isEqualTo(new TimeGrid(20, 8));
    assertThat(Unit.MHZ.fromInternal(pulse.at(0, 2))).isCloseTo(45.7687361903, within(1e-9));
    assertThat(Unit.MHZ.fromInternal(pulse.at(1, 2))).isCloseTo(-8.9408194698, within(1e-9));
    assertThat(pulse.toArray())
        .containsExactly(
            Imports.read(EXPORTS.resolve("pulse.csv"), problem, "").toArray(), within(1e-11));
  }
}
