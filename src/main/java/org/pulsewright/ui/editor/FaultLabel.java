package org.pulsewright.ui.editor;

import javafx.scene.control.Label;
import org.pulsewright.ui.shell.Widgets;

/** Says what is wrong, and takes no room while nothing is. */
final class FaultLabel extends Label {
  FaultLabel() {
    getStyleClass().add("fault");
    setWrapText(true);
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, textProperty().isNotEmpty());
  }
}
