/** Threads, cancellation and progress for long computations. It uses no other package. */
@NullMarked
package org.pulsewright.concurrent;

import org.jspecify.annotations.NullMarked;
