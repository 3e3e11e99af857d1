package org.pulsewright.ui.plot;

/**
 * Something that the pointer did over a plot, in the units that the plot's axes name.
 *
 * @param plot which plot of the figure
 * @param lane during a drag, the lane where it began, so that y may lie beyond that lane's ends
 */
public record Pointer(Action action, int plot, int lane, double x, double y, boolean shiftDown) {
  /** What the pointer did. Only the primary button counts. */
  public enum Action {
    MOVED,
    EXITED,
    PRESSED,
    DRAGGED,
    RELEASED,
    /** Follows a release where there was no drag. */
    CLICKED
  }
}
