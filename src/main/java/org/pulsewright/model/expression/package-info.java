/**
 * Parsers for operators, states, gates and matrices, each with a bound on its work. It may use the
 * model, and knows no tables or files.
 */
@NullMarked
package org.pulsewright.model.expression;

import org.jspecify.annotations.NullMarked;
