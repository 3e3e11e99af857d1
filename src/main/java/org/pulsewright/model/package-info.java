/**
 * The validated problem and the pulse, as immutable values in ns and rad/ns. It may use text and
 * numerics. A Problem is made from text by model.spec.
 */
@NullMarked
package org.pulsewright.model;

import org.jspecify.annotations.NullMarked;
