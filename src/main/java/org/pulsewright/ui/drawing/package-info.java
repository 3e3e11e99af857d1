/** Editing a pulse by hand on its lanes. */
@NullMarked
package org.pulsewright.ui.drawing;

import org.jspecify.annotations.NullMarked;
