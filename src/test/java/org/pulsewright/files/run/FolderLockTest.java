package org.pulsewright.files.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path folder;

  @Test
  void aFileThatWasOpenedJustBeforeItsDeletionIsNotTakenForTheLock() throws IOException {
    Path file = folder.resolve(".lock");
    FolderLock first = FolderLock.take(folder);
    Deque<FileChannel> openedEarly = new ArrayDeque<>(List.of(FolderLock.open(file)));
    first.close();
    assertThat(file).doesNotExist();

    FolderLock second =
        FolderLock.take(
            folder, path -> openedEarly.isEmpty() ? FolderLock.open(path) : openedEarly.pop());
    assertThat(file).as("the lock that a third run would meet").exists();
    second.close();
  }

  @Test
  void aLockFileWithContentStopsNobody() throws IOException {
    Files.writeString(folder.resolve(".lock"), "text");
    FolderLock.take(folder).close();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderIsBusyUnderEveryName() throws IOException {
    Path run = Files.createDirectory(folder.resolve("run"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), run);
    FolderLock lock = FolderLock.take(run);
    assertThatThrownBy(() -> FolderLock.take(link)).hasMessageContaining("Another run");
    lock.close();
  }
}
