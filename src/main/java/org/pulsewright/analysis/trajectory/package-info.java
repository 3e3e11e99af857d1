/**
 * States during a pulse: Bloch vectors, populations and Taylor terms. It may use sampling, analysis
 * and dynamics.
 */
@NullMarked
package org.pulsewright.analysis.trajectory;

import org.jspecify.annotations.NullMarked;
