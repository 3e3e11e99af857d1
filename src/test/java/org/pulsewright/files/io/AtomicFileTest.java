package org.pulsewright.files.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.text.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedSaveLeavesTheOldFileWholeAndSaysSo() {
    Path file = folder.resolve("new/work.txt");
    AtomicFile.write(file, "old");
    AtomicFile.Content fillsTheDisk =
        out -> {
          out.write(new byte[10_000]);
          assertThat(file).hasContent("old");
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> AtomicFile.write(file, fillsTheDisk))
        .isInstanceOf(SaveException.class)
        .hasMessage(
            "Could not save " + file + ": No space left on device. The old file is unchanged.");
    assertThat(file).hasContent("old");
    assertThat(file.getParent().toFile().list()).containsExactly("work.txt");
  }

  @Test
  void aRenameIsTriedAgainWhileTheFileIsHeldButNotForEver() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    AtomicFile.Rename heldForTwentyAttempts =
        () -> {
          if (attempts.incrementAndGet() <= 20) {
            throw new AccessDeniedException("file");
          }
        };
    assertThatThrownBy(() -> AtomicFile.retrying(heldForTwentyAttempts))
        .isInstanceOf(AccessDeniedException.class);
    attempts.set(17);
    AtomicFile.retrying(heldForTwentyAttempts);
    assertThat(attempts).hasValue(21);
  }

  @Test
  void anInterruptedThreadStillSaves() {
    Thread.currentThread().interrupt();
    try {
      AtomicFile.write(folder.resolve("file"), "text");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("file")).hasContent("text");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    AtomicFile.write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsFoundBeforehand() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> AtomicFile.requireWritableFolder(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a folder");
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a folder");
  }
}
