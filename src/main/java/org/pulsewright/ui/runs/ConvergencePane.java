package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Segments;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** The infidelity of the runs on show, against iterations or time. */
final class ConvergencePane extends PlotPane {
  private final Runs runs;
  private final Latest builder;
  private final ObjectProperty<RunPlots.Against> against =
      new SimpleObjectProperty<>(RunPlots.Against.ITERATIONS);
  private List<Named<List<HistoryPoint>>> drawn = List.of();

  ConvergencePane(Shell shell) {
    super(shell, "convergence", "Infidelity");
    runs = shell.workspace().runs();
    builder = shell.workspace().background().urgent();
    setZooming(Zooming.RECTANGLE);

    tools()
        .add(
            new Segments<>(
                "against",
                List.of(RunPlots.Against.values()),
                option -> option == RunPlots.Against.TIME ? "Time" : "Iterations",
                against,
                this::choose));
    runs.selectedProperty().subscribe((before, now) -> zoomProperty().set(Optional.empty()));
    runs.revisionProperty().subscribe(revision -> refresh());
  }

  private void choose(RunPlots.Against option) {
    against.set(option);
    drawn = List.of();
    zoomProperty().set(Optional.empty());
    refresh();
  }

  private void refresh() {
    List<Shown> compared = runs.comparedProperty().get();
    List<Named<List<HistoryPoint>>> histories =
        compared.stream()
            .filter(shown -> !shown.run().history().isEmpty())
            .map(shown -> shown.named(shown.run().history()))
            .toList();
    if (histories.isEmpty()) {
      builder.cancel();
      showHint(hint(compared));
    } else if (!histories.equals(drawn)) {
      RunPlots.Against axis = against.get();
      builder.follow(execution -> RunPlots.convergence(histories, axis), this::show);
    }
    drawn = histories;
  }

  private static String hint(List<Shown> compared) {
    if (compared.isEmpty()) {
      return "Press Run to design a pulse. Its infidelity falls here as the optimiser works.";
    }
    return compared.stream().anyMatch(shown -> shown.run().isDesigned())
        ? "Starting…"
        : "This pulse was not optimised. Start from this pulse improves it.";
  }
}
