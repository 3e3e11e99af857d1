/** Benchmarks against other programs. It may use everything but the window and the commands. */
@NullMarked
package org.pulsewright.study.bench;

import org.jspecify.annotations.NullMarked;
