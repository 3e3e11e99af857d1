package org.pulsewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;
import org.pulsewright.study.sweep.SweepFolder;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.text.InputException;

/** Files in format 1 must open for good. Never change these fixtures: add new ones. */
class FormatOneTest {
  static final Path FIXTURES = Path.of("src/test/resources/format-1");

  @Test
  void aProblemWithEveryKeyOpens() {
    ProblemFile file = ProblemFile.read(FIXTURES.resolve("problem.toml"));
    Problem problem = file.resolve();

    assertThat(problem.sites().levels()).containsExactly(2, 3);
    assertThat(problem.controls())
        .extracting(Control::name)
        .containsExactly("x1", "x2", "y1", "y2", "flux");
    assertThat(problem.jumps()).hasSize(5);
    assertThat(problem.uncertainties())
        .extracting(Uncertainty::name)
        .containsExactly("detuning2", "gain");
    assertThat(problem.grid()).isEqualTo(new TimeGrid(20, 4));
    assertThat(problem.shaping().pairs()).hasSize(2);
    assertThat(problem.settings().weights().of(List.of(1, 1))).isEqualTo(0.25);
    assertThat(problem.settings().timeLimit()).hasValue(120);
    assertThat(file.spec().table(Section.SYSTEM, 0).comment("levels").beside())
        .isEqualTo("# a qubit and a transmon");
  }

  @Test
  void aRunFolderOpens() {
    assertIsTheRun(RunFolder.read(FIXTURES.resolve("run")));
    assertThat(RunFolder.isFinished(FIXTURES.resolve("run"))).isTrue();
  }

  @Test
  void aSweepFolderOpens() {
    Path folder = FIXTURES.resolve("sweep");
    SweepResult sweep = SweepFolder.read(folder);

    assertThat(sweep.finished()).hasSize(4);
    assertThat(sweep.summaryCsv()).isEqualTo(TextFile.read(folder.resolve(SweepFolder.SUMMARY)));
    for (SweepRun run : sweep.runs()) {
      StoredRun stored = RunFolder.read(run.folder());
      Problem problem = stored.spec().resolve();
      // A run of a sweep has one start, which these files left to the default.
      assertThat(stored.spec().with(Keys.STARTS, "1").resolve())
          .isEqualTo(sweep.plan().specOf(run.point()).resolve());
      assertThat(Evaluation.objective(problem, stored.pulse(), ExecutionContext.on(1)))
          .isCloseTo(run.result().orElseThrow().objective(), within(1e-12));
    }
  }

  @Test
  void savedWorkOpens() {
    SavedWork work = WorkFile.read(FIXTURES.resolve("work.pulsewright"));

    assertThat(work.spec().get(Keys.DURATION)).isEqualTo("20 n");
    assertThat(work.view()).containsEntry("selected", "0");
    SavedWork.Run run = work.runs().get(0);
    assertThat(List.of(run.name(), run.colour(), run.ticked()))
        .containsExactly("First try", 2, true);
    assertIsTheRun(run.stored());
  }

  private static void assertIsTheRun(StoredRun run) {
    assertThat(run.spec().name()).isEqualTo("Flip");
    assertThat(run.pulse().waveform(0))
        .containsExactly(new double[] {Math.PI / 50, Math.PI * 2 / 25}, within(1e-16));
    assertThat(run.history())
        .containsExactly(
            new HistoryPoint(0, 0.125, 1, "search", 0.25, OptionalDouble.empty()),
            new HistoryPoint(1, 0.5, 1, "search, refined", 0.999, OptionalDouble.of(1)));
    assertThat(run.result())
        .hasValue(
            new RunResult(
                1,
                1,
                1,
                0.5,
                Stop.GOAL,
                List.of("A warning."),
                Optional.empty(),
                OptionalDouble.empty(),
                PulseDetails.NONE));
  }

  @Test
  void newerFormatsGetAClearMessage(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve(RunFolder.RESULT), "{\"format\": 2, \"novel\": []}");
    assertThatThrownBy(() -> RunFolder.result(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer Pulsewright");
    assertThatThrownBy(() -> WorkFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer Pulsewright");
  }
}
