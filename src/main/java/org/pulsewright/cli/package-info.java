/** Commands and the entry point. */
@NullMarked
package org.pulsewright.cli;

import org.jspecify.annotations.NullMarked;
