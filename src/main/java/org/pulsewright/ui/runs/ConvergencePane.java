package org.pulsewright.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.figures.plots.ConvergencePlots;
import org.pulsewright.figures.plots.ConvergencePlots.Against;
import org.pulsewright.figures.plots.ConvergencePlots.ErrorHistory;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Segments;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** The infidelity and mean error of the runs on show, or their objective, as they converged. */
final class ConvergencePane extends PlotPane {
  private final Runs runs;
  private final Budgets budgets;
  private final ErrorCurves curves;
  private final Latest builder;
  private final ObjectProperty<Against> against = new SimpleObjectProperty<>(Against.ITERATIONS);
  private final ToggleButton objective = new ToggleButton("1−J");
  private List<?> drawn = List.of();

  ConvergencePane(Shell shell, Budgets budgets, RunMetrics metrics) {
    super(shell, "convergence", "Infidelity");
    this.budgets = budgets;
    runs = shell.workspace().runs();
    builder = shell.workspace().background().urgent();
    curves = new ErrorCurves(shell.workspace(), budgets, metrics, this::refresh);
    setZooming(Zooming.RECTANGLE);
    objective.setId("convergence-objective");
    objective.getStyleClass().add("segment");
    objective.setTooltip(
        Widgets.tooltip("Show 1 − J, where J is the objective that the search maximises"));
    tools()
        .addAll(
            objective,
            new Segments<>(
                "against",
                List.of(Against.values()),
                option -> option == Against.TIME ? "Time" : "Iterations",
                against,
                against::set));
    against.subscribe((before, now) -> changeAxes());
    objective.selectedProperty().subscribe((before, now) -> changeAxes());
    runs.selectedProperty().subscribe((before, now) -> zoomProperty().set(Optional.empty()));
    runs.revisionProperty().subscribe(revision -> refresh());
  }

  private void changeAxes() {
    zoomProperty().set(Optional.empty());
    refresh();
  }

  private void refresh() {
    List<Shown> compared = runs.comparedProperty().get();
    List<Shown> designed =
        compared.stream().filter(shown -> !shown.run().history().isEmpty()).toList();
    List<Named<ErrorHistory>> errors =
        designed.stream()
            .flatMap(shown -> curves.of(shown.run()).map(shown::named).stream())
            .toList();
    Against axis = against.get();
    if (designed.isEmpty()) {
      builder.cancel();
      drawn = List.of();
      showHint(hint(compared));
    } else if (!objective.isSelected() && errors.size() == designed.size()) {
      draw(List.of(errors, axis), () -> ConvergencePlots.errors(errors, axis));
    } else {
      List<Named<List<HistoryPoint>>> histories =
          designed.stream().map(shown -> shown.named(shown.run().history())).toList();
      boolean asked = objective.isSelected();
      String note = asked ? objectives(designed) : "";
      Optional<Double> result =
          budgets
              .sampled(designed.get(0).run())
              .filter(any -> !asked && designed.size() == 1)
              .map(ErrorBudget::total);
      draw(
          List.of(histories, axis, note, result),
          () -> withResult(ConvergencePlots.objective(histories, axis).withNote(note), result));
    }
  }

  private void draw(List<?> inputs, Supplier<Plot> plot) {
    if (!inputs.equals(drawn)) {
      drawn = inputs;
      builder.follow(execution -> plot.get(), this::show);
    }
  }

  /** For a run that holds only its objective, the errors are known for the result alone. */
  private static Plot withResult(Plot plot, Optional<Double> meanError) {
    double[] ends = {
      0,
      plot.marks(Series.class).stream()
          .flatMapToDouble(Mark::extentX)
          .filter(Double::isFinite)
          .max()
          .orElse(0)
    };
    return plot.with(
        meanError.map(ErrorPlots::onLogAxis).stream()
            .map(
                error ->
                    Series.line(
                        "final mean error", Palette.NEUTRAL, ends, new double[] {error, error}))
            .toList());
  }

  /** The exact objective of each run's best pulse. */
  private static String objectives(List<Shown> designed) {
    return designed.stream()
        .flatMap(
            shown ->
                shown.run().best().stream()
                    .map(
                        best ->
                            RunText.objectiveSymbol(shown.run())
                                + " = "
                                + RunText.fidelity(best.objective())))
        .collect(Collectors.joining(", "));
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
