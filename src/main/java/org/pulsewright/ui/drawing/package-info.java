/**
 * Edits a pulse by hand on the pulse plot of {@code runs}, within the constraints of {@code
 * design.constraints}.
 */
@NullMarked
package org.pulsewright.ui.drawing;

import org.jspecify.annotations.NullMarked;
