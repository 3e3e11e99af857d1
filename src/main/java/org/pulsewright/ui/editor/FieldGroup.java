package org.pulsewright.ui.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.Forms;

/** The fields of one table: those that its form asks for, in the order of a file. */
final class FieldGroup extends VBox implements EditorPart {
  private final EditorModel model;
  private final Place table;
  private final Map<String, Node> fields = new HashMap<>();
  private final Set<String> shown = new HashSet<>();
  private final FaultLabel fault = new FaultLabel();

  FieldGroup(EditorModel model, Place table) {
    this.model = model;
    this.table = table;
    getStyleClass().add("fields");
    getChildren().add(fault);
  }

  @Override
  public void update(EditorState view) {
    Set<String> keys = Forms.keys(view.spec().table(table.section(), table.index()));
    if (!view.isTypedIn(table)) {
      shown.clear();
      shown.addAll(keys);
    } else if (keys.contains("sites") && shown.contains("operator")) {
      // Otherwise typing keeps the form, or a field that is emptied would vanish under the caret.
      shown.add("sites");
    }

    int position = 0;
    for (String key : table.section().keys()) {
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
    fault.setText(model.faults(at -> at.table().equals(table) && !shown.contains(at.key())));
  }

  private Node field(String key) {
    Place place = new Place(table.section(), table.index(), key);
    return Section.isFlag(key) ? new FlagField(model, place) : new Field(model, place);
  }
}
