package org.pulsewright.design.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.Pulse;

/**
 * What a run starts from.
 *
 * @param pulse the first start's guess; random from the seed if absent
 * @param frozen indices of controls that keep the guess's waveform
 * @param history of the run that this one continues. Iterations and seconds count on from it; the
 *     limits on both apply to the new part alone
 */
public record InitialGuess(Optional<Pulse> pulse, Set<Integer> frozen, List<HistoryPoint> history) {
  public static final InitialGuess RANDOM = new InitialGuess(Optional.empty(), Set.of(), List.of());

  public InitialGuess {
    frozen = Set.copyOf(frozen);
    history = List.copyOf(history);
  }

  public static InitialGuess from(Pulse pulse) {
    return new InitialGuess(Optional.of(pulse), Set.of(), List.of());
  }

  public static InitialGuess continuing(Pulse pulse, List<HistoryPoint> history) {
    return new InitialGuess(Optional.of(pulse), Set.of(), history);
  }
}
