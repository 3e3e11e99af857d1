/**
 * Pulse files, run folders and the window's saved work. It may use io, problem and the records of
 * design, and runs no search.
 */
@NullMarked
package org.pulsewright.files.run;

import org.jspecify.annotations.NullMarked;
