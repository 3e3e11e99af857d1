/**
 * The JavaFX application and its list of features. Each feature is a sub-package that plugs into
 * {@code shell} and shares state through {@code workspace}. Only this tree may use JavaFX.
 */
@NullMarked
package org.pulsewright.ui;

import org.jspecify.annotations.NullMarked;
