package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Transfer;
import org.pulsewright.ui.workspace.Workspace;

/** The subplots of the pulse on show, with those of the runs that it is compared with. */
public final class PulsePane extends PlotPane {
  /**
   * The pointer over the subplots, in internal units.
   *
   * @param controls those of the subplot, as indices into the problem's
   * @param time in ns
   * @param amplitude in rad/ns, unless the controls are plain
   */
  public record Touch(
      Pointer.Action action,
      List<Integer> controls,
      double time,
      double amplitude,
      boolean shiftDown) {}

  private final Workspace workspace;
  private final BooleanProperty emptySubplots = new SimpleBooleanProperty();
  private final Latest builder;
  private Optional<Problem> drawn = Optional.empty();

  PulsePane(Shell shell) {
    super(shell, "pulse", "Pulse");
    workspace = shell.workspace();
    builder = workspace.background().urgent();
    setSharedAxisName("Amplitude");
    setZooming(Zooming.WHEEL);

    workspace.runs().comparedProperty().subscribe((before, now) -> refresh());
    workspace.runs().selectedProperty().subscribe((before, now) -> refresh());
    workspace.draft().resolutionProperty().subscribe((before, now) -> refresh());
    workspace.timeCursorProperty().subscribe((before, now) -> moveCursor());
    emptySubplots.subscribe(wanted -> refresh());
  }

  /** Whether idle subplots stand in for the hint while there is no run, to be drawn on. */
  public BooleanProperty emptySubplotsProperty() {
    return emptySubplots;
  }

  public void addTouchListener(Consumer<Touch> listener) {
    addPointerListener(
        pointer -> drawn.ifPresent(problem -> listener.accept(touch(problem, pointer))));
  }

  /** Where a time in ns and an amplitude of a control are on the screen. */
  public Point2D toScreen(int control, double time, double amplitude) {
    Problem problem = drawn.orElseThrow();
    List<List<Integer>> subplots = RunPlots.subplots(problem);
    int subplot =
        subplots.indexOf(
            subplots.stream().filter(in -> in.contains(control)).findFirst().orElseThrow());
    DisplayUnits units = DisplayUnits.of(problem);
    return toScreen(
        0,
        subplot,
        units.time().fromInternal(time),
        units.amplitude(problem.controls().get(control)).fromInternal(amplitude));
  }

  private static Touch touch(Problem problem, Pointer pointer) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<Integer> controls = RunPlots.subplots(problem).get(pointer.subplot());
    return new Touch(
        pointer.action(),
        controls,
        units.time().toInternal(pointer.x()),
        units.amplitude(problem.controls().get(controls.get(0))).toInternal(pointer.y()),
        pointer.shiftDown());
  }

  private void refresh() {
    List<Shown> compared = workspace.runs().comparedProperty().get();
    Optional<Problem> problem =
        workspace
            .runs()
            .selected()
            .map(Run::problem)
            .or(() -> compared.stream().findFirst().map(Shown::problem))
            .or(() -> workspace.draft().problem().filter(any -> emptySubplots.get()));
    if (problem.isEmpty()) {
      builder.cancel();
      drawn = problem;
      showHint("The pulse appears here, a subplot for each site, between its limits.");
      return;
    }
    builder.follow(execution -> plot(problem.get(), compared), plot -> show(problem.get(), plot));
  }

  private void show(Problem problem, Plot plot) {
    if (!drawn.map(Problem::grid).equals(Optional.of(problem.grid()))) {
      zoomProperty().set(Optional.empty());
    }
    drawn = Optional.of(problem);
    show(plot);
    moveCursor();
  }

  /** Only pulses for the same controls can share subplots. */
  static Plot plot(Problem problem, List<Shown> compared) {
    if (compared.isEmpty()) {
      return RunPlots.pulses(problem, Named.only(Pulse.idle(problem)));
    }
    List<Named<RunPlots.Played>> pulses =
        compared.stream()
            .filter(run -> Transfer.haveSameControls(run.problem(), problem))
            .map(run -> run.named(new RunPlots.Played(run.problem(), run.pulse())))
            .toList();
    Plot plot = RunPlots.compared(problem, pulses);
    return pulses.size() < compared.size()
        ? plot.withNote("Runs with other controls are left out.")
        : plot;
  }

  private void moveCursor() {
    double time = workspace.timeCursorProperty().get();
    cursorXProperty()
        .set(
            drawn
                .map(problem -> DisplayUnits.of(problem).time().fromInternal(time))
                .orElse(Double.NaN));
  }
}
