/**
 * Import and export of pulses in the formats of other tools. {@link
 * org.pulsewright.files.exchange.PulseFormat} registers the codecs of the sub-packages, and nothing
 * else names one.
 */
@NullMarked
package org.pulsewright.files.exchange;

import org.jspecify.annotations.NullMarked;
