/**
 * Sparse real maps along the axes of a tensor, complex tensors in vector lanes, and the kernels for
 * both. It knows no physics, and may use linalg and concurrent.
 */
@NullMarked
package org.pulsewright.numerics.tensor;

import org.jspecify.annotations.NullMarked;
