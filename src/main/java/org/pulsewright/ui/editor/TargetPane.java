package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.editor.forms.TargetForms;
import org.pulsewright.ui.editor.forms.TargetPreview;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Segments;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;

/** The kind of target, its fields, and a preview of the state or matrix that they give. */
final class TargetPane extends VBox implements EditorPart {
  private static final String GRID_KEY = "Colour shows the phase. Point at an entry.";

  private final ObjectProperty<TargetForms.Kind> kind =
      new SimpleObjectProperty<>(TargetForms.Kind.STATE);
  private final FieldGroup fields;
  private final GateGrid grid;
  private final Label caption = Widgets.label("", "preview-caption");
  private final Latest previewer;
  private List<Object> previewed = List.of();

  TargetPane(EditorModel model, Appearance look) {

    this.previewer = model.newSlot();
    this.grid = new GateGrid(look);
    this.fields = new FieldGroup(model, Place.of(Section.TARGET, ""));
    Node choice =
        new Segments<>(
            "target-kind",
            List.of(TargetForms.Kind.values()),
            TargetForms.Kind::title,
            kind,
            model::setTargetKind);
    caption.setId("target-preview");
    caption.setWrapText(true);
    caption.setMinHeight(USE_PREF_SIZE);
    caption.setMaxWidth(Double.MAX_VALUE);
    grid.readOutProperty()
        .subscribe((before, text) -> caption.setText(text.isEmpty() ? GRID_KEY : text));
    getStyleClass().add("fields");
    getChildren().addAll(choice, fields, grid, caption);
  }

  @Override
  public void update(EditorModel.View view) {
    Table target = view.spec().table(Section.TARGET, 0);
    if (!view.isTypedIn(Place.of(Section.TARGET, ""))) {
      kind.set(TargetForms.Kind.of(target));
    }
    fields.update(view);
    List<Integer> levels = view.outline().levels();
    if (!previewed.equals(List.of(levels, target))) {
      previewed = List.of(levels, target);
      previewer.request(execution -> TargetPreview.of(levels, target), this::show);
    }
  }

  private void show(Optional<TargetPreview> preview) {
    grid.show(preview.filter(shown -> !shown.isState()));
    caption.setText(preview.map(shown -> shown.isState() ? shown.written() : GRID_KEY).orElse(""));
  }
}
