/**
 * The leading-order error of each noise under a pulse, and its filter function. It may use
 * dynamics.
 */
@NullMarked
package org.pulsewright.analysis.noise;

import org.jspecify.annotations.NullMarked;
