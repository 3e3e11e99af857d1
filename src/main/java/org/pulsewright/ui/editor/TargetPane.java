package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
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

  private static final Set<Section> PREVIEWED =
      Set.of(Section.SYSTEM, Section.DRIFT, Section.TARGET);

  private final ObjectProperty<TargetForms.Kind> kind =
      new SimpleObjectProperty<>(TargetForms.Kind.STATE);
  private final FieldGroup fields;
  private final GateGrid grid;
  private final Label caption = Widgets.label("", "preview-caption");
  private final Latest previewer;
  private ProblemSpec previewed = ProblemSpec.EMPTY;

  TargetPane(EditorModel model, Appearance look) {

    this.previewer = model.newSlot();
    this.grid = new GateGrid(look);
    this.fields = new FieldGroup(model, new Place(Section.TARGET, 0, ""));
    Node choice =
        new Segments<>(
            "target-kind",
            List.of(TargetForms.Kind.values()),
            TargetForms.Kind::title,
            kind,
            model::setTargetKind);
    caption.setId("target-preview");
    Label readOut = Widgets.label("", "preview-caption");
    readOut
        .textProperty()
        .bind(grid.readOutProperty().map(text -> text.isEmpty() ? GRID_KEY : text));
    for (Label line : List.of(readOut, caption)) {
      line.setWrapText(true);
      line.setMinHeight(USE_PREF_SIZE);
      line.setMaxWidth(Double.MAX_VALUE);
    }
    grid.show(Optional.empty());
    Widgets.showWhile(readOut, grid.visibleProperty());
    Widgets.showWhile(caption, caption.textProperty().isNotEmpty());
    getStyleClass().add("fields");
    getChildren().addAll(choice, fields, grid, readOut, caption);
  }

  @Override
  public void update(EditorState view) {
    Table target = view.spec().table(Section.TARGET, 0);
    if (!view.isTypedIn(new Place(Section.TARGET, 0, ""))) {
      kind.set(TargetForms.Kind.of(target));
    }
    fields.update(view);
    // The drift defines eigenstates and dressed states.
    ProblemSpec needed =
        new ProblemSpec(
            view.outline().evaluated().tables().stream()
                .filter(table -> PREVIEWED.contains(table.section()))
                .toList());
    if (!needed.equals(previewed)) {
      previewed = needed;
      previewer.follow(execution -> TargetPreview.of(needed), this::show);
    }
  }

  private void show(TargetPreview preview) {
    grid.show(preview.gate());
    caption.setText(preview.text());
  }
}
