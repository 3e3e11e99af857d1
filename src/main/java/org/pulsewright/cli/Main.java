package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pulsewright.files.io.Formats;
import org.pulsewright.log.Log;
import org.pulsewright.numerics.tensor.WarmUp;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.Launcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: runs a command, or opens the window. */
@Command(
    name = "pulsewright",
    customSynopsis = {
      "pulsewright [FILE...]        open the window, on a problem file,",
      "                                    a run folder or saved work",
      "   or: pulsewright COMMAND ...      run a command; COMMAND --help tells more"
    },
    description = "%nDesigns quantum control pulses that survive wrong parameters and decoherence.",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nA first design:",
      "  pulsewright examples transmon-x --out x.toml",
      "  pulsewright optimize x.toml --out run",
      "%nExit status: 0 done, 2 bad input, 1 anything else."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  static final List<String> COMMANDS =
      List.of(
          "optimize evaluate map sample sweep plot convert line examples reproduce bench"
              .split(" "));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    Log.writeTo(Path.of(System.getProperty("user.home"), ".pulsewright"));
    warmUp();
    Terminal terminal = Terminal.ofProcess();
    Interruption interruption = Interruption.ofProcess();
    int status = FAILED;
    try {
      status = run(List.of(args), terminal, interruption);
    } finally {
      interruption.finish(status);
    }
    System.exit(status);
  }

  /** A second core gets the kernel compiled while the first reads the arguments and the files. */
  private static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::run, "pulsewright-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Does what the arguments ask and returns the exit status. */
  static int run(List<String> args, Terminal terminal, Interruption interruption) {
    try {
      if (args.size() == 2 && args.get(0).equals("help")) {
        return run(List.of(args.get(1), "--help"), terminal, interruption);
      }
      String first = args.isEmpty() ? "" : args.get(0);
      if (COMMANDS.contains(first)) {
        return runCommand(command(first), args.subList(1, args.size()), terminal, interruption);
      }
      if (first.startsWith("-") || first.equals("help")) {
        describe(first.equals("help") ? List.of("--help") : args, terminal);
        return DONE;
      }
      return openWindow(args, terminal);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError thrown) {
      return Failures.explain(thrown, terminal);
    }
  }

  /** Only the command that runs is loaded, since each costs start-up time. */
  private static Subcommand command(String name) {
    return switch (name) {
      case "optimize" -> new OptimizeCommand();
      case "evaluate" -> new EvaluateCommand();
      case "map" -> new MapCommand();
      case "sample" -> new SampleCommand();
      case "sweep" -> new SweepCommand();
      case "plot" -> new PlotCommand();
      case "convert" -> new ConvertCommand();
      case "line" -> new LineCommand();
      case "examples" -> new ExamplesCommand();
      case "reproduce" -> new ReproduceCommand();
      case "bench" -> new BenchCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int runCommand(
      Subcommand command, List<String> args, Terminal terminal, Interruption interruption) {
    CommandLine line = new CommandLine(command);
    line.setCommandName("pulsewright " + line.getCommandName());
    if (parse(line, args, terminal)) {
      return command.execute(terminal, interruption);
    }
    return DONE;
  }

  private static void describe(List<String> args, Terminal terminal) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("Pulsewright " + Formats.applicationVersion());
    COMMANDS.forEach(name -> line.addSubcommand(name, command(name)));
    if (parse(line, args, terminal)) {
      throw new InputException("A command comes before its options. See pulsewright --help.");
    }
  }

  /** Fills in a command's options. Returns false where help was asked for, and given. */
  private static boolean parse(CommandLine line, List<String> args, Terminal terminal) {
    line.setOut(terminal.out());
    line.setExpandAtFiles(false);
    line.setCaseInsensitiveEnumValuesAllowed(true);
    return !CommandLine.printHelpIfRequested(line.parseArgs(args.toArray(String[]::new)));
  }

  private static int openWindow(List<String> args, Terminal terminal) {
    List<Path> files = new ArrayList<>();
    for (String arg : args) {
      if (!Files.exists(Path.of(arg))) {
        boolean word = files.isEmpty() && arg.matches("[\\w-]+");
        throw new InputException(
            word
                ? "There is no command or file "
                    + Spelling.quote(arg)
                    + "."
                    + Spelling.hint(arg, COMMANDS)
                : arg + ": There is no such file or folder.");
      }
      files.add(Path.of(arg));
    }
    if (!hasDisplay()) {
      terminal.error(
          "The window needs a display, and DISPLAY is not set."
              + " Every command works without one: see pulsewright --help.");
      return FAILED;
    }
    Launcher.open(files);
    return DONE;
  }

  private static boolean hasDisplay() {
    return !System.getProperty("os.name").equals("Linux")
        || !Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty();
  }
}
