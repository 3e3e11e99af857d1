package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pulsewright.dynamics.cost.FidelityRange;
import org.pulsewright.dynamics.objective.RunTimeModel;
import org.pulsewright.model.Problem;

/**
 * Tries further guesses against a start that has levelled off, by successive halving: in a round,
 * all new starts get a few iterations, the best third get three times as many, and so on.
 */
final class StartRace {
  private static final int FIRST_ROUND = 9;
  private static final int LATER_ROUNDS = 18;
  private static final int FEWEST_NEW_STARTS = 2;
  private static final int KEPT_ONE_IN = 3;

  /** A new start first gets this share of the iterations that the first one took to level off. */
  private static final double FIRST_SHARE = 0.2;

  private static final int FEWEST_ITERATIONS = 20;

  /** A round must lower the error by this share to count as a gain. */
  private static final double LEAST_GAIN = 0.02;

  /**
   * Rounds in a row without a gain that end a race: as a rule, where the error is poor, and where
   * there is time to spare and the starts end in different optima.
   */
  private static final double FUTILE_ROUNDS = 2;

  private static final double FUTILE_ROUNDS_IF_POOR = 4;
  private static final double FUTILE_ROUNDS_IF_RUGGED = 8;

  /** A start is trapped if its error is poor, or mostly one that it has even without errors. */
  private static final double POOR_ERROR = 0.05;

  /** So it is if it levels off at this multiple of the error that a goal allows. */
  private static final double GOAL_MARGIN = 1.5;

  private static final double NOMINAL_SHARE = 0.5;
  private static final double LEAST_TRAPPED_ERROR = 1e-4;

  /** Where the first start took less modelled time than this, a mediocre error starts a race. */
  private static final double CHEAP_SECONDS = 0.1;

  private static final double MEDIOCRE_ERROR = 3e-3;

  /** No race can lower an error that is within this factor of a gate's loss to decoherence. */
  private static final double FLOOR_MARGIN = 1.25;

  private static final double ROUND_OFF = 1e-9;

  /**
   * Without a time limit a race has this much modelled time, or a multiple of the first start's.
   */
  private static final double UNLIMITED_SECONDS = 10;

  private static final double UNLIMITED_MULTIPLE = 2;

  /** The shares of a limit by which a race ends, if the best start is trapped and if it is not. */
  private static final double TRAPPED_UNTIL = 0.8;

  private static final double UNTIL = 0.75;

  /** The winner is also left this multiple of the time that the first start took. */
  private static final double FINISH_MULTIPLE = 2;

  /** A start that is not trapped is only raced if it levelled off within this share of the time. */
  private static final double BEGIN_BY = 0.25;

  /** A round takes in new starts for this share of what the race has left. */
  private static final double ENTRY_SHARE = 0.45;

  private final RunState state;
  private final List<Stage> stages;
  private final Guesses guesses;
  private final boolean timed;
  private final double firstSeconds;
  private final double firstShare;
  private final int firstIterations;
  private SearchStart best;
  private double bestError;
  private boolean trapped;
  private double began;

  StartRace(RunState state, List<Stage> stages, Guesses guesses, SearchStart first) {
    this.state = state;
    this.stages = stages;
    this.guesses = guesses;
    timed = state.problem().settings().timeLimit().isPresent();
    firstSeconds = state.schedule().totalSeconds();
    firstShare = state.budget().used();
    firstIterations = (int) Math.max(FEWEST_ITERATIONS, FIRST_SHARE * first.iterations());
    best = first;
  }

  /**
   * Runs rounds for as long as they promise a gain, and returns the best start.
   *
   * @param goalMissed whether the first start has converged short of a goal
   */
  SearchStart run(boolean goalMissed) {
    if (state.limit().isPresent()) {
      return best;
    }
    began = state.schedule().totalSeconds();
    adopt(best);
    trapped |= goalMissed;
    try {
      double futile = 0;
      for (int round = 0; futile < 1 && spent() < 1 && promisesGain(round); round++) {
        state.checkIfQuick(firstSeconds);
        // Variations of a pulse that still gains on wide samples only lead back to it.
        boolean varies =
            round % 2 == 1
                && best.stage().role() != Stage.Role.WIDE
                && bestError < POOR_ERROR
                && guesses.mayVary();
        SearchStart winner = round(round == 0 ? FIRST_ROUND : LATER_ROUNDS, varies);
        double gain = state.limit().isEmpty() ? 1 - winner.rank() / bestError : 0;
        boolean rugged = timed && (varies || gain < -LEAST_GAIN);
        double allowed =
            rugged
                ? FUTILE_ROUNDS_IF_RUGGED
                : bestError > POOR_ERROR ? FUTILE_ROUNDS_IF_POOR : FUTILE_ROUNDS;
        futile = gain > LEAST_GAIN ? 0 : futile + (varies && !timed ? 0 : 1 / allowed);
        if (gain > 0) {
          adopt(winner);
        }
        showBest();
      }
    } finally {
      showBest();
    }
    return best;
  }

