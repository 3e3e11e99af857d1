package org.pulsewright.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.SignalProblems;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.FxTest;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Transfer;
import org.pulsewright.ui.workspace.Workspace;

class RunFiguresTest extends FxTest {
  private static final ProblemSpec SPEC = SmallProblems.QUBIT;
  private static final Problem PROBLEM = SPEC.resolve();

  @ParameterizedTest
  @CsvSource({"0.5,0.50000", "0.99966,0.99966", "0.99999961,0.99999961", "0.9999999999999,1"})
  void aFidelityShowsWhatItLacks(double fidelity, String text) {
    assertThat(RunText.fidelity(fidelity)).isEqualTo(text);
  }

  @Test
  void aContinuedRunCountsItsProgressFromWhereItWentOn() {
    Settings limited =
        SPEC.with(Keys.MAX_ITERATIONS, "200")
            .with(Keys.TIME_LIMIT, "100 s")
            .with(Keys.STARTS, "1")
            .resolve()
            .settings();
    HistoryPoint began = new HistoryPoint(500, 30, 1, "", 0, OptionalDouble.empty());
    HistoryPoint now = new HistoryPoint(550, 32, 1, "", 0, OptionalDouble.empty());

    assertThat(RunProgress.of(limited, Optional.of(began), now)).contains(new RunProgress(0.25, 6));
  }

  @Test
  void aGivenPulseIsScoredExactly() {
    Workspace workspace = workspaceOn(SPEC);
    RunMetrics metrics = onFx(() -> new RunMetrics(workspace));
    Budgets budgets = onFx(() -> new Budgets(workspace));
    Pulse halfTurn = SmallProblems.constant(PROBLEM, Math.PI / 2 / PROBLEM.grid().duration());
    Run run = onFx(() -> workspace.runs().add("Half", SPEC, PROBLEM, halfTurn));
    awaitIdle(workspace);

    // A rotation by π/2 too little has the average gate fidelity (2 cos²(π/4) + 1) / 3.
    assertThat(metrics.text(run, RunMetrics.Measure.FIDELITY)).isEqualTo("0.66667");
    assertThat(metrics.text(run, RunMetrics.Measure.AREA)).startsWith("0 ");
    assertThat(budgets.text(run)).matches("0\\.3\\d+ ± 0\\.00\\d+");
  }

  @Test
  void aTransferredPulseKeepsItsAreaAndFindsItsControls() {
    Problem shorter =
        SPEC.with(Keys.DURATION, "30 ns")
            .with(Keys.SLICES, "7")
            .withTables(
                Section.CONTROL,
                List.of(SPEC.table(Section.CONTROL, 1), SPEC.table(Section.CONTROL, 0)))
            .resolve();

    Pulse carried = Transfer.of(SmallProblems.constant(PROBLEM, 0.05), PROBLEM, shorter);

    assertThat(carried.waveform(0)).containsOnly(0);
    assertThat(carried.waveform(1)).hasSize(7).containsOnly(0.1);
  }

  @Test
  void aTransferScalesOnlyLinearControlsAndLeavesNewOnesIdle() {
    Problem from = SignalProblems.PLAIN.resolve();
    Problem to = SignalProblems.PLAIN.with(Keys.DURATION, "10 ns").resolve();
    assertThat(Transfer.of(SignalProblems.constant(from, 0.1, 0.2, 3), from, to))
        .isEqualTo(SignalProblems.constant(to, 0.2, 0.2, 3));
    Problem driven = SignalProblems.ONE_POLE.resolve();
    assertThat(Transfer.of(SignalProblems.constant(driven, 0.1), driven, to))
        .isEqualTo(SignalProblems.constant(to, 0.2, 0.1, 0));
  }
}
