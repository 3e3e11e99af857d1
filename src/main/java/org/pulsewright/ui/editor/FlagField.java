package org.pulsewright.ui.editor;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.text.Keywords;
import org.pulsewright.ui.shell.Widgets;

/** A key that is true or false, with its fault. */
final class FlagField extends VBox implements EditorPart {
  private final EditorModel model;
  private final Place place;
  private final CheckBox box = new CheckBox();
  private final FaultLabel fault = new FaultLabel();

  FlagField(EditorModel model, Place place) {
    this.model = model;
    this.place = place;
    Key<?> caption = place.declaration().orElseThrow();
    box.setId(Field.idOf(place));
    box.setText(caption.label());
    box.setTooltip(Widgets.tooltip(caption.help()));
    box.setOnAction(event -> model.choose(place, box.isSelected() ? "true" : ""));
    fault.setId(Field.idOf(place) + "-fault");
    getStyleClass().add("field");
    getChildren().addAll(box, fault);
  }

  @Override
  public void update(EditorState view) {
    box.setSelected(Lenient.read(() -> Keywords.parseFlag(view.spec().get(place))).orElse(false));
    fault.setText(model.faults(place::equals));
  }
}
