/** The two algorithms of Fan and Wu as they wrote them, on matrices over the whole space. */
@NullMarked
package org.pulsewright.dynamics.paper;

import org.jspecify.annotations.NullMarked;
