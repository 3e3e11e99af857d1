/**
 * Dense complex matrices, eigensystems and Fourier transforms. It knows no physics and uses no
 * other package.
 */
@NullMarked
package org.pulsewright.numerics.linalg;

import org.jspecify.annotations.NullMarked;
