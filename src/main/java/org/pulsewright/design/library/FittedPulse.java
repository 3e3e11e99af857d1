package org.pulsewright.design.library;

import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/**
 * A library pulse on a problem's grid.
 *
 * @param pulse absent where the grid has too few slices for it
 * @param playable whether it is there and within all limits
 * @param notes sentences for users on what does not fit, or may disappoint
 * @param offer where something does not fit, the nearest grid of the same step on which all does
 */
public record FittedPulse(
    Optional<Pulse> pulse, boolean playable, List<String> notes, Optional<TimeGrid> offer) {
  public FittedPulse {
    notes = List.copyOf(notes);
  }
}
