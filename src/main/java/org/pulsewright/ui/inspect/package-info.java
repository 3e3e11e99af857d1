/** Looks into the runs on show: maps, cuts, error budgets, sampled errors and sweeps. */
@NullMarked
package org.pulsewright.ui.inspect;

import org.jspecify.annotations.NullMarked;
