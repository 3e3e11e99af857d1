/** Many designs of one problem, on this machine or on a Slurm cluster. */
@NullMarked
package org.pulsewright.study.sweep;

import org.jspecify.annotations.NullMarked;
