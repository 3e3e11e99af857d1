package org.pulsewright.design.shortest;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Verified;
import org.pulsewright.model.Pulse;

/**
 * All that a search for the shortest pulse needs to go on.
 *
 * @param best the shortest pulse that has met the goal; until one has, that of the first trial
 * @param samples how many the best pulse was checked with, where the search chose that
 * @param latest where the last trial stood, finished or not; before the first, a guess for it
 * @param history of all trials in turn, each counted as one start
 */
public record ShortestState(
    List<Trial> trials,
    Optional<Verified> best,
    OptionalInt samples,
    Optional<Pulse> latest,
    List<HistoryPoint> history) {
  public ShortestState {
    trials = List.copyOf(trials);
    history = List.copyOf(history);
  }

  public static ShortestState from(Optional<Pulse> guess) {
    return new ShortestState(List.of(), Optional.empty(), OptionalInt.empty(), guess, List.of());
  }

  public DurationBracket bracket() {
    return new DurationBracket(trials);
  }

  public ShortestState withLatest(Pulse pulse) {
    return new ShortestState(trials, best, samples, Optional.of(pulse), history);
  }
}
