package org.pulsewright.figures.spec;

/** The colours of a heat map, from the low end of its scale to the high end. */
public enum ColourMap {
  /** Viridis: dark to bright. */
  RISING,
  /** Viridis reversed, for errors, so that bright always means good. */
  FALLING,
  /** Red through white to blue, for values of either sign. */
  DIVERGING
}
