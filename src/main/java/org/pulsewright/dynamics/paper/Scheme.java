package org.pulsewright.dynamics.paper;

/**
 * One of the paper's two propagators of augmented states. Arrays are indexed by slice, then
 * control.
 */
interface Scheme {
  /** Takes the amplitudes for the propagations that follow. */
  void prepare(double[][] amplitudes);

  Workspace newWorkspace();

  /** The buffers with which one thread propagates a state forward and its costate back. */
  interface Workspace {
    void forward(int slice, SquareMatrix[] state);

    /** Propagates a costate back over a slice, and adds to the derivatives by its amplitudes. */
    void backward(int slice, SquareMatrix[] costate, double[] derivatives);

    /** Adds the rest of a slice's derivatives, once all costates of this thread are back. */
    default void finish(int slice, double[] derivatives) {}
  }
}
