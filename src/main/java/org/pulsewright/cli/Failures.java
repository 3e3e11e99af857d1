package org.pulsewright.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.pulsewright.log.Log;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
  /** Set this variable to see a stack trace with the message. */
  private static final String DEBUG = "PULSEWRIGHT_DEBUG";

  private static final long MEGABYTE = 1 << 20;

  private Failures() {}

  static int explain(Throwable thrown, Terminal terminal) {
    if (System.getenv(DEBUG) != null) {
      thrown.printStackTrace(terminal.err());
    }
    if (thrown instanceof ParameterException misuse) {
      terminal.error(usageMessage(misuse));
      return Main.BAD_INPUT;
    }
    if (thrown instanceof InputException || thrown instanceof InvalidPathException) {
      terminal.error(String.valueOf(thrown.getMessage()));
      return Main.BAD_INPUT;
    }
    if (!(thrown instanceof CancellationException)) {
      Log.failure("A command failed", thrown);
    }
    terminal.error(message(thrown));
    return Main.FAILED;
  }

  private static String usageMessage(ParameterException misuse) {
    String message = misuse.getMessage() + ".";
    if (misuse instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> flags =
          misuse.getCommandLine().getCommandSpec().options().stream()
              .filter(option -> !option.hidden())
              .map(option -> option.longestName())
              .toList();
      message +=
          Spelling.nearest(unmatched.getUnmatched().get(0), flags)
              .map(" Did you mean %s?"::formatted)
              .orElse("");
    }
    return message
        + " See "
        + misuse.getCommandLine().getCommandSpec().qualifiedName()
        + " --help.";
  }

  private static String message(Throwable thrown) {
    if (thrown instanceof CancellationException) {
      return thrown.getMessage() == null ? "Cancelled." : "Cancelled. " + thrown.getMessage();
    }
    if (thrown instanceof OutOfMemoryError) {
      return "The "
          + Runtime.getRuntime().maxMemory() / MEGABYTE
          + " MB of memory ran out. Reduce the sites, the order, the slices or --threads.";
    }
    boolean ours = thrown.getClass().getName().startsWith("org.pulsewright.");
    boolean worded =
        ours || thrown instanceof IllegalStateException || thrown instanceof UncheckedIOException;
    return worded && thrown.getMessage() != null
        ? thrown.getMessage()
        : "Something unexpected went wrong: "
            + thrown
            + Log.file()
                .filter(Files::exists)
                .map(log -> ". Send " + log + " with a bug report.")
                .orElse(". Set " + DEBUG + "=1 to see where.");
  }
}
