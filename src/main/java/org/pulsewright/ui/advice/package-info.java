/**
 * One line of advice on the selected run, with a button that acts on it. The rule itself, {@link
 * org.pulsewright.ui.advice.Advice}, uses no JavaFX. It may use runs, shortest, shell and
 * workspace.
 */
@NullMarked
package org.pulsewright.ui.advice;

import org.jspecify.annotations.NullMarked;
