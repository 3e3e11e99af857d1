/**
 * Immutable records of a run: its initial guess, history, snapshots and result. It may use the
 * model.
 */
@NullMarked
package org.pulsewright.design.run;

import org.jspecify.annotations.NullMarked;
