package org.pulsewright.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.model.spec.Specs;

/** Against stand-ins for Slurm's commands, for what the real cluster of .ci/slurm cannot show. */
@DisabledOnOs(OS.WINDOWS)
class SlurmSweepTest {
  /** Queues on the cluster "far", and refuses what would pass the limit. */
  private static final String SBATCH =
      """
      for option; do
        case $option in --job-name=*) name=${option#*=} ;; --array=*) last=${option#*0-} ;; esac
      done
      last=${last%%%*}
      if [ $(($(wc -l <queue) + last + 1)) -gt "$(cat limit)" ]; then
        echo 'sbatch: error: AssocMaxSubmitJobLimit'
        exit 1
      fi
      echo "$*" >>submitted
      job=$(($(wc -l <submitted)))
      seq 0 "$last" | sed "s/.*/$name & PD $job/" >>queue
      echo "$job;far"
      """;

  private static final String SQUEUE =
      "case $* in *--clusters=far*) echo 'CLUSTER: far' && cat queue ;; esac";

  @TempDir Path cluster;
  @TempDir Path folder;
  private final List<SlurmSweep.Submission> submissions = new ArrayList<>();

  @BeforeEach
  void installCommands() {
    Map.of("sbatch", SBATCH, "squeue", SQUEUE, "scontrol", "echo 'MaxArraySize = 4'")
        .forEach(
            (name, script) -> {
              AtomicFile.write(cluster.resolve(name), "#!/bin/sh\ncd \"${0%/*}\"\n" + script);
              assertThat(cluster.resolve(name).toFile().setExecutable(true)).isTrue();
            });
    set("queue", "");
    set("limit", "100");
  }

  private void set(String file, String text) {
    AtomicFile.write(cluster.resolve(file), text);
  }

  private SlurmSweep submit(OptionalInt mostRunning, String... options) {
    SweepPlan plan = SweepPlan.of(Specs.PAIR, List.of(), List.of(), 6);
    List<String> program = List.of("sh", "-c", "echo $_JAVA_OPTIONS");
    SlurmJob job = new SlurmJob(program, 1, mostRunning, List.of(options));
    SlurmSweep sweep =
        new SlurmSweep(Slurm.on(cluster.toString()), plan, folder, job, submissions::add);
    sweep.submit(false);
    return sweep;
  }

  private int submittedTasks() {
    return submissions.stream().mapToInt(SlurmSweep.Submission::tasks).sum();
  }

  @Test
  void tasksOnAnotherClusterAreFoundThereAndNotSubmittedTwice() {
    submit(OptionalInt.empty());
    submit(OptionalInt.empty());
    assertThat(submittedTasks()).isEqualTo(6);
    assertThat(submissions.get(0).job()).hasToString("1 on far");
  }

  @Test
  @Timeout(60)
  void aSweepAboveTheSubmitLimitGoesInAsTasksEnd() {
    set("limit", "3");
    SlurmSweep sweep = submit(OptionalInt.empty());
    assertThat(List.of(submittedTasks(), sweep.heldBack())).containsExactly(3, 3);

    sweep.await(ExecutionContext.on(1), status -> set("queue", ""));
    assertThat(List.of(submittedTasks(), sweep.heldBack())).containsExactly(6, 0);
  }

  @Test
  void aLimitThatLeavesNoRoomIsReportedWithSlurmsReason() {
    set("limit", "0");
    assertThatThrownBy(() -> submit(OptionalInt.empty()))
        .hasMessageContaining("AssocMaxSubmitJobLimit");
    assertThat(folder.resolve(SlurmSweep.LOGS)).isEmptyDirectory();
  }

  @Test
  void aLimitOnRunningTasksChainsTheArrays() {
    submit(OptionalInt.of(2));
    assertThat(cluster.resolve("submitted"))
        .content()
        .containsSubsequence("--array=0-3%2 --cpus", "--array=0-1%2 --dependency=afterany:1 ");
  }

  @ParameterizedTest
  @CsvSource({"--mem=4G, -Xmx2867m", "--mem=500, -Xmx300m", "--mem=0, ''", "--qos=low, -Xmx1400m"})
  void theHeapFitsTheMemoryThatWasAskedForOrGranted(String option, String heap) throws IOException {
    submit(OptionalInt.empty(), option);
    Path script;
    try (DirectoryStream<Path> scripts =
        Files.newDirectoryStream(folder.resolve(SlurmSweep.LOGS), "*.sh")) {
      script = scripts.iterator().next();
    }
    ProcessBuilder task = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    task.environment().keySet().retainAll(List.of("PATH"));
    task.environment().putAll(Map.of("SLURM_MEM_PER_CPU", "1000", "SLURM_CPUS_PER_TASK", "2"));
    assertThat(new String(task.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(heap + "\n");
  }
}
