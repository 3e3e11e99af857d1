package org.pulsewright.ui.editor.forms;

import java.util.function.Supplier;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * An entry of a menu that changes the problem: a usual term to add, or another form of a term.
 *
 * @param change gives the problem as it is once the entry is chosen
 */
public record Preset(String id, String title, Supplier<ProblemSpec> change) {}
