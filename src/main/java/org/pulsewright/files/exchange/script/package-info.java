/** The Python script that simulates a problem and its pulse with QuTiP. */
@NullMarked
package org.pulsewright.files.exchange.script;

import org.jspecify.annotations.NullMarked;
