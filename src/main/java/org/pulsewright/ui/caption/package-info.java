/** The names and help texts that the window gives the keys of a problem. It may use the model. */
@NullMarked
package org.pulsewright.ui.caption;

import org.jspecify.annotations.NullMarked;
