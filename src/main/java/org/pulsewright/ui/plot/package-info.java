/** Figures drawn with chartfx, in cards that can be maximised and exported. */
@NullMarked
package org.pulsewright.ui.plot;

import org.jspecify.annotations.NullMarked;
