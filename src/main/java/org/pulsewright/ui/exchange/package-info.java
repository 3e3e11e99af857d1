/** Import and export of pulses, each with a preview. */
@NullMarked
package org.pulsewright.ui.exchange;

import org.jspecify.annotations.NullMarked;
