/**
 * Shaped pulses of NMR and MRI spectrometers: an amplitude and a phase per row, and a file per
 * channel.
 */
@NullMarked
package org.pulsewright.files.exchange.shape;

import org.jspecify.annotations.NullMarked;
