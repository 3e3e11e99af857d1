/**
 * A problem as its user wrote it, table by table, and the rules that resolve it into a Problem or
 * list its faults. Section declares the keys, and each Rules class reads some of them. It may use
 * the model and its expressions.
 */
@NullMarked
package org.pulsewright.model.spec;

import org.jspecify.annotations.NullMarked;
