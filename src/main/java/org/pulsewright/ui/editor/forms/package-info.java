/**
 * What the editor shows and does, as functions of a ProblemSpec that may have faults: the fields of
 * each table, presets, edits of sites, the formula and the target preview. It has no JavaFX, and
 * may use the model and ui.caption.
 */
@NullMarked
package org.pulsewright.ui.editor.forms;

import org.jspecify.annotations.NullMarked;
