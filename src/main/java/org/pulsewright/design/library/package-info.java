/**
 * Textbook pulses for one-qubit rotations, fitted to a problem's controls, grid and limits. It may
 * use the model and analysis, and runs no search.
 */
@NullMarked
package org.pulsewright.design.library;

import org.jspecify.annotations.NullMarked;
