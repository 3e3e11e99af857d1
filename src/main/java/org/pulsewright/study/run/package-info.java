/**
 * One run as a whole: designing it, or the shortest pulse, into a folder, checking the result, and
 * computing its standard figure. It may use everything but the window and the commands.
 */
@NullMarked
package org.pulsewright.study.run;

import org.jspecify.annotations.NullMarked;
