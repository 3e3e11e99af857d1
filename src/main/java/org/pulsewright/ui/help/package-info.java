/** The Help menu. */
@NullMarked
package org.pulsewright.ui.help;

import org.jspecify.annotations.NullMarked;
