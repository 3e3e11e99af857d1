/** Running the optimiser, watching it, and comparing its runs. */
@NullMarked
package org.pulsewright.ui.runs;

import org.jspecify.annotations.NullMarked;
