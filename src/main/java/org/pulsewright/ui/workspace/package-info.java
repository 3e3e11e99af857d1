/** The view models that all features share: the problem, the runs, undo and background work. */
@NullMarked
package org.pulsewright.ui.workspace;

import org.jspecify.annotations.NullMarked;
