package org.pulsewright.ui.runs;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Slot;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Workspace;

/** Run and Stop, the live plots, the list of runs and the status bar. */
public final class RunsFeature implements Feature {
  private @Nullable PulsePane pulses;
  private @Nullable Budgets budgets;

  @Override
  public void install(Shell shell) {
    Workspace workspace = shell.workspace();
    RunActions actions = new RunActions(workspace);
    RunMetrics metrics = new RunMetrics(workspace);
    Budgets errors = new Budgets(workspace);
    budgets = errors;
    shell.addStylesheet(PlotPane.class, "plot.css");
    shell.addStylesheet(RunsFeature.class, "runs.css");
    pulses = new PulsePane(shell);
    shell.setCard(Slot.CONVERGENCE, new ConvergencePane(shell, errors, metrics));
    shell.setCard(Slot.PULSE, pulses);
    RunsTable table = new RunsTable(workspace, shell.look(), metrics, errors, actions);
    Card list = new Card("runs", "Runs");
    list.setBodyWithoutBar(table);
    shell.setCard(Slot.RUNS, list);
    shell.beforeOpening(table::warmUp);
    shell.beforeOpening(workspace::warmUpSearches);
    shell.beforeOpening(() -> warmUpEquals(workspace));
    shell.statusBar().add(new RunStatus(shell, metrics, errors));
    new RunControls(shell, actions).install();
    shell.menus().add(Menus.Group.EDIT_RUNS, runItems(workspace, actions, table));
    table.setContextMenu(new ContextMenu(runItems(workspace, actions, table)));
  }

  public Budgets budgets() {
    return Objects.requireNonNull(budgets);
  }

  public PulsePane pulsePane() {
    return Objects.requireNonNull(pulses);
  }

  /**
   * Java builds a record's equals and hashCode on first use, which for a problem is a long stall.
   */
  private static void warmUpEquals(Workspace workspace) {
    ProblemSpec spec = workspace.draft().resolutionProperty().get().spec();
    workspace
        .draft()
        .problem()
        .ifPresent(
            problem ->
                workspace
                    .background()
                    .latest()
                    .request(
                        execution -> new HashSet<>(List.of(problem, spec.resolve())), same -> {}));
  }

  private static MenuItem[] runItems(Workspace workspace, RunActions actions, RunsTable table) {
    Runs runs = workspace.runs();
    MenuItem[] items = {
      Widgets.item("rename-run", "Rename run", table::renameSelected),
      Widgets.item(
          "edit-run-problem", "Return to this run's problem", actions::editProblemOfSelected),
      Widgets.item("tick-all", "Tick all runs", () -> runs.tickOnly(runs.all())),
      Widgets.item("tick-none", "Untick all runs", () -> runs.tickOnly(List.of())),
      Widgets.item("delete-run", "Delete run", actions::deleteSelected)
    };
    for (MenuItem item : items) {
      item.disableProperty().bind(actions.unless(actions::hasSelection));
    }
    return items;
  }
}
