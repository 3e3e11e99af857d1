package org.pulsewright.design.library;

import java.util.List;

/**
 * What to take from the library.
 *
 * @param sites the sites that are rotated, all at once; at least one
 * @param drag the β of DRAG's quadrature −β·(dΩ/dt)/α: ½ cancels the phase error and 1 the leakage
 */
public record Recipe(PulseShape shape, Rotation rotation, List<Integer> sites, double drag) {
  public static final double DEFAULT_DRAG = 0.5;

  public Recipe {
    sites = List.copyOf(sites);
  }

  /** A rotation of the first site. */
  public static Recipe of(PulseShape shape, Rotation rotation) {
    return new Recipe(shape, rotation, List.of(0), DEFAULT_DRAG);
  }

  List<EquatorialRotation> segments() {
    return rotation.turns().stream().flatMap(turn -> shape.segments(turn).stream()).toList();
  }
}
