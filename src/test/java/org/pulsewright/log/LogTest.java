package org.pulsewright.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
  @TempDir Path scratch;

  @AfterEach
  void stopLogging() {
    Log.writeTo(null);
  }

  @Test
  void theFileAppearsWithTheFirstFailureAndHoldsItsTrace() {
    Path folder = scratch.resolve("100%g of %h");
    Log.writeTo(folder);
    assertThat(folder).doesNotExist();

    Log.failure("Saving {0} failed", new IOException("Disk full"));
    Log.failure("Python failed");

    assertThat(Log.file().orElseThrow())
        .content()
        .containsSubsequence("Java", "Saving {0} failed", "Disk full", "LogTest", "Python failed");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void oldEntriesGiveWayToNewOnes() {
    Log.writeTo(scratch);
    for (int entry = 0; entry < 200; entry++) {
      Log.failure("Entry " + entry + " " + "x".repeat(100_000));
    }
    assertThat(Stream.of(scratch.toFile().listFiles()).mapToLong(File::length).sum())
        .isLessThan(2L * (LogFile.FILE_BYTES + LogFile.ENTRY_CHARACTERS));
    assertThat(Log.file().orElseThrow()).content().contains("Entry 199 ");
  }

  @Test
  void aFolderThatCannotBeMadeIsNoNewFailure() throws IOException {
    Log.writeTo(Files.createFile(scratch.resolve("file")).resolve("folder"));
    Log.failure("Anything", new IOException());
    assertThat(scratch.toFile().list()).containsExactly("file");
  }
}
