/** The editor of the problem: its chain, its terms, its target and its Hamiltonian. */
@NullMarked
package org.pulsewright.ui.editor;

import org.jspecify.annotations.NullMarked;
