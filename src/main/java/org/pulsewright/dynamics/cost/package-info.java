/**
 * Terminal costs: the value of the final states for a target, and its cotangent. It does not
 * propagate.
 */
@NullMarked
package org.pulsewright.dynamics.cost;

import org.jspecify.annotations.NullMarked;
