/**
 * A problem compiled into terms, each an operator times a coefficient, and their real matrices on
 * kets and density matrices. It may use the model and numerics.
 */
@NullMarked
package org.pulsewright.dynamics.generator;

import org.jspecify.annotations.NullMarked;
