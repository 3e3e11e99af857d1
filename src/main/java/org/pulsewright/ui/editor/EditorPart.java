package org.pulsewright.ui.editor;

/** A piece of the editor that follows the problem. */
interface EditorPart {
  /** Called after every edit, and again once its faults are known. */
  void update(EditorState view);
}
