package org.pulsewright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;

/** The tables of a repeated section that are on show. */
final class TermList extends VBox implements EditorPart {
  private final EditorModel model;
  private final Section section;
  private final List<TermRow> rows = new ArrayList<>();
  private final FaultLabel fault = new FaultLabel();

  TermList(EditorModel model, Section section) {
    this.model = model;
    this.section = section;
    getStyleClass().add("terms");
    getChildren().add(fault);
  }

  @Override
  public void update(EditorState view) {
    int count = view.spec().tables(section).size();
    while (rows.size() > count) {
      getChildren().remove(rows.remove(rows.size() - 1));
    }
    for (int index = 0; index < count; index++) {
      Place place = new Place(section, index, "");
      if (index == rows.size()) {
        if (!model.quota().take()) {
          break;
        }
        rows.add(new TermRow(model, place));
        getChildren().add(rows.get(index));
      }
      TermRow row = rows.get(index);
      row.setVisible(view.shows(place));
      row.setManaged(row.isVisible());
      row.update(view);
    }
    fault.setText(count == 0 ? model.faults(at -> at.section() == section) : "");
    setManaged(fault.isVisible() || rows.stream().anyMatch(Node::isVisible));
  }
}
