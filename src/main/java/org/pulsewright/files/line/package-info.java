/** Measured step responses of lines, from tables and Touchstone files. It may use io. */
@NullMarked
package org.pulsewright.files.line;

import org.jspecify.annotations.NullMarked;
