/** Turns a figure into PNG, SVG or CSV without a display. It may use spec and files.io. */
@NullMarked
package org.pulsewright.figures.render;

import org.jspecify.annotations.NullMarked;
