/** Propagators for the Taylor-augmented system, forward and adjoint. */
@NullMarked
package org.pulsewright.dynamics;

import org.jspecify.annotations.NullMarked;
