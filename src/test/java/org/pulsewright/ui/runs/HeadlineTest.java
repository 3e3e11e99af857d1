package org.pulsewright.ui.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.run.RunResult;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.study.run.FolderRun;
import org.pulsewright.ui.SmallProblems;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.workspace.Run;

class HeadlineTest extends WindowTest {
  private String text(String query) {
    return onFx(() -> lookup(query).queryLabeled().getText());
  }

  private Plot plot(String pane) {
    return figure(pane).plots().get(0);
  }

  @Test
  void oneMeanErrorIsShownEverywhereAndItsAdviceLowersIt() {
    ProblemSpec spec = SmallProblems.QUBIT.withOrder(0);
    load(spec);
    clickOn("#run");
    awaitIdle();
    Run plain = selectedRun();
    MeanError mean = MeanError.of(plain.problem(), plain.pulse(), ExecutionContext.on(1));

    assertThat(text("#status-mean-error")).isEqualTo("Mean error " + mean.text());
    assertThat(from(lookup("#runs-table")).lookup(mean.text()).queryAll()).isNotEmpty();
    for (String tab : List.of("cdf", "budget")) {
      doFx(() -> shell.selectTab(tab));
      awaitIdle();
      assertThat(plot(tab).note()).startsWith("Mean error: " + Plot.unbreakable(mean.text()));
    }
    List<Series> curves = plot("convergence").marks(Series.class);
    double[] estimates = curves.get(0).y();
    assertThat(estimates).hasSizeGreaterThan(3);
    assertThat(estimates[estimates.length - 1]).isCloseTo(mean.mean(), withinPercentage(15));
    assertThat(curves.get(1).y()).containsExactly(new double[] {mean.mean()}, within(1e-12));
    assertThat(plot("convergence").marks(Mark.Rule.class))
        .extracting(Mark.Rule::label)
        .contains(plain.history().get(0).stage());

    assertThat(text("#advice-action")).isEqualTo("Optimise the mean error");
    clickOn("#advice-action");
    awaitIdle();

    Run robust = selectedRun();
    assertThat(onFx(() -> workspace.runs().all().stream().map(Run::name).toList()))
        .doesNotContain("Live");
    assertThat(MeanError.of(robust.problem(), robust.pulse(), ExecutionContext.on(1)).mean())
        .isLessThan(mean.mean() / 3);
    doFx(workspace.undo()::undo);
    assertThat(onFx(workspace.draft()::spec)).isEqualTo(spec);
  }

  @Test
  void aRunFromAFolderOrFromSavedWorkShowsItsErrorsAlongItsHistory() {
    Path folder = scratch.resolve("run");
    RunResult result =
        FolderRun.run(
            SmallProblems.QUBIT,
            folder,
            FolderRun.Existing.REFUSE,
            InitialGuess.RANDOM,
            ExecutionContext.on(1),
            snapshot -> {});
    closeWindow();
    openWindow(folder);
    awaitIdle();
    List<Series> curves = plot("convergence").marks(Series.class);
    assertThat(curves)
        .extracting(Series::name)
        .containsExactly(
            "mean error, estimate", "mean error", "infidelity, estimate", "infidelity");
    double[] infidelities = curves.get(2).y();
    assertThat(infidelities).hasSizeGreaterThan(3);
    assertThat(infidelities[infidelities.length - 1])
        .isCloseTo(1 - result.fidelity(), within(1e-4));
    assertThat(shell.stage().getTitle()).doesNotStartWith("*");

    Path work = scratch.resolve("work.pulsewright");
    WorkFile.write(work, onFx(workspace::toSaved));
    closeWindow();
    openWindow(work);
    awaitIdle();
    assertThat(plot("convergence").marks(Series.class).get(2).y()).isEqualTo(infidelities);
  }

  @ParameterizedTest
  @CsvSource({"false, ⟨O⟩ 0.5", "true, ⟨O⟩ 0.45242"})
  void anObservableLeadsAndOnlyWhatCanBeMendedGetsAdvice(boolean loses, String headline) {
    // Both levels are lost alike, so a tenth of the lifetime leaves exp(−0.1) of ⟨O⟩ = ½.
    Table loss =
        Table.of(Section.DECOHERENCE)
            .with(Keys.OPERATOR, "Z[1]")
            .with(Keys.TIME, "600 ns")
            .with(Keys.LOST, "true");
    load(
        SmallProblems.QUBIT
            .withTables(Section.UNCERTAINTY, List.of())
            .withTables(Section.DECOHERENCE, loses ? List.of(loss) : List.of())
            .withTables(Section.OPTIMIZE, List.of())
            .with(Keys.DURATION, "60 ns")
            .withTables(
                Section.TARGET,
                List.of(
                    Table.of(Section.TARGET)
                        .with(Keys.INITIAL_DENSITY, "1 + 0.5 Z[1]")
                        .with(Keys.OBSERVABLE, "X[1]"))));
    clickOn("#run");
    awaitIdle();

    assertThat(text("#status-expectation")).isEqualTo(headline);
    assertThat(text("#status-bound")).isEqualTo("of at most 0.75000");
    assertThat(text("#status-mean-error")).isEmpty();
    assertThat(text("#advice-finding"))
        .isEqualTo(loses ? "Most of this error is decoherence." : "");
  }

  @Test
  void aRunShowsAnEstimateAndTheTimeLeft() {
    load(SmallProblems.ENDLESS.with(Keys.TIME_LIMIT, "600 s"));
    clickOn("#run");

    await(
        "an estimate",
        () ->
            lookup("#status-mean-error")
                    .queryLabeled()
                    .getText()
                    .matches("Mean error ≈ .* \\(estimate\\)")
                && !workspace.optimiser().isIdle());
    await(
        "the time left",
        () -> lookup("#status-left").queryLabeled().getText().matches("≤ (9|10) min left"));
    assertThat(lookup("#run-progress").queryAs(ProgressBar.class).getProgress())
        .isBetween(1e-6, 0.2);
    assertThat(lookup("#advice").query().isVisible()).isFalse();
  }
}
