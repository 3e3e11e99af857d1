/**
 * Noise that changes during a pulse: its covariance in time, random traces, and its leading-order
 * error in the toggling frame. It may use the generator and the propagators.
 */
@NullMarked
package org.pulsewright.dynamics.noise;

import org.jspecify.annotations.NullMarked;
