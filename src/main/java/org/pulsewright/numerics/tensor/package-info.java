/**
 * Sparse real maps along the axes of a tensor, and the vector kernels that apply them. It knows no
 * physics, and may use linalg and concurrent.
 */
@NullMarked
package org.pulsewright.numerics.tensor;

import org.jspecify.annotations.NullMarked;
