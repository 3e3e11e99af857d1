package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Problem;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Shown;

/** The mean error of each run on show, split by cause. */
final class BudgetPane extends ErrorPane<Problem, ErrorBudget> {
  BudgetPane(Shell shell) {
    super(
        shell,
        "budget",
        "Error budget",
        new RunResults<>(
            shell.workspace(),
            false,
            (task, execution) -> ErrorBudget.of(task.question(), task.pulse(), execution)));
  }

  @Override
  String subject() {
    return "how the error splits among decoherence, the pulse and each uncertainty";
  }

  /** A budget costs about ten quick maps, which would keep the map from following a run. */
  @Override
  Optional<Problem> question(Shown shown) {
    return isOptimised(shown) ? Optional.empty() : Optional.of(shown.problem());
  }

  @Override
  String whyNone() {
    return "When the run ends, this shows " + subject() + ".";
  }

  @Override
  Plot plot(List<Named<ErrorBudget>> budgets) {
    return ErrorPlots.budget(budgets);
  }
}
