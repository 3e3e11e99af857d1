package org.pulsewright.ui.dynamics;

import java.util.Objects;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.drawing.DrawingFeature;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.runs.PulsePane;
import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Workspace;

/** The dynamics under a pulse, with the time cursor that it shares with the pulse plot. */
public final class DynamicsFeature implements Feature {
  private @Nullable DynamicsModel model;
  private @Nullable Playback playback;

  @Override
  public void install(Shell shell) {
    Workspace workspace = shell.workspace();
    DynamicsModel dynamics = new DynamicsModel(workspace);
    Playback player = new Playback(workspace.timeCursorProperty(), dynamics::duration);
    model = dynamics;
    playback = player;
    shell.addStylesheet(DynamicsFeature.class, "dynamics.css");
    shell.addTab("dynamics", "Dynamics", () -> new DynamicsCard(shell, dynamics, player));
    shell.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> rewind(workspace));
    workspace
        .runs()
        .shownProperty()
        .map(run -> run.map(shown -> shown.problem().endTime()))
        .subscribe((before, now) -> rewind(workspace));
    dynamics.activeProperty().subscribe((before, now) -> player.playingProperty().set(false));
    PulsePane pulse = shell.feature(RunsFeature.class).pulsePane();
    // A click on the map brings the dynamics forward, unless the map is maximised, which hides the
    // pulse, or the cuts through the same point are on show.
    workspace
        .errorPointProperty()
        .subscribe(
            (before, point) -> {
              boolean cutting = shell.scene().lookup("#cuts") != null;
              if (!point.isEmpty() && pulse.showingProperty().get() && !cutting) {
                shell.selectTab("dynamics");
              }
            });
    DrawingFeature drawing = shell.feature(DrawingFeature.class);
    pulse.addTouchListener(
        touch -> {
          boolean down =
              touch.action() == Pointer.Action.PRESSED || touch.action() == Pointer.Action.DRAGGED;
          if (down && dynamics.activeProperty().get() && !drawing.editingProperty().get()) {
            player.seek(touch.time());
          }
        });
  }

  public DynamicsModel model() {
    return Objects.requireNonNull(model);
  }

  /** Plays the pulse on show from its start. */
  public void play() {
    Playback player = Objects.requireNonNull(playback);
    player.seek(0);
    player.playingProperty().set(true);
  }

  /** Stops playing, and shows the whole pulse. */
  public void rewind(Workspace workspace) {
    Objects.requireNonNull(playback).playingProperty().set(false);
    workspace.timeCursorProperty().set(Double.NaN);
  }
}
