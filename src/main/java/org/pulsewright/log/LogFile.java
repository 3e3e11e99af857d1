package org.pulsewright.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;

/** Appends to a pair of rotating files. Apart from {@link Log}, so that it loads on first use. */
final class LogFile {
  static final int FILE_BYTES = 1 << 19;
  static final int ENTRY_CHARACTERS = 1 << 14;
  private static final int FILES = 2;

  private LogFile() {}

  static Path newest(Path folder) {
    return folder.resolve("pulsewright-0.log");
  }

  /** The file is open only during the entry, so that processes can share it. */
  static synchronized void append(Path folder, String what, @Nullable Throwable cause) {
    try {
      Files.createDirectories(folder);
      String pattern = folder.toString().replace("%", "%%") + "/pulsewright-%g.log";
      FileHandler handler = new FileHandler(pattern, FILE_BYTES, FILES, true);
      try {
        handler.setEncoding("UTF-8");
        handler.setFormatter(new EntryFormatter());
        LogRecord entry = new LogRecord(Level.WARNING, what);
        entry.setThrown(cause);
        handler.publish(entry);
      } finally {
        handler.close();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError unwritable) {
      // There is nowhere left to report this, and it must not hide the failure being recorded.
    }
  }

  /** Each entry names the version and the system, so that any one of them makes a full report. */
  private static final class EntryFormatter extends Formatter {
    @Override
    public String format(LogRecord entry) {
      StringWriter text = new StringWriter();
      PrintWriter out = new PrintWriter(text);
      out.printf(
          "%s Pulsewright %s, Java %s, %s %s, thread %s%n%s%n",
          entry.getInstant(),
          Objects.requireNonNullElse(
              LogFile.class.getPackage().getImplementationVersion(), "(development build)"),
          Runtime.version(),
          System.getProperty("os.name"),
          System.getProperty("os.arch"),
          Thread.currentThread().getName(),
          entry.getMessage());
      if (entry.getThrown() != null) {
        entry.getThrown().printStackTrace(out);
      }
      StringBuffer whole = text.getBuffer();
      return whole.substring(0, Math.min(whole.length(), ENTRY_CHARACTERS))
          + System.lineSeparator();
    }
  }
}
