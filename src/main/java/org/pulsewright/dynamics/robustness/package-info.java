/**
 * How errors enter: as Taylor terms of the augmented system, or as samples. It may use the
 * generator.
 */
@NullMarked
package org.pulsewright.dynamics.robustness;

import org.jspecify.annotations.NullMarked;
