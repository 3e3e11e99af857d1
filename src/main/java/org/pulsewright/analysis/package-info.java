/** Exact values and limits of a given pulse. It may use dynamics, and changes no pulse. */
@NullMarked
package org.pulsewright.analysis;

import org.jspecify.annotations.NullMarked;
