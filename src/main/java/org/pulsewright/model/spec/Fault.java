package org.pulsewright.model.spec;

/**
 * A broken rule of a problem.
 *
 * @param message the rule and the value in whole sentences, without the place
 */
public record Fault(Place place, String message) {
  @Override
  public String toString() {
    return place + ": " + message;
  }
}
