/** The gallery of examples, the guided lessons and presentation mode. */
@NullMarked
package org.pulsewright.ui.learn;

import org.jspecify.annotations.NullMarked;
