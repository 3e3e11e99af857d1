/** What happens during a pulse: Bloch spheres, populations, Taylor terms and the gate. */
@NullMarked
package org.pulsewright.ui.dynamics;

import org.jspecify.annotations.NullMarked;
