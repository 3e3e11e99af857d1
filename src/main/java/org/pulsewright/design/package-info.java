/** Objectives and the optimisation run. */
@NullMarked
package org.pulsewright.design;

import org.jspecify.annotations.NullMarked;
