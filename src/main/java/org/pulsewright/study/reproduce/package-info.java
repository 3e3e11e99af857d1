/**
 * The paper's experiments, each with a figure and its numbers beside ours. It may use everything
 * but the window and the commands.
 */
@NullMarked
package org.pulsewright.study.reproduce;

import org.jspecify.annotations.NullMarked;
