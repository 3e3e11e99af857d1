package org.pulsewright.files.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.pulsewright.text.InputException;

/**
 * The one way in which files are saved. The content goes to a temporary file beside the target and
 * is renamed once it is on the disk, so a crash or a full disk leaves the old file whole.
 */
public final class AtomicFile {
  private static final String TEMPORARY_PREFIX = ".pulsewright-";
  private static final String TEMPORARY_SUFFIX = ".tmp";
  private static final long LONGEST_PAUSE_MILLIS = 512;

  interface Rename {
    void run() throws IOException;
  }

  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Saves text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Saves bytes, making the folders above the file where they are missing.
   *
   * @throws SaveException with a message for users
   */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  static void write(Path file, Content content) {
    try {
      if (isStream(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        Path target = target(file);
        rename(writeBeside(target, content), target);
      }
    } catch (IOException failure) {
      throw notSaved(file, failure);
    }
  }

  /**
   * Saves several texts, in their order. No file changes until all are on the disk.
   *
   * @param beforeRenaming runs at that moment
   */
  public static void writeTogether(Map<Path, String> texts, Runnable beforeRenaming) {
    Map<Path, Path> temporaries = new LinkedHashMap<>();
    Path file = Path.of("");
    try {
      try {
        for (Map.Entry<Path, String> text : texts.entrySet()) {
          file = text.getKey();
          byte[] bytes = text.getValue().getBytes(StandardCharsets.UTF_8);
          temporaries.put(file, writeBeside(target(file), out -> out.write(bytes)));
        }
        beforeRenaming.run();
        for (Map.Entry<Path, Path> temporary : temporaries.entrySet()) {
          file = temporary.getKey();
          rename(temporary.getValue(), target(file));
        }
      } finally {
        for (Path temporary : temporaries.values()) {
          Files.deleteIfExists(temporary);
        }
      }
    } catch (IOException failure) {
      throw notSaved(file, failure);
    }
  }

  private static SaveException notSaved(Path file, IOException failure) {
    String kept = Files.isRegularFile(file) ? " The old file is unchanged." : "";
    return new SaveException(
        "Could not save " + file + ": " + reason(failure) + "." + kept, failure);
  }

  /** Finds out, before long work, that its file could not be saved. */
  public static void requireWritable(Path file) {
    try {
      if (!isStream(file)) {
        probe(folderOf(target(file)));
      }
    } catch (IOException failure) {
      throw new InputException("Cannot write " + file + ": " + reason(failure) + ".", failure);
    }
  }

  /** Makes a folder, and finds out that files can be saved in it. */
  public static void requireWritableFolder(Path folder) {
    try {
      probe(folder);
    } catch (IOException failure) {
      throw unwritableFolder(folder, failure);
    }
  }

  public static InputException unwritableFolder(Path folder, IOException failure) {
    return new InputException(
        "Cannot write in the folder " + folder + ": " + reason(failure) + ".", failure);
  }

  /** Deletes what a killed process left of its saves, in a folder that nobody is writing to. */
  public static void removeLeftovers(Path folder) throws IOException {
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(folder, TEMPORARY_PREFIX + "*" + TEMPORARY_SUFFIX)) {
      for (Path leftover : leftovers) {
        Files.deleteIfExists(leftover);
      }
    }
  }

  /** What went wrong, in a few words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "No such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException blocked) {
      return blocked.getFile() + " is a file, not a folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /** A device or a pipe is written to: renaming over it would destroy it. */
  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** The file to replace: for a symbolic link, the one that it points to. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (Files.isDirectory(file)) {
      throw new IOException("It is a folder");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("The file is read-only");
    }
    return file.toRealPath();
  }

  /** A temporary file that holds the content, and is on the disk. */
  private static Path writeBeside(Path target, Content content) throws IOException {
    Path temporary = createTemporary(folderOf(target));
    // A stream, since an interrupt of this thread would close a channel in mid-save.
    try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
      content.writeTo(out);
      out.getFD().sync();
      return temporary;
    } catch (IOException | RuntimeException failure) {
      Files.deleteIfExists(temporary);
      throw failure;
    }
  }

  private static void rename(Path temporary, Path target) throws IOException {
    try {
      copyPermissions(target, temporary);
      retrying(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * On Windows, and on its shared folders, a rename fails while a virus scanner or a reader has
   * either file open. That seldom lasts, so the pauses double until about a second has passed.
   */
  static void retrying(Rename rename) throws IOException {
    for (long pause = 1; ; pause *= 2) {
      try {
        rename.run();
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
        throw lasting;
      } catch (FileSystemException held) {
        if (pause > LONGEST_PAUSE_MILLIS) {
          throw held;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Set<PosixFilePermission> old = Files.getPosixFilePermissions(from);
      // Some mounted disks give all files the same permissions and refuse to set any.
      if (!old.equals(view.readAttributes().permissions())) {
        view.setPermissions(old);
      }
    }
  }

  private static void probe(Path folder) throws IOException {
    Files.delete(createTemporary(folder));
  }

  /** Not {@code createTempFile}, whose files only their owner can read. */
  private static Path createTemporary(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(folder.resolve(TEMPORARY_PREFIX + unique + TEMPORARY_SUFFIX));
  }

  private static Path folderOf(Path absolute) {
    return Objects.requireNonNull(absolute.getParent());
  }
}
