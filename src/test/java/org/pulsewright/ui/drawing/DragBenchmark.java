package org.pulsewright.ui.drawing;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Label;
import org.pulsewright.design.constraints.PulseEdits;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.dynamics.DynamicsFeature;
import org.pulsewright.ui.plot.PlotPane;
import org.testfx.api.FxToolkit;

/**
 * Times how fidelity, map and spheres follow a drag in the real window: from a new pulse to each
 * panel holding its result, and to the end of the layout pass that paints the last of them.
 */
public final class DragBenchmark extends WindowTest {
  private static final int WARM_UP = 60;
  private static final int MOVES = 100;
  private static final List<String> COLUMNS = List.of("fidelity", "map", "spheres", "all painted");

  private final long[] arrived = new long[COLUMNS.size()];
  private CompletableFuture<long[]> move = new CompletableFuture<>();
  private long began;

  public static void main(String[] args) throws Exception {
    FxToolkit.registerPrimaryStage();
    DragBenchmark benchmark = new DragBenchmark();
    benchmark.scratch = Files.createTempDirectory("pulsewright-drag");
    benchmark.openWindow();
    benchmark.awaitIdle();
    doFx(benchmark::listen);
    ProblemSpec three = Examples.spec("toffoli-30");
    ProblemSpec two =
        three.with(Keys.SITE_COUNT, "2").with(Keys.GATE, "cnot").remove(Section.UNCERTAINTY, 3);
    System.out.println("Milliseconds, as median / 95th percentile of " + MOVES + " moves");
    benchmark.measure("1 transmon", Examples.spec("transmon-x"));
    benchmark.measure("2 qubits", two);
    benchmark.measure("2 transmons", Examples.spec("transmon-cz"));
    benchmark.measure("3 qubits", three);
    benchmark.closeWindow();
    Platform.exit();
  }

  private void listen() {
    shell.selectTab("dynamics");
    Label fidelity = (Label) shell.scene().lookup("#status-fidelity");
    PlotPane map = (PlotPane) shell.scene().lookup("#map");
    fidelity.textProperty().subscribe((before, now) -> arrive(0));
    map.figureProperty().subscribe((before, now) -> arrive(1));
    shell
        .feature(DynamicsFeature.class)
        .model()
        .motionsProperty()
        .subscribe((before, now) -> arrive(2));
    shell
        .scene()
        .addPostLayoutPulseListener(
            () -> {
              if (arrived[0] > 0 && arrived[1] > 0 && arrived[2] > 0) {
                arrive(3);
                move.complete(arrived.clone());
              }
            });
  }

  private void arrive(int column) {
    arrived[column] = System.nanoTime() - began;
  }

  private void measure(String name, ProblemSpec spec) {
    load(spec);
    Problem problem = spec.resolve();
    PulseEdits edits = new PulseEdits(problem);
    Pulse start =
        PulseParameterization.of(problem, InitialGuess.RANDOM)
            .pulse(PulseParameterization.of(problem, InitialGuess.RANDOM).guess(1));
    doFx(() -> workspace.handEdits().commit("draw", start));
    awaitIdle();
    List<long[]> moves = new ArrayList<>();
    for (int i = 1; i <= WARM_UP + MOVES; i++) {
      double rise = 0.3 * Math.sin(i) * problem.controls().get(0).limit();
      moves.add(
          onFx(() -> begin(edits.shift(start, edits.whole(0), rise)))
              .orTimeout(1, TimeUnit.MINUTES)
              .join());
      awaitIdle(workspace);
    }
    doFx(() -> workspace.handEdits().commit("drag", start));
    StringBuilder row = new StringBuilder(String.format("%-12s", name));
    for (int column = 0; column < COLUMNS.size(); column++) {
      int index = column;
      double[] times =
          moves.stream().skip(WARM_UP).mapToDouble(one -> one[index] / 1e6).sorted().toArray();
      row.append(
          String.format(
              Locale.ROOT,
              "  %s %.0f / %.0f",
              COLUMNS.get(column),
              times[MOVES / 2],
              times[MOVES * 95 / 100]));
    }
    System.out.println(row);
  }

  private CompletableFuture<long[]> begin(Pulse pulse) {
    move = new CompletableFuture<>();
    began = System.nanoTime();
    workspace.handEdits().preview(pulse);
    // What changed at once was a placeholder, since results come from the background.
    Arrays.fill(arrived, 0);
    return move;
  }
}
