package org.pulsewright.ui.library;

import java.util.Optional;
import java.util.function.Consumer;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.Sampling;
import org.pulsewright.design.Origin;
import org.pulsewright.design.library.Fit;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.dynamics.JobSize;
import org.pulsewright.figures.Named;
import org.pulsewright.figures.Plot;
import org.pulsewright.figures.RunPlots;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Numbers;
import org.pulsewright.model.Problem;
import org.pulsewright.model.ProblemSpec;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Section;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.Work;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/**
 * A library pulse as it would be played.
 *
 * @param score its exact fidelity and mean error in words; empty until they are known
 */
record Preview(Order order, Problem problem, Fit fit, Optional<Plot> plot, String score) {
  private static final int SAMPLES = 400;

  /** Hands over the waveform at once, and again with its score. */
  static void compute(Order order, Work work, Consumer<Preview> publish) {
    Problem problem = order.spec().resolve();
    JobSize.requireFits(problem);
    Fit fit = PulseLibrary.fit(problem, order.recipe());
    Optional<Plot> plot = fit.pulse().map(pulse -> RunPlots.pulses(problem, Named.only(pulse)));
    publish.accept(new Preview(order, problem, fit, plot, ""));
    if (fit.playable()) {
      Pulse pulse = fit.pulse().orElseThrow();
      String score = "Fidelity " + Numbers.fixed(Evaluation.fidelity(problem, pulse, work), 6);
      publish.accept(new Preview(order, problem, fit, plot, score));
      if (!problem.uncertainties().isEmpty()) {
        double mean = Sampling.run(problem, pulse, Sampling.Draw.of(SAMPLES), work).mean();
        String both =
            "%s · mean error %s (%d samples)".formatted(score, Numbers.rounded(mean, 2), SAMPLES);
        publish.accept(new Preview(order, problem, fit, plot, both));
      }
    }
  }

  /** The problem on the grid that the fit offers. */
  Optional<ProblemSpec> offered() {
    return fit.offer()
        .map(
            grid -> {
              String duration =
                  Numbers.rounded(timeUnit().fromInternal(grid.duration()), 12)
                      + " "
                      + timeUnit().symbol();
              ProblemSpec longer = order.spec().with(Section.PULSE, "duration", duration);
              return longer.get(Section.PULSE, "slices").isBlank()
                  ? longer
                  : longer.with(Section.PULSE, "slices", String.valueOf(grid.slices()));
            });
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
        .start("From " + order.name(), order.spec(), Origin.from(fit.pulse().orElseThrow()));
  }

  private Unit timeUnit() {
    return DisplayUnits.of(problem).time();
  }
}
