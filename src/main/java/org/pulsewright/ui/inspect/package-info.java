/**
 * The panels that analyse the runs on show: maps, cuts, budgets, sampled errors, filter functions
 * and sweeps. It may use plot, runs, shell and workspace, and calls analysis in the background.
 */
@NullMarked
package org.pulsewright.ui.inspect;

import org.jspecify.annotations.NullMarked;
