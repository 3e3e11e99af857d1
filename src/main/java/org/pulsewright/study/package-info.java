/** Sweeps, here or on Slurm; the paper's experiments; benchmarks. */
@NullMarked
package org.pulsewright.study;

import org.jspecify.annotations.NullMarked;
