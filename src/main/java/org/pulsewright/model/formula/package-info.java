/**
 * Formulas such as {@code g^2 / detuning}: their syntax tree, and their values with checked units.
 * It knows no tables or files.
 */
@NullMarked
package org.pulsewright.model.formula;

import org.jspecify.annotations.NullMarked;
