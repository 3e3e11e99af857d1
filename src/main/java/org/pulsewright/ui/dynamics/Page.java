package org.pulsewright.ui.dynamics;

import java.util.Collections;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.model.Problem;

/** What the dynamics panel shows. */
public enum Page {
  /** The other pages side by side, where there is room for that. */
  ALL("All"),
  SPHERES("Spheres"),
  POPULATIONS("Populations"),
  LEVELS("Levels"),
  WIGNER("Wigner"),
  TERMS("Terms"),
  GATE("Gate");

  private static final int LEVELS_OF_A_CAVITY = 6;

  private final String title;

  Page(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Whether the page has anything to show for a problem. */
  boolean suits(Problem problem) {
    return switch (this) {
      case ALL, SPHERES, POPULATIONS, TERMS -> true;
      case LEVELS, WIGNER -> Collections.max(problem.sites().levels()) > 2;
      case GATE -> GateComparison.isGate(problem.target());
    };
  }

  /** What stands for the overview in a small panel. Bloch spheres say little about a cavity. */
  static Page first(Problem problem) {
    return Collections.max(problem.sites().levels()) >= LEVELS_OF_A_CAVITY ? WIGNER : SPHERES;
  }

  boolean includes(Page other) {
    return this == ALL || this == other;
  }
}
