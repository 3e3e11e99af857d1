package org.pulsewright.dynamics.paper;

/**
 * A way to carry augmented states through the slices. Arrays are indexed by slice, then control.
 */
interface Scheme {
  /** Takes the amplitudes of the walks to come. */
  void prepare(double[][] amplitudes);

  Walker newWalker();

  /** What one thread needs to walk one state after another there and back. */
  interface Walker {
    void forward(int slice, SquareMatrix[] state);

    /** Carries a costate back over a slice of the last walk forward, adding to its slopes. */
    void backward(int slice, SquareMatrix[] costate, double[] slopes);

    /** Adds what is left of a slice's slopes, once all this walker's states are back. */
    default void finish(int slice, double[] slopes) {}
  }
}
