package org.pulsewright.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.util.Subscription;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Workspace;

/** The live part of {@link WindowBenchmark}: how soon the plots answer a slider. */
final class LiveLatency {
  private static final List<String> SLIDERS = List.of("duration", "coupling", "sigma", "limit");
  private static final int MOVES = 20;
  private static final double STEP = 0.03;
  private static final long BETWEEN_MOVES_MILLIS = 300;
  private static final int DRAG_MOVES = 150;
  private static final long DRAG_MOVE_MILLIS = 20;

  private final Shell shell;
  private final Workspace workspace;

  LiveLatency(Shell shell) {
    this.shell = shell;
    this.workspace = shell.workspace();
  }

  void measure(String example) throws Exception {
    StartingPoint start = StartingPoint.ofExample(example);
    FxTest.doFx(() -> shell.feature(DocumentFeature.class).load(start));
    settle();
    List<Double> pulse = new ArrayList<>();
    for (int move = 0; move < MOVES; move++) {
      String slider = SLIDERS.get(move % SLIDERS.size());
      double step = move / SLIDERS.size() % 2 == 0 ? STEP : -STEP;
      long moved = System.nanoTime();
      CompletableFuture<Long> drawn =
          FxTest.onFx(
              () -> {
                move(slider, step);
                return nextPicture("pulse");
              });
      pulse.add((drawn.get(1, TimeUnit.MINUTES) - moved) / 1e6);
      Thread.sleep(BETWEEN_MOVES_MILLIS);
    }
    report(example + ", move to pulse", pulse, "at most 200");
    drag(example);
    FxTest.doFx(workspace.live()::stop);
    // A kept run holds the edited problem, so the next example opens without a question.
    FxTest.doFx(workspace.live()::keep);
  }

  /** A steady drag of the duration, as fast as a mouse reports. */
  private void drag(String example) throws InterruptedException {
    int[] pictures = {0};
    Subscription counting = count("pulse", pictures);
    int[] maps = {0};
    Subscription countingMaps = count("map", maps);
    long began = System.nanoTime();
    long longest = 0;
    for (int move = 0; move < DRAG_MOVES; move++) {
      double step = (move / (DRAG_MOVES / 6) % 2 == 0 ? STEP : -STEP) / 5;
      long asked = System.nanoTime();
      FxTest.doFx(() -> move("duration", step));
      longest = Math.max(longest, System.nanoTime() - asked);
      Thread.sleep(DRAG_MOVE_MILLIS);
    }
    FxTest.doFx(counting.and(countingMaps)::unsubscribe);
    double seconds = (System.nanoTime() - began) / 1e9;
    WindowBenchmark.report(example + ", pulses in a drag", pictures[0] / seconds, "/s", "");
    WindowBenchmark.report(example + ", maps in it", maps[0] / seconds, "/s", "");
    WindowBenchmark.report(example + ", longest stall in it", longest / 1e6, "ms", "at most 100");
    FxTest.await("the last move", this::showsLiveResult);
  }

  private Subscription count(String id, int[] counter) {
    return FxTest.onFx(() -> pane(id).figureProperty().subscribe((before, now) -> counter[0]++));
  }

  private void move(String id, double step) {
    Slider slider = (Slider) shell.scene().lookup("#slider-" + id);
    slider.setValue(slider.getValue() + step);
  }

  /**
   * The time of the first frame that is laid out after a panel has changed while the live run held
   * an optimised pulse for the present problem.
   */
  private CompletableFuture<Long> nextPicture(String id) {
    CompletableFuture<Long> drawn = new CompletableFuture<>();
    Runnable frame = () -> Platform.runLater(() -> drawn.complete(System.nanoTime()));
    Subscription watching =
        pane(id)
            .figureProperty()
            .subscribe(
                (before, now) -> {
                  if (showsLiveResult()) {
                    shell.scene().removePostLayoutPulseListener(frame);
                    shell.scene().addPostLayoutPulseListener(frame);
                    Platform.requestNextPulse();
                  }
                });
    return drawn.whenComplete(
        (time, failure) -> {
          watching.unsubscribe();
          shell.scene().removePostLayoutPulseListener(frame);
        });
  }

  private boolean showsLiveResult() {
    ProblemSpec spec = workspace.draft().spec();
    return workspace.live().runProperty().get().filter(run -> run.spec().equals(spec)).isPresent();
  }

  private PlotPane pane(String id) {
    return (PlotPane) shell.scene().lookup("#" + id);
  }

  /** Twice, since the warm-up of live design begins when the panels are done. */
  private void settle() throws InterruptedException {
    FxTest.awaitIdle(workspace);
    Thread.sleep(BETWEEN_MOVES_MILLIS);
    FxTest.awaitIdle(workspace);
  }

  private static void report(String what, List<Double> times, String target) {
    List<Double> sorted = times.stream().sorted().toList();
    String remark =
        "median; first %.0f, worst %.0f %s".formatted(times.get(0), sorted.get(MOVES - 1), target);
    WindowBenchmark.report(what, sorted.get(MOVES / 2), "ms", remark);
  }
}
