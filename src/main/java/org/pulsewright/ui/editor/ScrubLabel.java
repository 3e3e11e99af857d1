package org.pulsewright.ui.editor;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.NumberDrag;
import org.pulsewright.ui.shell.Widgets;

/** The label of a field. Where the field holds a number, dragging the label changes it. */
final class ScrubLabel extends Label {
  private static final PseudoClass DRAGGABLE = PseudoClass.getPseudoClass("draggable");

  /** With Shift held, a move counts this much. */
  private static final double FINE = 0.1;

  /** In pixels. A shorter move is a click. */
  private static final double SLACK = 3;

  private final EditorModel model;
  private final Place place;
  private final FontIcon arrows = new FontIcon(Feather.CODE);
  private final Tooltip hint = Widgets.tooltip("");
  private final boolean arrowKeys;
  private Optional<EditorModel.Drag> drag = Optional.empty();
  private double distance;
  private double pointer;

  /** With {@code arrowKeys}, Up and Down in the input change the number too. */
  ScrubLabel(EditorModel model, Place place, String text, Node input, boolean arrowKeys) {
    super(text);
    this.model = model;
    this.place = place;
    this.arrowKeys = arrowKeys;
    setId(Field.idOf(place) + "-label");
    getStyleClass().add("field-label");
    setContentDisplay(ContentDisplay.RIGHT);
    setMaxHeight(Double.MAX_VALUE);
    setLabelFor(input);
    setOnMousePressed(mouse -> pointer = position(mouse));
    setOnMouseDragged(this::dragged);
    setOnMouseReleased(mouse -> end());
    setOnMouseClicked(mouse -> input.requestFocus());
    sceneProperty().subscribe((before, now) -> end());
    input.focusedProperty().subscribe((before, now) -> end());
    if (arrowKeys) {
      input.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
      input.addEventFilter(KeyEvent.KEY_RELEASED, key -> end());
    }
  }

  void update() {
    Optional<Place> dragged = model.draggedBy(place);
    boolean formula = model.formulas().isFormula(place);
    pseudoClassStateChanged(DRAGGABLE, dragged.isPresent());
    setGraphic(dragged.isPresent() ? arrows : null);
    hint.setText(
        dragged
            .map(
                at ->
                    "Drag to change"
                        + (at.section() == Section.PARAMETERS
                            ? " " + at.key()
                            : formula ? " a factor in front of the formula" : "")
                        + (arrowKeys ? ", or press ↑ and ↓ in the field" : "")
                        + ". Hold Shift for fine steps.")
            .orElse("This is a formula. Drag the numbers that it uses."));
    setTooltip((dragged.isPresent() || formula) && drag.isEmpty() ? hint : null);
  }

  /** Up counts like right, since a label near the screen's edge leaves no room to the left. */
  private static double position(MouseEvent mouse) {
    return mouse.getScreenX() - mouse.getScreenY();
  }

  private void dragged(MouseEvent mouse) {
    double moved = position(mouse) - pointer;
    if (mouse.getButton() == MouseButton.PRIMARY
        && (drag.isPresent() || Math.abs(moved) >= SLACK)) {
      pointer = position(mouse);
      move(moved, mouse.isShiftDown());
    }
  }

  private void pressed(KeyEvent key) {
    if ((key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)
        && model.draggedBy(place).isPresent()) {
      move(
          key.getCode() == KeyCode.UP ? NumberDrag.KEY_STEP : -NumberDrag.KEY_STEP,
          key.isShiftDown());
      key.consume();
    }
  }

  private void move(double pixels, boolean fine) {
    if (drag.isEmpty()) {
      drag = model.beginDrag(place);
      distance = 0;
    }
    distance += fine ? FINE * pixels : pixels;
    drag.ifPresent(going -> going.moveTo(distance));
  }

  private void end() {
    if (drag.isPresent()) {
      EditorModel.Drag ended = drag.get();
      drag = Optional.empty();
      ended.end();
      setTooltip(hint);
    }
  }
}
