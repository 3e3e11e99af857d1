/**
 * Run and Stop, the Infidelity and Pulse panels, the list of runs, and each run's mean error. It
 * may use plot, shell and workspace.
 */
@NullMarked
package org.pulsewright.ui.runs;

import org.jspecify.annotations.NullMarked;
