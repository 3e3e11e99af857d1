package org.pulsewright.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.layout.VBox;

/** The rows of a problem's parameters, in the order of the file. */
final class ParameterList extends VBox implements EditorPart {
  private final EditorModel model;
  private final Map<String, ParameterRow> rows = new HashMap<>();

  ParameterList(EditorModel model) {
    this.model = model;
    getStyleClass().addAll("fields", "parameter-list");
  }

  @Override
  public void update(EditorState view) {
    Set<String> names = view.spec().parameters().keySet();
    rows.keySet().retainAll(names);
    getChildren().retainAll(rows.values());
    int position = 0;
    for (String name : names) {
      if (rows.containsKey(name) || model.quota().take()) {
        ParameterRow row =
            rows.computeIfAbsent(name, any -> new ParameterRow(model, name, this::focus));
        if (getChildren().indexOf(row) != position) {
          getChildren().remove(row);
          getChildren().add(position, row);
        }
        row.update(view);
        position++;
      }
    }
  }

  private void focus(String name) {
    Optional.ofNullable(rows.get(name)).ifPresent(ParameterRow::focusValue);
  }
}
