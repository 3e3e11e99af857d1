package org.pulsewright.ui.editor;

import java.util.function.Supplier;
import org.pulsewright.model.ProblemSpec;

/**
 * A usual term, as an entry of an Add menu.
 *
 * @param add the problem with the term in it
 */
record Preset(String id, String title, Supplier<ProblemSpec> add) {}
