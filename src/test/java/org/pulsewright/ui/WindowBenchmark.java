package org.pulsewright.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.numerics.tensor.WarmUp;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.shell.Preferences;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Times the real window, so it needs a display. With a number of iterations, of at least 200, it
 * designs the 6-qubit example, and times the stalls of the JavaFX thread, Stop, and the optimiser's
 * speed against the same run in a shell. "live" times live design on two small examples, and
 * "stalls" the first use of each part of the window.
 */
public final class WindowBenchmark {
  private static final String EXAMPLE = "hadamard-6";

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
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              thread.getThreadGroup().uncaughtException(thread, failure);
              Runtime.getRuntime().halt(1);
            });
    new Thread(WarmUp::run).start();
    Path scratch = Files.createTempDirectory("pulsewright-benchmark");
    Path problem = scratch.resolve("problem.toml");
    String part = arguments.length > 0 ? arguments[0] : "";
    boolean designs = !List.of("live", "stalls").contains(part);
    if (designs) {
      ProblemFile.write(problem, Examples.spec(EXAMPLE).with(Keys.MAX_ITERATIONS, part));
    }
    WindowBenchmark benchmark =
        new WindowBenchmark(launch(scratch, designs ? List.of(problem) : List.of()));
    report("Stall after launch", StallProbe.during(benchmark::settle), "ms", "at most 100");
    switch (part) {
      case "live" -> {
        new LiveLatency(benchmark.shell).measure("hadamard-3");
        new LiveLatency(benchmark.shell).measure("transmon-x");
      }
      case "stalls" -> new FirstUses(benchmark.shell).measure();
      default -> benchmark.measure(problem, scratch.resolve("run"));
    }
    // An orderly exit would race the renderer, which then prints a stack trace.
    Runtime.getRuntime().halt(0);
  }

  private static Shell launch(Path home, List<Path> paths) {
    new Thread(DocumentFeature::preload).start();
    Preferences preferences = Preferences.load(home);
    Platform.startup(() -> {});
    Shell shell =
        FxTest.onFx(
            () -> new Shell(new Stage(), new ScriptedChoosers(), preferences, Features.all(paths)));
    FxTest.doFx(shell::showWhenDrawn);
    FxTest.await("the window", shell.stage()::isShowing);
    report(
        "Launch to first window",
        (double) ManagementFactory.getRuntimeMXBean().getUptime(),
        "ms",
        "");
    return shell;
  }

  /**
   * One job may begin just after another has ended, so a single look at an idle window is not
   * enough.
   */
  private void settle() {
    FxTest.awaitIdle(workspace);
    WaitForAsyncUtils.sleep(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    FxTest.awaitIdle(workspace);
  }

  private void measure(Path problem, Path folder) throws Exception {
    RunResult alone = inAShell(problem, folder);
    double stall =
        StallProbe.during(
            () -> {
              FxTest.doFx(() -> press("#run"));
              FxTest.await("the result", workspace.optimiser()::isIdle);
            });
    RunResult window = FxTest.onFx(() -> workspace.runs().all().get(0).result().orElseThrow());
    report("Longest stall during the run", stall, "ms", "at most 100");
    report("Run in the window", window.seconds(), "s", window.iterations() + " iterations");
    report("Run in a shell", alone.seconds(), "s", alone.iterations() + " iterations");
    report("Speed against the shell", 100 * speed(window) / speed(alone), "%", "at least 80");
    long slowest = 0;
    for (int stop = 1; stop <= STOPS; stop++) {
      slowest = Math.max(slowest, stopAfter(stop * ITERATIONS_BEFORE_STOP));
    }
    report("Slowest Stop, to its result", slowest / 1e6, "ms", "at most 500");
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

  /**
   * Runs {@code optimize} in a new JVM with the options of this one, but for the window's
   * priorities.
   */
  private static RunResult inAShell(Path problem, Path folder) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(ProcessHandle.current().info().command().orElseThrow());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.contains("Priority"))
        .forEach(command::add);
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
