package org.pulsewright.ui;

import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.stage.Window;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Shell;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The part of {@link WindowBenchmark} that times the stalls when each part of the window is first
 * used.
 */
final class FirstUses {
  private static final long AFTER_STEP_NANOS = 700_000_000;

  private final Shell shell;

  FirstUses(Shell shell) {
    this.shell = shell;
  }

  void measure() {
    for (String fold :
        List.of(
            "qubits", "controls", "decoherence", "uncertainties", "target", "pulse", "optimiser")) {
      step("fold " + fold, () -> press("#fold-" + fold));
    }
    for (String tab : List.of("cdf", "cuts", "dynamics", "spectrum", "filter", "sweep", "budget")) {
      step("tab " + tab, () -> shell.selectTab(tab));
    }
    step("menu", () -> ((MenuButton) shell.scene().lookup("#examples")).show());
    FxTest.doFx(((MenuButton) shell.scene().lookup("#examples"))::hide);
    for (String example : List.of("transmon-x", "ghz-4", "hadamard-3")) {
      StartingPoint start = StartingPoint.ofExample(example);
      step("example " + example, () -> shell.feature(DocumentFeature.class).load(start));
    }
    for (String item : List.of("new", "gallery", "export-pulse", "maximise-map", "dark-theme")) {
      step(item, () -> WindowTest.choose(WindowTest.item(shell, item)));
      FxTest.doFx(() -> List.copyOf(Window.getWindows()).stream().skip(1).forEach(Window::hide));
      WaitForAsyncUtils.sleep(AFTER_STEP_NANOS, TimeUnit.NANOSECONDS);
    }
  }

  private void press(String button) {
    ((ButtonBase) shell.scene().lookup(button)).fire();
  }

  private static void step(String what, Runnable action) {
    double stall =
        StallProbe.during(
            () -> {
              FxTest.doFx(action);
              WaitForAsyncUtils.sleep(AFTER_STEP_NANOS, TimeUnit.NANOSECONDS);
            });
    WindowBenchmark.report("Stall, " + what, stall, "ms", "at most 100");
  }
}
