/**
 * Fidelity maps over one or two uncertainties, and their level sets. It may use analysis and
 * dynamics.
 */
@NullMarked
package org.pulsewright.analysis.map;

import org.jspecify.annotations.NullMarked;
