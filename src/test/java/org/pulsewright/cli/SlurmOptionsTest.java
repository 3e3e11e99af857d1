package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.study.sweep.SlurmJob;
import org.pulsewright.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class SlurmOptionsTest {
  private static final String LAUNCHER = "pulsewright.launcher";

  @BeforeAll
  static void nameALauncher() {
    System.setProperty(LAUNCHER, "pulsewright");
  }

  @AfterAll
  static void forgetTheLauncher() {
    System.clearProperty(LAUNCHER);
  }

  private static SlurmJob job(String flags) {
    SlurmOptions options = new SlurmOptions();
    new CommandLine(CommandSpec.create())
        .addMixin("slurm", options)
        .parseArgs(flags.split(" ", -1));
    return options.job();
  }

  @ParameterizedTest
  @CsvSource({
    "--sbatch=--cpus-per-task=4, 4",
    "--sbatch=--cpus-per-t=4, 4",
    "--sbatch=-c4, 4",
    "--sbatch=-c2 --sbatch=--cpus-per-task=3, 3",
    "--cores 4 --sbatch=-c4, 4",
    "--cores 2, 2",
    "--sbatch=--cpus-per-gpu=4 --sbatch=--comment=-c4, 1"
  })
  void eitherFlagSetsTheCores(String flags, int cores) {
    assertThat(job(flags).cores()).isEqualTo(cores);
  }

  @ParameterizedTest
  @CsvSource({
    "--cores 2 --sbatch=-c4, --cores 2 and --sbatch=--cpus-per-task=4",
    "--sbatch=--cpus-per-task=many, many",
    "--sbatch=--cpus-per-task, --sbatch=--cpus-per-task",
    "--max-running 2 --sbatch=-dafterok:1?afterok:2, afterok:1?afterok:2"
  })
  void refusesWhatCannotHold(String flags, String words) {
    assertThatThrownBy(() -> job(flags))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
