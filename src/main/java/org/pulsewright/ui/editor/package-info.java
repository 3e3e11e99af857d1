/**
 * The problem editor: its view model, and the JavaFX views of the sites, the fields and the
 * formula. It changes the problem only through the workspace's draft, and may use ui.editor.forms,
 * ui.caption and the shell.
 */
@NullMarked
package org.pulsewright.ui.editor;

import org.jspecify.annotations.NullMarked;
