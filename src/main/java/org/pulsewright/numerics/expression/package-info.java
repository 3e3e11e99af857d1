/** Real functions as lists of operations, with their derivatives, domains and integrals. */
@NullMarked
package org.pulsewright.numerics.expression;

import org.jspecify.annotations.NullMarked;
