/** The distribution of a pulse's error over random errors. It may use analysis and dynamics. */
@NullMarked
package org.pulsewright.analysis.sampling;

import org.jspecify.annotations.NullMarked;
