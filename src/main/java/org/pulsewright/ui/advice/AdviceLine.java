package org.pulsewright.ui.advice;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.log.Log;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.runs.Budgets;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.shortest.ShortestFeature;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Transfer;
import org.pulsewright.ui.workspace.Workspace;

/**
 * A sentence on the selected run's error, and the button that acts on it. Before them stands the
 * bandwidth that its pulse needs.
 */
final class AdviceLine extends HBox {
  /**
   * The shortest pulse must save this share of the decoherence, or it would be shorter but no
   * better.
   */
  private static final double SAVING = 0.2;

  private record Subject(Run run, ErrorBudget budget, Findings.Search search) {}

  private final Shell shell;
  private final Workspace workspace;
  private final Budgets budgets;
  private final Latest slot;
  private final Label finding = new Label();
  private final Button button = new Button();
  private final Latest bandwidthSlot;
  private final Label bandwidth = Widgets.label("", Styles.TEXT_MUTED);
  private final Hyperlink addLine = new Hyperlink();
  private Optional<Subject> subject = Optional.empty();

  AdviceLine(Shell shell, Budgets budgets) {
    this.shell = shell;
    this.budgets = budgets;
    workspace = shell.workspace();
    slot = workspace.background().latest().onFailure(cause -> Log.failure("No advice", cause));
    bandwidthSlot =
        workspace
            .background()
            .latest()
            .onFailure(cause -> Log.failure("No needed bandwidth", cause));
    setId("advice");
    bandwidth.setId("advice-bandwidth");
    bandwidth.setMinWidth(USE_PREF_SIZE);
    bandwidth.setTooltip(Widgets.tooltip(""));
    addLine.setId("advice-line");
    addLine.setMinWidth(USE_PREF_SIZE);
    addLine.setTooltip(
        Widgets.tooltip(
            "Put a low-pass line of this bandwidth on the controls, and optimise through it"));
    Widgets.showWhile(bandwidth, bandwidth.textProperty().isNotEmpty());
    Widgets.showWhile(addLine, bandwidth.textProperty().isNotEmpty());
    Widgets.showWhile(finding, finding.textProperty().isNotEmpty());
    Widgets.showWhile(button, finding.textProperty().isNotEmpty());
    finding.setId("advice-finding");
    finding.setTooltip(Widgets.tooltip(""));
    finding.getTooltip().textProperty().bind(finding.textProperty());
    button.setId("advice-action");
    button.setMinWidth(USE_PREF_SIZE);
    button.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_OUTLINED);
    getChildren().addAll(bandwidth, addLine, finding, button);
    // The reason why Run is blocked needs the room.
    Widgets.showWhile(
        this,
        Bindings.createBooleanBinding(
            () ->
                (finding.isVisible() || bandwidth.isVisible())
                    && workspace.draft().problem().isPresent(),
            finding.visibleProperty(),
            bandwidth.visibleProperty(),
            workspace.draft().resolutionProperty()));
    budgets.changes().subscribe(this::refresh);
    workspace.runs().revisionProperty().subscribe(revision -> refresh());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> refresh());
  }

  private void refresh() {
    Optional<Subject> now =
        workspace
            .runs()
            .selected()
            .filter(run -> workspace.optimiser().isIdle() && !run.isChanging())
            .flatMap(
                run ->
                    settledBudget(run)
                        .map(budget -> new Subject(run, budget, Findings.Search.of(run))));
    if (!now.equals(subject)) {
      subject = now;
      finding.setText("");
      bandwidth.setText("");
      now.ifPresentOrElse(this::examine, slot::cancel);
      now.filter(asked -> asked.run().isDesigned())
          .ifPresentOrElse(this::offerLine, bandwidthSlot::cancel);
    }
  }

  /** The sampled budget, or the estimate where no other is on its way. */
  private Optional<ErrorBudget> settledBudget(Run run) {
    return budgets
        .sampled(run)
        .or(() -> budgets.entry(run).filter(Budgets.Entry::waits).flatMap(Budgets.Entry::budget));
  }

  private void examine(Subject asked) {
    Shown shown = asked.run().shown();
    ProblemSpec spec = asked.run().spec();
    slot.request(
        execution ->
            Advice.of(
                Findings.of(
                    spec,
                    shown.problem(),
                    shown.pulse(),
                    asked.budget(),
                    asked.search(),
                    execution)),
        found ->
            found.ifPresent(
                advice -> {
                  finding.setText(advice.finding());
                  button.setText(advice.button());
                  button.setOnAction(event -> act(advice, shown, asked.budget()));
                }));
  }

  private void offerLine(Subject asked) {
    Shown shown = asked.run().shown();
    ProblemSpec spec = asked.run().spec();
    Optional<RunResult> result = asked.run().result();
    double error = asked.budget().total();
    bandwidthSlot.request(
        execution ->
            Findings.neededBandwidth(shown.problem(), shown.pulse(), result, error, execution)
                .stream()
                .filter(hertz -> hertz > 0)
                .mapToObj(hertz -> Advice.addLine(spec, hertz))
                .findAny(),
        found ->
            found.ifPresent(
                advice -> {
                  bandwidth.setText(advice.finding());
                  bandwidth
                      .getTooltip()
                      .setText(
                          "The bandwidth that this pulse needs of your electronics: "
                              + NeededBandwidth.meaning(error));
                  addLine.setText(advice.button());
                  addLine.setOnAction(event -> act(advice, shown, asked.budget()));
                }));
  }

  private void act(Advice advice, Shown shown, ErrorBudget budget) {
    switch (advice.action()) {
      case CONTINUE -> workspace.optimiser().resume(shown.run());
      case SHOW_FILTER_FUNCTION -> shell.selectTab("filter");
      case FIND_SHORTEST ->
          edit(
              advice,
              problem ->
                  shell
                      .feature(ShortestFeature.class)
                      .start(SAVING * budget.sum(ErrorBudget.Cause.DECOHERENCE)));
      case OPTIMISE ->
          edit(
              advice,
              problem ->
                  workspace
                      .optimiser()
                      .start(
                          "",
                          advice.spec(),
                          InitialGuess.from(Transfer.of(shown.pulse(), shown.problem(), problem))));
    }
  }

  /** Makes the advice's problem the one being edited, as an undo step, if it is valid. */
  private void edit(Advice advice, Consumer<Problem> then) {
    workspace
        .background()
        .once(
            advice.button() + " is not possible here",
            execution -> advice.spec().resolve(),
            problem -> {
              workspace.draft().edit(advice.button().toLowerCase(Locale.ROOT), advice.spec());
              then.accept(problem);
            });
  }
}
