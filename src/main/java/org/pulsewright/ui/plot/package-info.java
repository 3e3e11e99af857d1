/**
 * Shows a figure in chartfx charts, in a card that zooms, exports and reports the pointer. It
 * computes nothing, and may use figures, shell and workspace.
 */
@NullMarked
package org.pulsewright.ui.plot;

import org.jspecify.annotations.NullMarked;
