/**
 * The guided lessons and presentation mode. A lesson drives the other features, so this package may
 * use them all.
 */
@NullMarked
package org.pulsewright.ui.learn;

import org.jspecify.annotations.NullMarked;
