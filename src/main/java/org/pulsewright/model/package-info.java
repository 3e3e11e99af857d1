/** The immutable, validated problem and pulse, in ns and rad/ns. It may use text and numerics. */
@NullMarked
package org.pulsewright.model;

import org.jspecify.annotations.NullMarked;
