package org.pulsewright.design.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * What a run starts from.
 *
 * @param pulse the first start's guess; random from the seed if absent
 * @param frozen indices of controls that keep the guess's waveform
 * @param history of the run that this one continues. Iterations and seconds count on from it; the
 *     limits on both apply to the new part alone
 * @param warnings sentences on the pulse, which become the run's first warnings
 */
public record InitialGuess(
    Optional<Pulse> pulse, Set<Integer> frozen, List<HistoryPoint> history, List<String> warnings) {
  private static final String BEYOND_LIMITS = ", beyond the limits";

  public static final InitialGuess RANDOM = new InitialGuess(Optional.empty(), Set.of(), List.of());

  public InitialGuess {
    frozen = Set.copyOf(frozen);
    history = List.copyOf(history);
    warnings = List.copyOf(warnings);
  }

  public InitialGuess(Optional<Pulse> pulse, Set<Integer> frozen, List<HistoryPoint> history) {
    this(pulse, frozen, history, List.of());
  }

  public static InitialGuess from(Pulse pulse) {
    return new InitialGuess(Optional.of(pulse), Set.of(), List.of());
  }

  public static InitialGuess continuing(Pulse pulse, List<HistoryPoint> history) {
    return new InitialGuess(Optional.of(pulse), Set.of(), history);
  }

  /**
   * With a warning for each limit that the pulse breaks. Its history then loses the exact values
   * and the errors, which no pulse of this run need reach.
   */
  public InitialGuess checkedAgainst(Problem problem) {
    List<String> breaches =
        pulse.map(given -> PulseLimits.broken(problem, given)).orElse(List.of());
    return breaches.isEmpty()
        ? this
        : new InitialGuess(
            pulse,
            frozen,
            history.stream().map(InitialGuess::beyondLimits).toList(),
            breaches.stream()
                .map(breach -> breach + " The run starts from the pulse brought within its limits.")
                .toList());
  }

  private static HistoryPoint beyondLimits(HistoryPoint point) {
    return new HistoryPoint(
        point.iteration(),
        point.seconds(),
        point.start(),
        point.stage().replace(BEYOND_LIMITS, "") + BEYOND_LIMITS,
        point.estimate(),
        OptionalDouble.empty());
  }
}
