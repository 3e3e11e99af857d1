package org.pulsewright.design.search;

import java.util.List;
import org.pulsewright.design.run.Stop;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;

/**
 * The method {@code auto}: a {@link SearchStart}, a {@link StartRace} where other guesses may do
 * better, and density matrices at the end where kets fall short. Every decision but those on a time
 * limit rests on values and on {@link RunTimeModel}, never on the clock, so a run repeats exactly.
 */
final class AutoSearch implements Search {
  /** Density matrices finish a search where kets miss this share of the error. */
  private static final double MISSED_SHARE = 0.1;

  /** The same, where their exact objective has a modelled time below the next constant. */
  private static final double MISSED_SHARE_IF_CHEAP = 0.02;

  private static final double CHEAP_DENSITY_SECONDS = 0.02;

  private final RunState state;
  private final Guesses guesses;

  AutoSearch(RunState state, Guesses guesses) {
    this.state = state;
    this.guesses = guesses;
  }

  @Override
  public Stop run(int number, double[] guess, boolean fresh) {
    Settings settings = state.problem().settings();
    List<Stage> stages = new StagePlan(state.problem(), fresh, state.execution()).stages();
    SearchStart first = new SearchStart(state, stages, number, guess, fresh);
    state.checkGuess(fresh);
    if (!fresh || !settings.isAutomatic(Settings.Choice.STARTS) || !guesses.differ()) {
      finish(first);
      return state.limit().orElse(Stop.CONVERGED);
    }
    first.run(true, first::levelledOff);
    StartRace race = new StartRace(state, stages, guesses, first);
    finish(race.run(false));
    if (state.hasGoalInReach() && state.starts() == 1 && state.limit().isEmpty()) {
      state.check();
      SearchStart winner = race.run(true);
      if (!winner.equals(first)) {
        finish(winner);
      }
    }
    return state.limit().orElse(Stop.CONVERGED);
  }

  private void finish(SearchStart start) {
    start.run(true, () -> false);
    if (state.limit().isEmpty() && needsDensities(start)) {
      start.continueOnDensities();
      start.run(true, () -> false);
    }
  }

  private boolean needsDensities(SearchStart start) {
    Stage stage = start.stage();
    Problem searched = stage.model().problem();
    if (stage.model().space() == StateSpace.DENSITY
        || Objective.exactSpace(searched, stage.errors()) == StateSpace.KETS
        || !StagePlan.affordsDensities(searched, stage.errors())
        || state.verifier().parted()) {
      return false;
    }
    double exact = state.check();
    double seconds =
        new RunTimeModel(searched).seconds(StateSpace.DENSITY, stage.errors(), Objective.EXACT);
    double share = seconds < CHEAP_DENSITY_SECONDS ? MISSED_SHARE_IF_CHEAP : MISSED_SHARE;
    return Math.abs(state.verifier().onKets(start.pulse()) - exact)
        > share * Math.abs(state.range().bound() - exact);
  }
}
