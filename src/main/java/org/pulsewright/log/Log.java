package org.pulsewright.log;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records failures, above all those from which the program recovers without a message. Nothing is
 * recorded until the entry point names a folder, so tests leave no log behind.
 */
public final class Log {
  private static volatile @Nullable Path folder;

  private Log() {}

  /** Chooses the folder, or none. It is not touched until there is something to record. */
  public static void writeTo(@Nullable Path newFolder) {
    folder = newFolder;
  }

  /** The file with the newest entries. It need not exist. */
  public static Optional<Path> file() {
    return Optional.ofNullable(folder).map(LogFile::newest);
  }

  /** Records what failed, with the stack trace. It never throws. */
  public static void failure(String what, Throwable cause) {
    record(what, cause);
  }

  /** Records a failure that has no exception, such as the error output of another program. */
  public static void failure(String what) {
    record(what, null);
  }

  private static void record(String what, @Nullable Throwable cause) {
    Path target = folder;
    if (target != null) {
      LogFile.append(target, what, cause);
    }
  }
}
