/**
 * Piecewise-constant waveforms, and the channels on which an instrument plays a problem's controls.
 * It knows no file format.
 */
@NullMarked
package org.pulsewright.files.exchange.waveform;

import org.jspecify.annotations.NullMarked;
