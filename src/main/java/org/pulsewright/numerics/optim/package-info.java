/**
 * Minimisers of a differentiable function within bounds. It knows no physics, and may use linalg.
 */
@NullMarked
package org.pulsewright.numerics.optim;

import org.jspecify.annotations.NullMarked;
