/** The log file that users send with a bug report. It uses no other package, so any may use it. */
@NullMarked
package org.pulsewright.log;

import org.jspecify.annotations.NullMarked;
