package org.pulsewright.ui.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.run.SavedWork;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.log.Log;

/**
 * The copies of unsaved work, one for each window. A window holds a lock beside its copy, which the
 * system releases however the process ends, so a copy with a free lock was left behind.
 *
 * <p>Every method touches files, so call them off the JavaFX thread.
 */
final class RecoveryStore {
  private static final String LOCK = ".lock";

  /** Closing any channel on a file drops all of a process's locks on it, so these are not tried. */
  private static final Set<Path> OWNED_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path own;
  private @Nullable FileChannel lock;
  private boolean closed;

  RecoveryStore(Path folder) {
    this.folder = folder;
    this.own = folder.resolve(UUID.randomUUID() + WorkFile.EXTENSION);
  }

  /** Makes this window's copy hold some work, or removes it. */
  synchronized void keep(Optional<SavedWork> work) throws IOException {
    if (closed) {
      return;
    }
    if (work.isEmpty()) {
      Files.deleteIfExists(own);
      return;
    }
    if (lock == null) {
      Files.createDirectories(folder);
      OWNED_BY_THIS_PROCESS.add(own);
      lock = openLock(own);
      lock.tryLock();
    }
    WorkFile.write(own, work.get());
  }

  /** As {@link #keep}, for the last time. */
  synchronized void close(Optional<SavedWork> work) throws IOException {
    try {
      keep(work);
    } finally {
      closed = true;
      if (lock != null) {
        lock.close();
        Files.deleteIfExists(lockOf(own));
        OWNED_BY_THIS_PROCESS.remove(own);
      }
    }
  }

  /** The copies of windows that are gone, the newest first. */
  List<Path> leftBehind() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(WorkFile.EXTENSION) && isAbandoned(file))
          .sorted(Comparator.comparingLong((Path file) -> file.toFile().lastModified()).reversed())
          .toList();
    }
  }

  static void discard(Path copy) throws IOException {
    Files.deleteIfExists(copy);
    Files.deleteIfExists(lockOf(copy));
  }

  private static boolean isAbandoned(Path copy) {
    if (OWNED_BY_THIS_PROCESS.contains(copy)) {
      return false;
    }
    try (FileChannel channel = openLock(copy)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException unknown) {
      Log.failure("The lock of " + copy + " cannot be tested", unknown);
      // Offering the work of a window that is still open does less harm than hiding lost work.
      return true;
    }
  }

  private static FileChannel openLock(Path copy) throws IOException {
    return FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static Path lockOf(Path copy) {
    return copy.resolveSibling(copy.getFileName() + LOCK);
  }
}
