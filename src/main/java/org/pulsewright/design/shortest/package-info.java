/**
 * Finds the shortest duration at which a goal is met, by designing pulses at a series of durations.
 * It reaches the search only through its {@code Designer}.
 */
@NullMarked
package org.pulsewright.design.shortest;

import org.jspecify.annotations.NullMarked;
