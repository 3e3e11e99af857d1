/** Textbook pulses for one-qubit rotations, fitted to a problem's controls, grid and limits. */
@NullMarked
package org.pulsewright.design.library;

import org.jspecify.annotations.NullMarked;
