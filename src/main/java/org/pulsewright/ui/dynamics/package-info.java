/**
 * The Dynamics tab: Bloch spheres, populations, levels, Wigner functions, Taylor terms and the
 * gate, at a time cursor. It may use plot, runs, drawing, shell and workspace, and calls
 * analysis.trajectory in the background.
 */
@NullMarked
package org.pulsewright.ui.dynamics;

import org.jspecify.annotations.NullMarked;
