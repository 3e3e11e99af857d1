/**
 * The searches for a pulse, with their stages, exact checks and budgets. It may use the rest of
 * design, analysis and dynamics, and writes no files.
 */
@NullMarked
package org.pulsewright.design.search;

import org.jspecify.annotations.NullMarked;
