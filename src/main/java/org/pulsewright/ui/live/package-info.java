/**
 * The strip of sliders for the main numbers of the problem, with the switch of live design. The
 * search behind it is {@code workspace.LiveDesign}.
 */
@NullMarked
package org.pulsewright.ui.live;

import org.jspecify.annotations.NullMarked;