  private boolean promisesGain(int round) {
    double floor = floor();
    return trapped
        || (timed && firstShare < BEGIN_BY && bestError > FLOOR_MARGIN * floor + ROUND_OFF)
        || (round == 0 && firstSeconds < CHEAP_SECONDS && bestError > floor + MEDIOCRE_ERROR);
  }

  private void showBest() {
    if (!state.goalMet() && !state.latest().equals(Optional.of(best.pulse()))) {
      best.show();
    }
  }

  private void adopt(SearchStart start) {
    best = start;
    bestError = start.error();
    FidelityRange range = state.range();
    double goal = state.problem().settings().goal().orElse(range.least());
    double allowed = range.excludes(goal) ? 1 : range.share(range.bound() - goal);
    trapped =
        bestError > Math.min(POOR_ERROR, GOAL_MARGIN * allowed)
            || (bestError > LEAST_TRAPPED_ERROR
                && start.nominalError() > NOMINAL_SHARE * bestError);
  }

  /**
   * @param varies whether the guesses are variations of the best pulse, rather than random
   */
  private SearchStart round(int size, boolean varies) {
    List<SearchStart> field = new ArrayList<>();
    double entryEnds = spent() + ENTRY_SHARE * (1 - spent());
    do {
      int number = state.starts() + 1;
      // Unless it is trapped, the best start shows that its kind of guess suits the problem.
      boolean plain = !trapped && number % 2 == 1;
      double[] guess =
          varies
              ? guesses.varied(best.pulse(), number)
              : plain ? guesses.plain(number) : guesses.of(number);
      SearchStart start = new SearchStart(state, stages, number, guess, true);
      start.run(false, () -> start.iterations() >= firstIterations);
      field.add(start);
    } while (field.size() < size
        && state.limit().isEmpty()
        && (field.size() < FEWEST_NEW_STARTS || spent() < entryEnds));
    for (int iterations = firstIterations; field.size() > 1 && state.limit().isEmpty(); ) {
      field = bestThird(field);
      iterations *= KEPT_ONE_IN;
      int most = iterations;
      for (SearchStart start : field) {
        start.run(false, () -> start.iterations() >= most || start.levelledOff() || spent() >= 1);
      }
    }
    SearchStart winner = field.get(0);
    winner.run(false, () -> winner.levelledOff() || spent() >= 1);
    return winner;
  }

  private static List<SearchStart> bestThird(List<SearchStart> field) {
    Map<SearchStart, Double> ranks =
        field.stream().collect(Collectors.toMap(start -> start, SearchStart::rank));
    return field.stream()
        .sorted(Comparator.comparing(ranks::get))
        .limit((field.size() + KEPT_ONE_IN - 1) / KEPT_ONE_IN)
        .toList();
  }

  /** The share of the race's budget that is gone. */
  private double spent() {
    if (state.limit().isPresent()) {
      return 1;
    }
    double ofLimit =
        state.budget().used()
            / (trapped ? TRAPPED_UNTIL : UNTIL - FINISH_MULTIPLE * Math.min(firstShare, BEGIN_BY));
    double allowed = Math.max(UNLIMITED_SECONDS, UNLIMITED_MULTIPLE * firstSeconds);
    return timed ? ofLimit : Math.max(ofLimit, (state.schedule().totalSeconds() - began) / allowed);
  }

  /** About the error that decoherence causes in a gate, whatever the pulse. */
  private double floor() {
    Problem problem = state.problem();
    return problem.target().kets() > 1 && problem.mixesStates()
        ? new RunTimeModel(problem).exposure()
        : 0;
  }
}
