package org.pulsewright.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.Pulse;

/**
 * Where a run begins.
 *
 * @param pulse the first start's guess; random from the seed if absent
 * @param frozen indices of controls that keep the guess's waveform
 * @param history of the run that this one continues. Iterations and seconds count on from it; the
 *     limits on both apply to the new part alone
 */
public record Origin(Optional<Pulse> pulse, Set<Integer> frozen, List<HistoryPoint> history) {
  public static final Origin RANDOM = new Origin(Optional.empty(), Set.of(), List.of());

  public Origin {
    frozen = Set.copyOf(frozen);
    history = List.copyOf(history);
  }

  public static Origin from(Pulse pulse) {
    return new Origin(Optional.of(pulse), Set.of(), List.of());
  }

  public static Origin continuing(Pulse pulse, List<HistoryPoint> history) {
    return new Origin(Optional.of(pulse), Set.of(), history);
  }
}
