package org.pulsewright.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Standard output for results, and standard error for messages and a line of progress. */
final class Terminal {
  private static final int WIDTH = 79;
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private long lastProgress = System.nanoTime();
  private int drawn;

  /** On an interactive terminal progress redraws one line; elsewhere it adds one now and then. */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  static Terminal ofProcess() {
    return new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), errorIsTerminal());
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    // Only Windows consoles still use a code page. Elsewhere a bare C locale would turn µ into ?.
    Charset charset =
        console()
            .filter(any -> System.getProperty("os.name").startsWith("Windows"))
            .map(Console::charset)
            .orElse(StandardCharsets.UTF_8);
    return new PrintWriter(new FileOutputStream(descriptor), true, charset);
  }

  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return console().isPresent();
    }
  }

  private static Optional<Console> console() {
    return Optional.ofNullable(System.console());
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Shows progress if it is due. The text is not built otherwise, so this is cheap to call. */
  synchronized void progress(Supplier<String> text) {
    long now = System.nanoTime();
    if (now - lastProgress < (interactive ? REDRAW_NANOS : LOG_NANOS)) {
      return;
    }
    lastProgress = now;
    String line = text.get();
    if (interactive) {
      draw(line.substring(0, Math.min(WIDTH, line.length())));
    } else {
      err.println(line);
    }
  }

  synchronized void result(String text) {
    clearProgress();
    out.println(text.stripTrailing());
  }

  synchronized void note(String text) {
    clearProgress();
    err.println(text);
  }

  void error(String text) {
    note("Error: " + text.replace("\n", System.lineSeparator() + "       "));
  }

  synchronized void clearProgress() {
    if (drawn > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  private void draw(String line) {
    err.print('\r' + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }
}
