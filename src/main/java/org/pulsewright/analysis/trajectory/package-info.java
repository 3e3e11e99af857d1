/**
 * States during a pulse: Bloch vectors, populations, Wigner functions, Taylor terms and the
 * achieved gate. It may use sampling, analysis and dynamics.
 */
@NullMarked
package org.pulsewright.analysis.trajectory;

import org.jspecify.annotations.NullMarked;
