package org.pulsewright.study.reproduce;

/** How much of an experiment is run. */
public enum Size {
  /** Small systems and few iterations, for tests and a first look. */
  QUICK,
  /** The paper's systems under time limits, with fewer seeds and without the slowest runs. */
  MEDIUM,
  /** As in the paper. */
  FULL;

  /** The one of three choices that goes with this size. */
  <T> T pick(T quick, T medium, T full) {
    return switch (this) {
      case QUICK -> quick;
      case MEDIUM -> medium;
      case FULL -> full;
    };
  }
}
