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
import org.junit.jupiter.params.provider.ValueSource;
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
        sh refusal
        exit 1
      fi
      echo "$*" >>submitted
      job=$(($(wc -l <submitted)))
      seq 0 "$last" | sed "s/.*/$name & PD $job/" >>queue
      echo "$job;far"
      """;

  private static final String SQUEUE =
      "case $* in *--clusters=far*) echo 'CLUSTER: far' && cat queue ;; esac";

  /** Every refusal by accounting ends with this line. */
  private static final String POLICY =
      "Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's"
          + " size and/or time limits)";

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
    refuseWith("AssocMaxSubmitJobLimit");
  }

  private void refuseWith(String reason) {
    set("refusal", "printf 'sbatch: error: %%s\\n' %s \"%s\" >&2".formatted(reason, POLICY));
  }

  /** As sbatch does at MaxJobCount, in a child of the script. */
  private void sleepWith(String message) {
    set("refusal", "exec sh -c 'echo sbatch: error: %s >&2; exec sleep 120'".formatted(message));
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AssocGrpSubmitJobsLimit",
        "QOSGrpSubmitJobsLimit",
        "QOSMaxSubmitJobPerUserLimit",
        "MaxSubmitJobsPerAccount"
      })
  void everyLimitOnSubmittedJobsHoldsRunsBack(String reason) {
    set("limit", "3");
    refuseWith(reason);
    assertThat(submit(OptionalInt.empty()).heldBack()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"QOSMaxWallDurationPerJobLimit", "AssocMaxCpuPerJobLimit", "QOSMinMemory"})
  void anotherRefusalByAccountingIsReportedEvenWithTasksInTheQueue(String reason) {
    set("limit", "4");
    refuseWith(reason);
    assertThatThrownBy(() -> submit(OptionalInt.empty())).hasMessageContaining(reason);
    assertThat(submittedTasks()).isEqualTo(4);
  }

  /** The words of Slurm 22.05 and of 26.05. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Slurm temporarily unable to accept job, sleeping and retrying",
        "Slurm job queue full, sleeping and retrying"
      })
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aFullClusterTakesWhatFitsAndNoSbatchIsLeftWaiting(String message) {
    sleepWith(message);
    set("limit", "0");
    assertThatThrownBy(() -> submit(OptionalInt.empty()))
        .hasMessageContainingAll("MaxJobCount", message);
    set("limit", "3");
    assertThat(submit(OptionalInt.empty()).heldBack()).isEqualTo(3);
  }

  @Test
  @Timeout(60)
  void waitingOutlastsAQueueThatStaysFullAfterTheTasksHaveEnded() {
    set("limit", "3");
    SlurmSweep sweep = submit(OptionalInt.empty());
    List<SlurmSweep.Status> polls = new ArrayList<>();
    sweep.await(
        ExecutionContext.on(1),
        status -> {
          polls.add(status);
          set("queue", "");
          set("limit", polls.size() < 7 ? "0" : "3");
        });
    assertThat(submittedTasks()).isEqualTo(6);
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

  @Test
  void chainedArraysKeepTheUsersDependency() {
    submit(OptionalInt.of(2), "--dependency=afterok:77");
    assertThat(cluster.resolve("submitted"))
        .content()
        .contains("--array=0-1%2 --dependency=afterok:77,afterany:1 ");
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
