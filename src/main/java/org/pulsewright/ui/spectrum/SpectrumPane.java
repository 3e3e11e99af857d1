package org.pulsewright.ui.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import org.pulsewright.figures.plots.SpectrumPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** Shows the spectrum of the selected run, or of the runs that are compared. */
final class SpectrumPane extends PlotPane {
  private static final String ALL = "All controls";

  private final Runs runs;
  private final Latest slot;
  private final ChoiceBox<String> choice = new ChoiceBox<>();

  SpectrumPane(Shell shell) {
    super(shell, "spectrum", "Spectrum");
    runs = shell.workspace().runs();
    slot = shell.workspace().background().latest();
    choice.setId("spectrum-control");
    choice.setAccessibleText("The control whose spectrum is shown");
    setZooming(Zooming.RECTANGLE);
    choice.getSelectionModel().selectedIndexProperty().subscribe(this::refresh);
    runs.comparedProperty().subscribe(compared -> refresh());
    runs.shownProperty().subscribe(shown -> refresh());
    showingProperty().subscribe(showing -> refresh());
  }

  private void refresh() {
    Optional<Shown> shown = runs.shownProperty().get();
    if (shown.isEmpty()) {
      slot.cancel();
      controls().clear();
      showHint("Press Run to design a pulse, and see here which frequencies it holds.");
    } else if (showingProperty().get()) {
      compute(shown.get());
    }
  }

  private void compute(Shown shown) {
    Problem problem = shown.problem();
    List<String> names = names(problem);
    offer(names);
    int chosen = choice.getSelectionModel().getSelectedIndex() - 1;
    List<Integer> controls =
        chosen < 0 ? IntStream.range(0, names.size()).boxed().toList() : List.of(chosen);
    List<Named<Pulse>> compared =
        runs.comparedProperty().get().stream()
            .filter(other -> names(other.problem()).equals(names))
            .map(other -> other.named(other.pulse()))
            .toList();
    List<Named<Pulse>> pulses =
        compared.size() > 1 ? compared : List.of(shown.named(shown.pulse()));
    slot.follow(
        execution -> SpectrumPlots.spectrum(problem, pulses, controls),
        plot ->
            plot.ifPresentOrElse(
                this::show, () -> showHint("This pulse is zero, so it has no spectrum.")));
  }

  /** Shows the choice of control only where there are more than two. */
  private void offer(List<String> names) {
    List<String> items = Stream.concat(Stream.of(ALL), names.stream()).toList();
    if (!choice.getItems().equals(items)) {
      choice.getItems().setAll(items);
      choice.getSelectionModel().selectFirst();
    }
    List<ChoiceBox<String>> row = names.size() > 2 ? List.of(choice) : List.of();
    if (!controls().equals(row)) {
      controls().setAll(row);
    }
  }

  private static List<String> names(Problem problem) {
    return problem.controls().stream().map(Control::name).toList();
  }
}
