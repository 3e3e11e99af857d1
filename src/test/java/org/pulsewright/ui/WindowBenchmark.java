package org.pulsewright.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.spec.Section;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.ui.shell.Preferences;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * Times the real window on the 6-qubit example: its launch, the longest stall of the JavaFX thread,
 * Stop, and the optimiser's speed against the same run in a shell. Then it times live design on two
 * small examples. It needs a display. A number as the argument limits the iterations, to no fewer
 * than 200; "live" skips the 6-qubit part.
 */
public final class WindowBenchmark {
  private static final String EXAMPLE = "hadamard-6";
  private static final long PROBE_NANOS = 10_000_000;

  /** A user takes a moment before pressing Run. */
  private static final long PAUSE_MILLIS = 4000;

  private static final int STOPS = 3;
  private static final int ITERATIONS_BEFORE_STOP = 40;

  private final Shell shell;
  private final Workspace workspace;

  private WindowBenchmark(Shell shell) {
    this.shell = shell;
    this.workspace = shell.workspace();
  }

  public static void main(String[] arguments) throws Exception {
    new Thread(Kernels::warmUp).start();
    Path scratch = Files.createTempDirectory("pulsewright-benchmark");
    Path problem = scratch.resolve("problem.toml");
    boolean liveOnly = List.of(arguments).contains("live");
    String iterations = arguments.length > 0 && !liveOnly ? arguments[0] : "";
    ProblemFile.write(
        problem, Examples.spec(EXAMPLE).with(Section.OPTIMIZE, "max_iterations", iterations));
    Preferences preferences = Preferences.load(scratch);
    Platform.startup(() -> {});
    Shell shell =
        FxTest.onFx(
            () ->
                new Shell(
                    new Stage(),
                    new ScriptedChoosers(),
                    preferences,
                    Features.all(liveOnly ? List.of() : List.of(problem))));
    FxTest.doFx(shell::show);
    report(
        "Launch to first window",
        (double) ManagementFactory.getRuntimeMXBean().getUptime(),
        "ms",
        "");
    if (!liveOnly) {
      new WindowBenchmark(shell).measure(problem, scratch.resolve("run"));
    }
    new LiveLatency(shell).measure("hadamard-3");
    new LiveLatency(shell).measure("transmon-x");
    // An orderly exit would race the renderer, which then prints a stack trace.
    Runtime.getRuntime().halt(0);
  }

  private void measure(Path problem, Path folder) throws Exception {
    FxTest.awaitIdle(workspace);
    Thread.sleep(PAUSE_MILLIS);
    long stall = longestStallOfARun();
    RunResult window = FxTest.onFx(() -> workspace.runs().all().get(0).result().orElseThrow());
    report("Longest stall during the run", stall / 1e6, "ms", "at most 100");
    FxTest.awaitIdle(workspace);
    RunResult alone = inAShell(problem, folder);
    report("Run in the window", window.seconds(), "s", window.iterations() + " iterations");
    report("Run in a shell", alone.seconds(), "s", alone.iterations() + " iterations");
    report("Speed against the shell", 100 * speed(window) / speed(alone), "%", "at least 70");
    long slowest = 0;
    for (int stop = 1; stop <= STOPS; stop++) {
      slowest = Math.max(slowest, stopAfter(stop * ITERATIONS_BEFORE_STOP));
    }
    report("Slowest Stop, to its result", slowest / 1e6, "ms", "at most 500");
  }

  /** The longest that a task waits for the JavaFX thread, from the click on Run to the result. */
  private long longestStallOfARun() {
    Platform.runLater(() -> press("#run"));
    long longest = 0;
    boolean running = true;
    while (running) {
      long asked = System.nanoTime();
      running = FxTest.onFx(() -> !workspace.optimiser().isIdle());
      longest = Math.max(longest, System.nanoTime() - asked);
      LockSupport.parkNanos(PROBE_NANOS);
    }
    return longest;
  }

  private long stopAfter(int iterations) {
    FxTest.doFx(() -> press("#run"));
    ReadOnlyObjectProperty<Optional<Run>> current = workspace.optimiser().currentProperty();
    FxTest.await(
        "the iterations",
        () -> current.get().filter(run -> run.history().size() > iterations).isPresent());
    long pressed = System.nanoTime();
    FxTest.doFx(() -> press("#stop"));
    FxTest.await("the result", workspace.optimiser()::isIdle);
    return System.nanoTime() - pressed;
  }

  private void press(String button) {
    ((Button) shell.scene().lookup(button)).fire();
  }

  /** Runs {@code optimize} in a new JVM with the options of this one. */
  private static RunResult inAShell(Path problem, Path folder) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(ProcessHandle.current().info().command().orElseThrow());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "org.pulsewright.cli.Main"));
    command.addAll(List.of("optimize", problem.toString(), "--out", folder.toString()));
    new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start()
        .waitFor();
    return RunFolder.result(folder).orElseThrow();
  }

  private static double speed(RunResult result) {
    return result.iterations() / result.seconds();
  }

  static void report(String what, double value, String unit, String remark) {
    System.out.printf(Locale.ROOT, "%-36s %8.1f %-3s %s%n", what, value, unit, remark);
  }
}
