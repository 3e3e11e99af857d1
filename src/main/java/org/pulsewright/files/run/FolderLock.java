package org.pulsewright.files.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.text.InputException;

/** Keeps two runs out of one folder. The system lets go of the lock when a process is killed. */
public final class FolderLock implements AutoCloseable {
  private static final String NAME = ".lock";

  /** The locks of this process. Closing a second channel on one of them would release it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes a folder that exists, and clears away the temporary files of a killed run. */
  public static FolderLock take(Path folder) {
    Path file = folder.toAbsolutePath().normalize().resolve(NAME);
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    boolean taken = false;
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (isHeldElsewhere(channel)) {
          throw busy(folder);
        }
        AtomicFile.removeLeftovers(folder);
        taken = true;
        return new FolderLock(file, channel);
      } finally {
        if (!taken) {
          channel.close();
        }
      }
    } catch (IOException failure) {
      throw AtomicFile.unwritableFolder(folder, failure);
    } finally {
      if (!taken) {
        HELD.remove(file);
      }
    }
  }

  private static boolean isHeldElsewhere(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks, which is no reason not to run.
      return false;
    }
  }

  private static InputException busy(Path folder) {
    return new InputException(
        "Another run is writing to " + folder + ". Wait for it, or choose another folder.");
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException harmless) {
      // A lock file that stays behind stops nobody.
    } finally {
      HELD.remove(file);
    }
  }
}
