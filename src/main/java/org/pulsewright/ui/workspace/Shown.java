package org.pulsewright.ui.workspace;

import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * A run at one moment. Background work may use everything here but {@code run}, which changes.
 *
 * @param changing whether the optimiser or a drag is still changing the pulse, so that a quick
 *     estimate serves better than an exact result
 */
public record Shown(Run run, String name, Problem problem, Pulse pulse, boolean changing) {
  public int colour() {
    return run.colour();
  }

  /** Some data of this run, with its name and colour, for a plot. */
  public <T> Named<T> named(T value) {
    return new Named<>(name, colour(), value);
  }
}
