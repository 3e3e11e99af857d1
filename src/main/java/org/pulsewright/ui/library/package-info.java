/**
 * The dialog that fits textbook pulses from {@code design.library} to the problem, and adds them to
 * the runs.
 */
@NullMarked
package org.pulsewright.ui.library;

import org.jspecify.annotations.NullMarked;
