package org.pulsewright.ui.library;

import java.util.Optional;
import java.util.function.Consumer;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.library.FittedPulse;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * A library pulse fitted to the problem.
 *
 * @param score its exact fidelity and mean error in words; empty until they are known
 */
record LibraryPreview(
    LibraryRequest order, Problem problem, FittedPulse fit, Optional<Plot> plot, String score) {
  private static final int SAMPLES = 400;

  /** Publishes the waveform at once, and again with its fidelity and mean error. */
  static void compute(
      LibraryRequest order, ExecutionContext execution, Consumer<LibraryPreview> publish) {
    Problem problem = order.spec().resolve();
    JobSize.requireFits(problem);
    FittedPulse fit = PulseLibrary.fit(problem, order.recipe());
    Optional<Plot> plot = fit.pulse().map(pulse -> RunPlots.pulses(problem, Named.only(pulse)));
    publish.accept(new LibraryPreview(order, problem, fit, plot, ""));
    if (fit.playable()) {
      Pulse pulse = fit.pulse().orElseThrow();
      String score = "Fidelity " + Numbers.fixed(Evaluation.fidelity(problem, pulse, execution), 6);
      publish.accept(new LibraryPreview(order, problem, fit, plot, score));
      if (!problem.uncertainties().isEmpty()) {
        double mean = Sampling.run(problem, pulse, Sampling.Draw.of(SAMPLES), execution).mean();
        String both =
            "%s · mean error %s (%d samples)".formatted(score, Numbers.rounded(mean, 2), SAMPLES);
        publish.accept(new LibraryPreview(order, problem, fit, plot, both));
      }
    }
  }

  /** The problem on the grid that the fit offers. */
  Optional<ProblemSpec> offered() {
    return fit.offer().map(grid -> TimeGrids.with(order.spec(), grid));
  }

  /** Adds the pulse to the runs, compared with the one on show. */
  void addTo(Workspace workspace) {
    workspace.runs().selected().ifPresent(run -> run.tickedProperty().set(true));
    Run added =
        workspace.runs().add(order.name(), order.spec(), problem, fit.pulse().orElseThrow());
    added.tickedProperty().set(true);
  }

  /** Optimises from the pulse. The problem being edited takes its duration, as an undo step. */
  void optimiseIn(Workspace workspace) {
    workspace.draft().edit("change duration", order.spec());
    workspace
        .optimiser()
        .start("From " + order.name(), order.spec(), InitialGuess.from(fit.pulse().orElseThrow()));
  }
}
