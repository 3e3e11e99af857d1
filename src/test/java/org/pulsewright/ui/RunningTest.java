package org.pulsewright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Stop;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.workspace.Run;

class RunningTest extends WindowTest {
  @Test
  void oneClickOnRunDesignsARobustPulseAndFillsThePlots() {
    clickOn("#run");
    awaitIdle();

    Run run = selectedRun();
    RunResult result = run.result().orElseThrow();
    assertThat(run.problem().uncertainties()).hasSize(2);
    // Decoherence alone costs this example 0.0015, whatever the pulse.
    assertThat(result.objective()).isGreaterThan(0.998);
    assertThat(Evaluation.objective(run.problem().closed(), run.pulse(), ExecutionContext.on(1)))
        .isGreaterThan(0.999);
    assertThat(result.fidelity())
        .isCloseTo(
            Evaluation.fidelity(run.problem(), run.pulse(), ExecutionContext.on(1)), within(1e-12));
    assertThat(Double.parseDouble(text("#status-fidelity").substring(2)))
        .isCloseTo(result.fidelity(), within(1e-5));
    clickOn("#convergence-objective");
    awaitIdle();
    List<Series> curves = series("convergence");
    assertThat(curves).anySatisfy(curve -> assertThat(curve.y()).contains(1 - result.objective()));
    assertThat(series("pulse").get(0).y()[7])
        .isCloseTo(Unit.MHZ.fromInternal(run.pulse().at(0, 7)), within(1e-9));
    assertThat(figure("map").plots().get(0).marks(Mark.HeatMap.class)).hasSize(1);
    assertThat(shell.stage().getTitle()).contains("Pulsewright");
  }

  @Test
  void stopKeepsTheBestPulseAndContinueGoesOnFromIt() {
    load(SmallProblems.ENDLESS);
    clickOn("#run");
    await(
        "some iterations",
        () -> workspace.runs().selected().filter(run -> run.history().size() > 5).isPresent());
    clickOn("#stop");
    awaitIdle();
    Run run = selectedRun();
    RunResult stopped = run.result().orElseThrow();
    assertThat(stopped.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(text("#status-state")).isEqualTo("stopped");

    List<HistoryPoint> before = run.history();
    clickOn("#continue");
    await("more iterations", () -> run.history().size() > before.size() + 5);
    clickOn("#stop");
    awaitIdle();
    assertThat(workspace.runs().all()).containsExactly(run);
    assertThat(run.history().subList(0, before.size())).isEqualTo(before);
    assertThat(run.result().orElseThrow().objective()).isGreaterThan(stopped.objective() - 1e-12);
  }

  /** The check of this gate takes about a minute. */
  @Test
  void aSecondStopEndsASlowCheckAndKeepsThePulse() {
    load(
        Specs.change(
            Examples.spec("hadamard-6"), "target.initial= & target.state= & target.gate=h"));
    clickOn("#run");
    await(
        "a guess",
        () -> workspace.runs().selected().filter(run -> !run.history().isEmpty()).isPresent());
    clickOn("#stop");
    await("the check", () -> text("#status-state").endsWith("%"));
    clickOn("#stop");
    await("the end", () -> workspace.optimiser().isIdle());
    assertThat(selectedRun().result()).isEmpty();
    assertThat(selectedRun().pulse()).isNotEqualTo(Pulse.zero(selectedRun().problem()));
  }

  @Test
  void ordersAreComparedAndADeletionIsUndone() {
    load(SmallProblems.QUBIT);
    clickOn("#compare-orders");
    awaitIdle();
    assertThat(legend("convergence")).contains("Order 0", "Order 1", "Order 2");
    assertThat(figure("map").plots()).hasSize(3);
    List<Double> errors = workspace.runs().all().stream().map(this::meanError).toList();
    assertThat(errors.get(1)).isLessThan(errors.get(0) / 3);

    clickOn(
        lookup(".run-tick")
            .match(
                tick ->
                    tick.getParent().getParent() instanceof TableCell<?, ?> cell
                        && cell.getIndex() == 1)
            .<Node>query());
    awaitIdle();
    assertThat(legend("convergence")).contains("Order 0", "Order 2").doesNotContain("Order 1");

    clickOn(nameCell("Order 0")).type(KeyCode.F2).write("A").clickOn("#fold-pulse");
    assertThat(selectedRun().name()).isEqualTo("A");
    clickOn(nameCell("1")).type(KeyCode.UP, KeyCode.DELETE);
    assertThat(onFx(() -> workspace.runs().all().size())).isEqualTo(2);
    push(KeyCode.CONTROL, KeyCode.Z);
    awaitIdle();
    assertThat(workspace.runs().all())
        .extracting(Run::name)
        .containsExactly("A", "Order 1", "Order 2");
    assertThat(selectedRun().name()).isEqualTo("A");
  }

  @Test
  void anInvalidFieldBlocksRunWithItsReasonUntilUndone() {
    clickOn("#fold-pulse");
    awaitIdle();
    TextField duration = lookup("#pulse-duration").query();
    clickOn(duration).push(KeyCode.CONTROL, KeyCode.A).write("7");
    awaitIdle();
    assertThat(lookup("#run").queryButton().isDisabled()).isTrue();
    assertThat(text("#run-obstacle")).contains("Duration", "unit");

    push(KeyCode.CONTROL, KeyCode.Z);
    awaitIdle();
    assertThat(duration.getText()).isEqualTo("40 ns");
    assertThat(lookup("#run").queryButton().isDisabled()).isFalse();
  }

  private Node nameCell(String name) {
    return lookup(node -> node instanceof TableCell<?, ?> cell && name.equals(cell.getText()))
        .query();
  }

  private double meanError(Run run) {
    return workspace
        .analyses()
        .sample(run.problem(), run.pulse(), Sampling.Draw.DEFAULT, ExecutionContext.on(1))
        .mean();
  }

  private String text(String query) {
    return lookup(query).queryLabeled().getText();
  }

  private List<Series> series(String pane) {
    return figure(pane).plots().get(0).marks(Series.class);
  }

  private List<String> legend(String pane) {
    return figure(pane).plots().get(0).legend().stream().map(Series::name).toList();
  }
}
