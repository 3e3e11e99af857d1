package org.pulsewright.ui.gallery;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import org.pulsewright.ui.document.StartingPoint;

/** Says why a user's file cannot be a template. */
final class UnusableForm extends StartForm {
  UnusableForm(String file, String reason) {
    super(file, "This file cannot be used as a template.");
    Label error = new Label(reason);
    error.setWrapText(true);
    error.setId("template-outcome");
    error.getStyleClass().add(Styles.DANGER);
    getChildren().add(error);
  }

  @Override
  void create(Consumer<StartingPoint> then) {
    // What is wrong is shown already.
  }
}
