package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pulsewright.analysis.ErrorBudget;
import org.pulsewright.figures.ErrorPlots;
import org.pulsewright.figures.Figure;
import org.pulsewright.figures.Named;
import org.pulsewright.model.Problem;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Runs;

/** The mean error of each run on show, split by cause. */
final class BudgetPane extends AnalysisPane<ErrorBudget> {
  private final Runs runs;

  BudgetPane(Shell shell) {
    this(
        shell,
        new RunResults<>(
            shell.workspace(),
            false,
            (task, work) -> ErrorBudget.of(task.question(), task.pulse(), work)));
  }

  private BudgetPane(Shell shell, RunResults<Problem, ErrorBudget> results) {
    super(shell, "budget", "Error budget", results);
    runs = shell.workspace().runs();
    followRuns(runs, shown -> results.ask(shown, one -> Optional.of(one.problem()), false));
  }

  @Override
  Optional<String> hint() {
    return hintWithoutRuns(
        runs, "how the error splits among decoherence, the pulse and each uncertainty");
  }

  @Override
  Supplier<Figure> figureOf(List<RunResults.Result<ErrorBudget>> known) {
    List<Named<ErrorBudget>> budgets = known.stream().map(RunResults.Result::named).toList();
    return () -> Figure.of(marked(ErrorPlots.budget(budgets), known));
  }
}
