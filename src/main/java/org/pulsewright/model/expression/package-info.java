/**
 * The languages of operators, states, gates and matrices. It may use the model, and knows no tables
 * or files.
 */
@NullMarked
package org.pulsewright.model.expression;

import org.jspecify.annotations.NullMarked;
