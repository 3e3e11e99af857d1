/**
 * The view models that all features share: the problem being edited, the runs, undo, the optimiser
 * and background work. It has no controls and uses no other package of the window.
 */
@NullMarked
package org.pulsewright.ui.workspace;

import org.jspecify.annotations.NullMarked;
