/**
 * Takes states forward through a pulse and cotangents back, by Trotter splitting or a Chebyshev
 * series. It sees the generator and never the Problem.
 */
@NullMarked
package org.pulsewright.dynamics.propagator;

import org.jspecify.annotations.NullMarked;
