package org.pulsewright.analysis.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;

class ErrorBudgetTest {
  private static final ExecutionContext WORK = ExecutionContext.on(2);

  private static ErrorBudget ofSquarePulse(String tables) {
    return ErrorBudget.of(SquarePulse.problem(tables), SquarePulse.pulse(), WORK);
  }

  private static double share(ErrorBudget budget, Cause cause) {
    return budget.parts().stream()
        .filter(part -> part.cause() == cause)
        .mapToDouble(ErrorBudget.Part::error)
        .sum();
  }

  private static double ofCauses(ErrorBudget budget) {
    return budget.total() - share(budget, Cause.SAMPLING);
  }

  @Test
  void theTotalIsTheSampledMeanError() {
    MeanError mean = MeanError.of(SquarePulse.problem(SquarePulse.GAIN), SquarePulse.pulse(), WORK);
    ErrorBudget budget = ofSquarePulse(SquarePulse.GAIN);

    assertThat(budget.total()).isCloseTo(mean.mean(), within(1e-15));
    assertThat(share(budget, Cause.SAMPLING)).isCloseTo(0, within(3 * mean.standardError()));
  }

  @Test
  void aNormalGainErrorCostsItsClosedForm() {
    ErrorBudget budget = ofSquarePulse(SquarePulse.GAIN);

    assertThat(budget.parts())
        .extracting(ErrorBudget.Part::name)
        .containsExactly("nominal pulse", "gain", "sampling");
    assertThat(ofCauses(budget)).isCloseTo(SquarePulse.meanErrorOfGain(0.05), within(1e-9));
  }

  @Test
  void aUniformGainErrorCostsItsClosedForm() {
    double reach = Math.PI * Math.sqrt(3) * 0.05;

    assertThat(ofCauses(ofSquarePulse(SquarePulse.GAIN + "distribution = \"uniform\"\n")))
        .isCloseTo((1 - Math.sin(reach) / reach) / 2, within(1e-9));
  }

  @Test
  void relaxationDuringAFlipCostsThreeEighthsOfItsRate() {
    ErrorBudget budget = ofSquarePulse("[[decoherence]]\nt1 = \"20 us\"\n");

    // To first order the loss is ∫ sin⁴(πt/2T) dt / T1.
    assertThat(share(budget, Cause.DECOHERENCE)).isCloseTo(3.0 / 8 * 1e-3, withinPercentage(0.1));
  }

  @Test
  void thePartsAddUpToTheMeanOverBothUncertainties() {
    double sum = 0;
    double weights = 0;
    for (int a = -12; a <= 12; a++) {
      for (int b = -12; b <= 12; b++) {
        double weight = Math.exp(-(a * a + b * b) / 8.0);
        sum += weight * SquarePulse.fidelity(Unit.MHZ.toInternal(a / 2.0), 0.05 * b / 2);
        weights += weight;
      }
    }

    assertThat(ofCauses(ofSquarePulse(SquarePulse.DETUNING + SquarePulse.GAIN)))
        .isCloseTo(1 - sum / weights, withinPercentage(0.3));
  }

  @Test
  void leakageOfAnOscillatorFollowsPoisson() {
    String text = SquarePulse.text("").replace("sites = 1", "sites = 1\nlevels = 16");
    Problem problem = ProblemFile.parse(text, "oscillator.toml").resolve();
    double photons = Math.PI * Math.PI / 4;

    ErrorBudget budget = ErrorBudget.of(problem, SquarePulse.pulse(), WORK);

    assertThat(share(budget, Cause.LEAKAGE))
        .isCloseTo(1 - Math.exp(-photons) * (1 + photons), within(1e-6));
    assertThat(share(budget, Cause.NOMINAL)).isCloseTo(Math.exp(-photons), within(1e-6));
  }
}
