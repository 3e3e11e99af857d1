package org.pulsewright.ui.plot;

/**
 * Something that the pointer did over a plot, in the units that the plot's axes name.
 *
 * @param plot which plot of the figure
 * @param subplot during a drag, the subplot where it began, so that y may lie beyond that subplot's
 *     ends
 */
public record Pointer(Action action, int plot, int subplot, double x, double y, boolean shiftDown) {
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
