/**
 * The limits on a pulse, and the transforms from a minimiser's variables to amplitudes that keep
 * them. It may use analysis, and knows no search.
 */
@NullMarked
package org.pulsewright.design.constraints;

import org.jspecify.annotations.NullMarked;
