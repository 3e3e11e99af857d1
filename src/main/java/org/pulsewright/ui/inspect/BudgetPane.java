package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.runs.Budgets;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Shown;

/** The mean error of each run on show, split by cause. */
final class BudgetPane extends PlotPane {
  private final Runs runs;
  private final Budgets budgets;
  private final Button resume;
  private List<Named<ErrorBudget>> drawn = List.of();

  BudgetPane(Shell shell, Budgets budgets) {
    super(shell, "budget", "Error budget");
    this.budgets = budgets;
    runs = shell.workspace().runs();
    Button pause =
        Widgets.iconButton(
            "budget-pause",
            Feather.PAUSE,
            "Stop sampling, and keep the estimate",
            () -> budgets.setWaiting(true));
    resume =
        Widgets.iconButton(
            "budget-resume",
            Feather.PLAY,
            "Sample the mean error, however long it takes",
            () -> budgets.setWaiting(false));
    Widgets.showWhile(pause, AnalysisPane.slow(budgets.slot()));
    resume.managedProperty().bind(resume.visibleProperty());
    tools().addAll(pause, resume);
    showProgressOf(budgets.slot());
    budgets.changes().subscribe(this::redraw);
    runs.comparedProperty().subscribe((before, now) -> redraw());
    showingProperty().subscribe((before, now) -> redraw());
  }

  private void redraw() {
    if (!showingProperty().get()) {
      return;
    }
    List<Shown> compared = runs.comparedProperty().get();
    List<Budgets.Entry> entries =
        compared.stream().flatMap(shown -> budgets.entry(shown.run()).stream()).toList();
    List<Named<ErrorBudget>> known =
        compared.stream()
            .flatMap(shown -> budgets.of(shown.run()).map(shown::named).stream())
            .toList();
    Optional<String> failure =
        entries.stream().map(Budgets.Entry::failure).filter(text -> !text.isEmpty()).findFirst();
    resume.setVisible(
        entries.stream().anyMatch(entry -> entry.waits() && !entry.shown().run().isChanging()));
    if (failure.isPresent()) {
      showHint("This could not be computed: " + failure.get());
    } else if (compared.isEmpty()) {
      showHint(
          "Press Run to see how the error splits among decoherence, the pulse and each uncertainty.");
    } else if (known.isEmpty()) {
      showHint(
          resume.isVisible()
              ? "This budget takes long. Press ▷ above to compute it."
              : "Computing…");
    } else if (!known.equals(drawn) || figureProperty().get().isEmpty()) {
      drawn = known;
      Plot plot = ErrorPlots.budget(known);
      boolean estimate = known.stream().anyMatch(one -> one.value().mean().isEmpty());
      show(plot.withNote((estimate ? "Estimate. " : "") + plot.note()));
    }
  }
}
