package org.pulsewright.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.ShellWords;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;

class SweepTest {
  private static final ProblemSpec SPEC = Specs.change(Specs.PAIR, "optimize.max_iterations=2");

  @TempDir Path folder;

  @Test
  void aRangeHoldsItsEndDespiteRoundOff() {
    ProblemSpec sliced = Specs.change(SPEC, "pulse.step= & pulse.slices=4");
    SweepPlan plan =
        SweepPlan.of(sliced, SweepValues.durations("1.1us:1.3us:0.1us, 1200ns"), List.of(), 1);
    assertThat(plan.points().stream().map(SweepPoint::name))
        .containsExactly("1.1us-order1-seed1", "1.2us-order1-seed1", "1.3us-order1-seed1");
  }

  @Test
  void cancellingKeepsWhatHasFinished() {
    SweepPlan plan = SweepPlan.of(SPEC, List.of(), List.of(), 3);
    AtomicBoolean stop = new AtomicBoolean();
    SweepResult result =
        Sweep.run(
            plan,
            folder,
            false,
            ExecutionContext.on(1).withCancellation(stop::get),
            state -> stop.set(!state.finished().isEmpty()));
    assertThat(result.finished()).hasSize(1);
    assertThat(SweepFolder.read(folder).runs()).isEqualTo(result.runs());
  }

  @Test
  void anExportedSweepHoldsItsPlanAndNoResult() {
    SweepPlan plan = SweepPlan.of(SPEC, List.of(20.0, 40.0), List.of(0, 2), 2);
    SweepFolder.exportForCluster(plan, folder);
    assertThat(SweepFolder.read(folder).unfinished()).isEqualTo(plan.points());
    assertThat(folder.resolve(SweepFolder.SUBMIT_SCRIPT)).content().contains("--slurm");
  }

  @Test
  void formatOneStaysReadableAndNewerOnesAreNamed() {
    ProblemFile.write(folder.resolve("problem.toml"), SPEC);
    String plan = "{\"format\": 1, \"runs\": [{\"duration_ns\": 20, \"order\": 2, \"seed\": 7}]}";
    AtomicFile.write(folder.resolve("sweep.json"), plan);
    assertThat(SweepFolder.plan(folder).points())
        .containsExactly(new SweepPoint(20, 2, 7, Map.of()));
    AtomicFile.write(folder.resolve("sweep.json"), plan.replace(": 1,", ": 2,"));
    assertThatThrownBy(() -> SweepFolder.plan(folder)).hasMessageContaining("newer");
  }

  @Test
  void withoutSlurmTheMessageSaysWhatToDo() {
    assertThatThrownBy(() -> Slurm.on(folder.toString()))
        .hasMessageContainingAll("no sbatch", "leave out --slurm");
  }

  @Test
  void shellWordsStayText() {
    assertThat(ShellWords.join(List.of("/opt/a-1.0", "it's $(x)", "")))
        .isEqualTo("/opt/a-1.0 'it'\\''s $(x)' ''");
  }
}
