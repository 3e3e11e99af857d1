/** The immutable, validated problem and pulse. Times are in ns and frequencies in rad/ns. */
@NullMarked
package org.pulsewright.model;

import org.jspecify.annotations.NullMarked;
