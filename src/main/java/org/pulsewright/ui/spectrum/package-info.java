/** The tab that shows the spectrum of a pulse. */
@NullMarked
package org.pulsewright.ui.spectrum;

import org.jspecify.annotations.NullMarked;
