/** Fidelity, maps, samples and trajectories of a given pulse. */
@NullMarked
package org.pulsewright.analysis;

import org.jspecify.annotations.NullMarked;
