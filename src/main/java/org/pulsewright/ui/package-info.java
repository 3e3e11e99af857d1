/** The window, in a sub-package per feature. */
@NullMarked
package org.pulsewright.ui;

import org.jspecify.annotations.NullMarked;
