/** The mean error of a pulse, split by cause. It may use sampling, analysis and dynamics. */
@NullMarked
package org.pulsewright.analysis.budget;

import org.jspecify.annotations.NullMarked;
