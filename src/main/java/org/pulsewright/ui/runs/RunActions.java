package org.pulsewright.ui.runs;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.model.Problem;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.LiveDesign;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Optimiser;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Transfer;
import org.pulsewright.ui.workspace.Workspace;

/** What can be done with the optimiser, and when. */
final class RunActions {
  private static final List<Integer> COMPARED_ORDERS = List.of(0, 1, 2);

  private final Draft draft;
  private final Runs runs;
  private final Optimiser optimiser;
  private final LiveDesign live;
  private final Messages messages;
  private final Observable[] inputs;

  RunActions(Workspace workspace) {
    draft = workspace.draft();
    runs = workspace.runs();
    optimiser = workspace.optimiser();
    live = workspace.live();
    messages = workspace.messages();
    inputs =
        new Observable[] {
          draft.resolutionProperty(),
          runs.shownProperty(),
          optimiser.phaseProperty(),
          live.searchingProperty()
        };
  }

  /** Whether a condition of this class fails, kept up to date. */
  BooleanBinding unless(BooleanSupplier condition) {
    return Bindings.createBooleanBinding(() -> !condition.getAsBoolean(), inputs);
  }

  boolean canRun() {
    return optimiser.isIdle() && draft.problem().isPresent();
  }

  void run() {
    optimiser.start("", draft.spec(), InitialGuess.RANDOM);
  }

  boolean canStop() {
    return !optimiser.isIdle() || live.searchingProperty().get();
  }

  void stop() {
    optimiser.stop();
    live.stop();
  }

  boolean canContinue() {
    return optimiser.isIdle() && runs.selected().filter(Run::isDesigned).isPresent();
  }

  void continueSelected() {
    runs.selected().ifPresent(optimiser::resume);
  }

  boolean canStartFromSelected() {
    return canRun()
        && runs.selected()
            .filter(run -> Transfer.isPossible(run.problem(), draft.problem().orElseThrow()))
            .isPresent();
  }

  /** Optimises the problem being edited, in a new run that starts from the pulse on show. */
  void startFromSelected() {
    Run from = runs.selected().orElseThrow();
    Problem problem = draft.problem().orElseThrow();
    if (!problem.grid().equals(from.problem().grid())) {
      boolean linear = IntStream.range(0, problem.controls().size()).allMatch(problem::isLinearIn);
      messages.status(
          "The pulse was stretched to the new slices, keeping "
              + (linear ? "its area." : "the values of its non-linear controls."));
    }
    optimiser.start(
        "Order " + problem.settings().order() + " from " + from.name(),
        draft.resolutionProperty().get().spec(),
        InitialGuess.from(Transfer.of(from.pulse(), from.problem(), problem)));
  }

  boolean canCompareOrders() {
    return canRun() && !draft.problem().orElseThrow().uncertainties().isEmpty();
  }

  /** Designs a pulse for each of the orders 0, 1 and 2, and ticks those alone. */
  void compareOrders() {
    runs.selectNone();
    for (int order : COMPARED_ORDERS) {
      optimiser.start(
          "",
          draft.spec().withOrder(order),
          InitialGuess.RANDOM,
          run -> run.tickedProperty().set(true),
          run -> {});
    }
  }

  boolean hasSelection() {
    return runs.selected().isPresent();
  }

  void editProblemOfSelected() {
    runs.selected()
        .ifPresent(run -> draft.edit("return to the problem of " + run.name(), run.spec()));
  }

  void deleteSelected() {
    runs.selected()
        .ifPresent(
            run -> {
              runs.delete(run);
              messages.status("Deleted " + run.name() + ". Undo brings it back.");
            });
  }
}
