/** The frame of the window, and the seam through which features fill it. */
@NullMarked
package org.pulsewright.ui.shell;

import org.jspecify.annotations.NullMarked;
