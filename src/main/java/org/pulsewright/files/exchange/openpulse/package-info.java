/**
 * OpenQASM 3 with the OpenPulse grammar: a writer, and an interpreter for programs that play lists
 * of samples.
 */
@NullMarked
package org.pulsewright.files.exchange.openpulse;

import org.jspecify.annotations.NullMarked;
