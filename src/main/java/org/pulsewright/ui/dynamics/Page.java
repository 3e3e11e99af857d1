package org.pulsewright.ui.dynamics;

/** What the dynamics panel shows. */
public enum Page {
  /** The other pages side by side, where there is room for that. */
  ALL("All"),
  SPHERES("Spheres"),
  POPULATIONS("Populations"),
  TERMS("Terms"),
  GATE("Gate");

  private final String title;

  Page(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean includes(Page other) {
    return this == ALL || this == other;
  }
}
