/**
 * Joins a generator, a propagator and a terminal cost into an objective with its gradient, and
 * estimates its time and memory. It may use all of dynamics but paper.
 */
@NullMarked
package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.NullMarked;
