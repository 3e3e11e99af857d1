/**
 * The places to start from: the platform templates of File > New, and the examples. It hands the
 * chosen problem to {@code document}.
 */
@NullMarked
package org.pulsewright.ui.gallery;

import org.jspecify.annotations.NullMarked;
