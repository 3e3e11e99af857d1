package org.pulsewright.ui.runs;

import java.util.Objects;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.pulsewright.design.Origin;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Slot;
import org.pulsewright.ui.workspace.Workspace;

/** Run and Stop, the live plots, the list of runs and the status bar. */
public final class RunsFeature implements Feature {
  private @Nullable PulsePane pulses;

  @Override
  public void install(Shell shell) {
    shell.addStylesheet(PlotPane.class, "plot.css");
    pulses = new PulsePane(shell);
    shell.setCard(Slot.PULSE, pulses);
    Button run = new Button("Run");
    run.setId("run");
    Workspace workspace = shell.workspace();
    run.setOnAction(
        event -> workspace.optimiser().start("", workspace.draft().spec(), Origin.RANDOM));
    shell.toolbar().add(run);
  }

  public PulsePane pulsePane() {
    return Objects.requireNonNull(pulses);
  }
}
