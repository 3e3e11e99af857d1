/** Pulses in the formats of other tools and instruments. */
@NullMarked
package org.pulsewright.files.exchange;

import org.jspecify.annotations.NullMarked;
