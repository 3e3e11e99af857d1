package org.pulsewright.ui.editor;

import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import org.pulsewright.ui.shell.Widgets;

/** The formula of a field on several lines, while the field is too narrow for it. */
final class WholeFormula extends Label {
  private final TextInputControl input;
  private final Label result;
  private final Text measured = new Text();

  /** {@code result} shows what the formula comes to, and lends its style. */
  WholeFormula(TextInputControl input, Label result) {
    this.input = input;
    this.result = result;
    setId(input.getId() + "-whole");
    getStyleClass().setAll(result.getStyleClass());
    setWrapText(true);
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, textProperty().isNotEmpty());
    input.widthProperty().subscribe(this::follow);
    input.textProperty().subscribe(this::follow);
    result.visibleProperty().subscribe(this::follow);
    follow();
  }

  private void follow() {
    measured.setFont(input.getFont());
    measured.setText(result.isVisible() ? input.getText() : "");
    double room = input.getWidth() - input.getInsets().getLeft() - input.getInsets().getRight();
    setText(room > 0 && measured.getLayoutBounds().getWidth() > room ? measured.getText() : "");
  }
}
