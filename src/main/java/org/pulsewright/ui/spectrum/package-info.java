/** The tab that shows the spectrum of a pulse. It may use plot, shell and workspace. */
@NullMarked
package org.pulsewright.ui.spectrum;

import org.jspecify.annotations.NullMarked;
