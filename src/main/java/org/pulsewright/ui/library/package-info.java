/** The dialog that takes textbook pulses from the library. */
@NullMarked
package org.pulsewright.ui.library;

import org.jspecify.annotations.NullMarked;
