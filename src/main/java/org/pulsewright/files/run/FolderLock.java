package org.pulsewright.files.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;

/**
 * Keeps two runs out of one folder. The system releases the lock when a process is killed.
 *
 * <p>The holder deletes the lock file when it is done. Another process may have opened that file
 * just before, and would then lock a file that nobody else can see. So the holder writes a byte to
 * the deleted file before it releases it, and whoever locks a file that is not empty starts again.
 */
public final class FolderLock implements AutoCloseable {
  private static final String NAME = ".lock";

  /** A file that is not empty so many times in a row is no deleted one: somebody wrote to it. */
  private static final int MOST_ATTEMPTS = 10;

  /** The locks of this process. Closing a second channel on one of them would release it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Opens the lock file. Tests put another process's steps here. */
  interface Opener {
    FileChannel open(Path file) throws IOException;
  }

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes a folder that exists, and deletes the temporary files of a killed run. */
  public static FolderLock take(Path folder) {
    return take(folder, FolderLock::open);
  }

  static FolderLock take(Path folder, Opener opener) {
    try {
      Path file = folder.toRealPath().resolve(NAME);
      if (!HELD.add(file)) {
        throw busy(folder);
      }
      try {
        return new FolderLock(file, lock(folder, file, opener));
      } catch (IOException | RuntimeException failure) {
        HELD.remove(file);
        throw failure;
      }
    } catch (IOException failure) {
      throw AtomicFile.unwritableFolder(folder, failure);
    }
  }

  static FileChannel open(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static FileChannel lock(Path folder, Path file, Opener opener) throws IOException {
    for (int attempt = 1; ; attempt++) {
      FileChannel channel = opener.open(file);
      boolean taken = false;
      try {
        if (isHeldElsewhere(channel, file)) {
          throw busy(folder);
        }
        if (channel.size() == 0 || attempt == MOST_ATTEMPTS) {
          AtomicFile.removeLeftovers(folder);
          taken = true;
          return channel;
        }
      } finally {
        if (!taken) {
          channel.close();
        }
      }
    }
  }

  private static boolean isHeldElsewhere(FileChannel channel, Path file) {
    try {
      return channel.tryLock() == null;
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks, which is no reason not to run.
      Log.failure("The run goes on without a lock on " + file, noLocks);
      return false;
    }
  }

  private static InputException busy(Path folder) {
    return new InputException(
        "Another run is writing to " + folder + ". Wait for it, or choose another folder.");
  }

  @Override
  public void close() {
    // An interrupt would close the channel before the byte is written.
    boolean interrupted = Thread.interrupted();
    try (channel) {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException failure) {
      // A lock file that stays behind stops nobody.
      Log.failure(file + " was not removed", failure);
    } finally {
      HELD.remove(file);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
