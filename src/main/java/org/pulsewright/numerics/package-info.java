/** Loops, small matrices and L-BFGS-B, knowing no physics. */
@NullMarked
package org.pulsewright.numerics;

import org.jspecify.annotations.NullMarked;
