package org.pulsewright.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command has: its common flags, its progress and its way to report. A command throws
 * {@link InputException} for bad input.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%n")
abstract class Subcommand {
  private static final int AFTER_OWN_OPTIONS = 1000;
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--json",
      order = AFTER_OWN_OPTIONS,
      description = "Print one JSON object on standard output, and nothing else.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = AFTER_OWN_OPTIONS + 1,
      description = "Share the work among N threads (default: one per core).")
  private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = AFTER_OWN_OPTIONS + 2,
      description = "Show this help.")
  boolean help;

  private @Nullable Terminal terminal;
  private Interruption signals = new Interruption();
  private int status = Main.DONE;
  private final List<String> problemWarnings = new ArrayList<>();
  private final List<Fault> problemFaults = new ArrayList<>();

  abstract void run();

  /** Runs the command and returns its exit status. */
  final int execute(Terminal where, Interruption interruption) {
    terminal = where;
    signals = interruption;
    threads();
    interruption.listen();
    run();
    where.clearProgress();
    if (where.out().checkError()) {
      fail("The result could not be written to standard output.");
    }
    return interruption.requested() ? Main.FAILED : status;
  }

  /** Reads a flag's value, and names the flag if the value is bad. */
  static <T> T option(String flag, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException bad) {
      throw new InputException(flag + ": " + bad.getMessage(), bad);
    }
  }

  final int threads() {
    return option("--threads", () -> (int) Numbers.parseWhole(threads, 1, MOST_THREADS));
  }

  /** A context with the chosen threads that Ctrl-C cancels. It shows no progress. */
  final ExecutionContext execution() {
    return ExecutionContext.on(threads())
        .withCancellation(signals::requested)
        .withAbort(signals::repeated);
  }

  /** The same, with its progress as a percentage after a label. */
  final ExecutionContext execution(String label) {
    return execution()
        .withProgress(done -> progress(() -> label + " " + (int) (100 * done) + " %"));
  }

  final void progress(String text) {
    progress(() -> text);
  }

  final void progress(Supplier<String> text) {
    terminal().progress(text);
  }

  /** A line on standard error. */
  final void note(String text) {
    terminal().note(text);
  }

  /** A run's result repeats the warnings of its problem, which are printed only once. */
  final void warn(String text) {
    if (!repeatsProblemWarning(text)) {
      note("Warning: " + text);
    }
  }

  private boolean repeatsProblemWarning(String text) {
    return problemFaults.stream().anyMatch(fault -> text.endsWith(fault.toString()));
  }

  /** Prints the warnings of a problem file, and keeps them for the JSON. */
  final ProblemFile warnOf(ProblemFile file) {
    warnOf(file.spec(), file::describe);
    return file;
  }

  final void warnOf(ProblemSpec spec, Function<Fault, String> wording) {
    for (Fault warning : spec.warnings()) {
      problemWarnings.add(wording.apply(warning));
      problemFaults.add(warning);
      note("Warning: " + wording.apply(warning));
    }
  }

  /** Says what went wrong and makes the exit status 1. The command may still report. */
  final void fail(String text) {
    terminal().error(text);
    status = Main.FAILED;
  }

  /** Prints the result: as an object with {@code --json}, and otherwise as text. */
  final void report(Map<String, ?> object, String text) {
    Map<String, Object> whole = new LinkedHashMap<>(object);
    if (!problemWarnings.isEmpty()) {
      List<?> own = whole.get("warnings") instanceof List<?> list ? list : List.of();
      Stream<String> others =
          own.stream().map(String::valueOf).filter(one -> !repeatsProblemWarning(one));
      whole.put("warnings", Stream.concat(problemWarnings.stream(), others).toList());
    }
    terminal().result(json ? Json.text(whole) : text);
  }

  private Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }
}
