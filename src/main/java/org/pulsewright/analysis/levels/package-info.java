/**
 * Checks whether a pulse relies on where a ladder of levels is cut. It may use analysis, dynamics
 * and the problem as written.
 */
@NullMarked
package org.pulsewright.analysis.levels;

import org.jspecify.annotations.NullMarked;
