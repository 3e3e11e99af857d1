/**
 * Many designs of one problem, on this machine or on a Slurm cluster. It runs each design through
 * study.run, and keeps all its state in the sweep's folder.
 */
@NullMarked
package org.pulsewright.study.sweep;

import org.jspecify.annotations.NullMarked;
