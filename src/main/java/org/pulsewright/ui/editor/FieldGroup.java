package org.pulsewright.ui.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.ui.editor.forms.Forms;

/** The fields of one table: those that its form asks for, in the order of a file. */
final class FieldGroup extends VBox implements EditorPart {
  private final EditorModel model;
  private final Place table;
  private final Map<Key<?>, Node> fields = new HashMap<>();
  private final Set<Key<?>> shown = new HashSet<>();
  private final FaultLabel fault = new FaultLabel();

  FieldGroup(EditorModel model, Place table) {
    this.model = model;
    this.table = table;
    getStyleClass().add("fields");
    getChildren().add(fault);
  }

  @Override
  public void update(EditorState view) {
    Set<Key<?>> keys = Forms.keys(view.outline().evaluated().table(table.section(), table.index()));
    // A control's operator is asked for where no formula uses the control.
    if (!model.faults(table.beside(Keys.OPERATOR)::equals).isEmpty()
        && table.section() == Section.CONTROL) {
      keys.add(Keys.OPERATOR);
    }
    if (!view.isTypedIn(table)) {
      shown.clear();
      shown.addAll(keys);
    } else if (keys.contains(Keys.SITES) && shown.contains(Keys.OPERATOR)) {
      // Otherwise typing keeps the form, or a field that is emptied would vanish under the caret.
      shown.add(Keys.SITES);
    }

    int position = 0;
    for (Key<?> key : table.section().keys()) {
      if (shown.contains(key) && (fields.containsKey(key) || model.quota().take())) {
        Node field = fields.computeIfAbsent(key, this::field);
        if (field.getParent() == null) {
          getChildren().add(position, field);
        }
        ((EditorPart) field).update(view);
        position++;
      } else {
        getChildren().remove(fields.get(key));
      }
    }
    fault.setText(
        model.faults(
            at -> at.table().equals(table) && at.declaration().filter(shown::contains).isEmpty()));
  }

  private Node field(Key<?> key) {
    Place place = new Place(table.section(), table.index(), key);
    return key.type().layout() == ValueType.Layout.FLAG
        ? new FlagField(model, place)
        : new Field(model, place);
  }
}
