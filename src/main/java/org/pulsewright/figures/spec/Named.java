package org.pulsewright.figures.spec;

import java.util.List;

/** A run's data, with the name and colour index that the run has in every plot. */
public record Named<T>(String name, int colour, T value) {
  /** The data of the only run in a plot, which needs no name. */
  public static <T> List<Named<T>> only(T value) {
    return List.of(new Named<>("", 0, value));
  }
}
