package org.pulsewright.ui.gallery;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Widgets;

/** What File > New shows beside its tiles for the chosen one. */
abstract class StartForm extends VBox {
  StartForm(String title, String summary) {
    getStyleClass().add("template-form");
    getChildren().add(Widgets.label(title, "template-title"));
    if (!summary.isEmpty()) {
      getChildren().add(paragraph(summary));
    }
  }

  /** Passes on the problem, or else shows what is wrong with the form. */
  abstract void create(Consumer<StartingPoint> then);

  static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }
}
