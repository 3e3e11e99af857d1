/** The dialog that finds the shortest pulse. It may use the shell, the workspace and the plots. */
@NullMarked
package org.pulsewright.ui.shortest;

import org.jspecify.annotations.NullMarked;
