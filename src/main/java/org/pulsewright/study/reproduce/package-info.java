/** The paper's experiments, each with a figure and its numbers beside ours. */
@NullMarked
package org.pulsewright.study.reproduce;

import org.jspecify.annotations.NullMarked;
