/** What each plot shows, and its PNG and SVG, with no display. */
@NullMarked
package org.pulsewright.figures;

import org.jspecify.annotations.NullMarked;
