package org.pulsewright.ui.editor;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.editor.forms.Forms;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.editor.forms.UsualTerms;
import org.pulsewright.ui.shell.Widgets;

/** One table of a repeated section, as a card with its title, its menu and its fields. */
final class TermRow extends VBox implements EditorPart {
  private final EditorModel model;
  private final Place place;
  private final Label title = Widgets.label("", "term-title");
  private final Label where = Widgets.label("", Styles.TEXT_MUTED);
  private final Hyperlink separate = new Hyperlink();
  private final List<EditorPart> parts = new ArrayList<>();

  TermRow(EditorModel model, Place place) {
    this.model = model;
    this.place = place;
    String id = Field.idOf(place);
    setId(id);
    getStyleClass().add("term");
    title.setMinWidth(USE_PREF_SIZE);
    HBox header = new HBox(title, where, new Spacer());
    header.getStyleClass().add("term-header");
    if (Forms.hasAlternatives(place.section())) {
      header
          .getChildren()
          .add(
              LazyMenu.button(
                  id + "-forms",
                  Feather.MORE_HORIZONTAL,
                  place.section() == Section.LINE ? "More effects" : "Other forms",
                  this::forms));
    }
    header
        .getChildren()
        .add(Widgets.iconButton(id + "-remove", Feather.X, "Remove", () -> model.remove(place)));
    separate.setId(id + "-separate");
    separate.setWrapText(true);
    separate.setMinHeight(USE_PREF_SIZE);
    separate.setOnAction(event -> model.separate(place));
    separate.managedProperty().bind(separate.visibleProperty());
    FieldGroup fields = new FieldGroup(model, place);
    parts.add(fields);
    getChildren().addAll(header, separate, fields);
    if (place.section() == Section.LINE) {
      ResponseSketch sketch = new ResponseSketch(model, place);
      parts.add(sketch);
      getChildren().add(sketch);
    }
    if (place.section() == Section.NOISE) {
      addLoading(
          "Load a measured spectrum…",
          "A table of two columns: the frequency and the power density",
          () -> model.loadSpectrum(place));
    } else if (place.section() == Section.LINE) {
      addLoading(
          "Load a measured response…",
          "A table of times and values, or S21 of a Touchstone file",
          () -> model.loadLine(place.index()));
    }
  }

  private void addLoading(String text, String help, Runnable action) {
    Hyperlink load = new Hyperlink(text);
    load.setId(getId() + "-load");
    load.getStyleClass().add("term-action");
    load.setTooltip(Widgets.tooltip(help));
    load.setOnAction(event -> action.run());
    getChildren().add(load);
  }

  @Override
  public void update(EditorState view) {
    Table table = view.spec().table(place.section(), place.index());
    title.setText(UsualTerms.titleOf(view.outline().evaluated(table)));
    where.setText(view.outline().reach(table));
    separate.setVisible(view.isShared(table));
    if (separate.isVisible()) {
      separate.setText("Shared. Set apart for " + Outline.describe(view.focus()));
    }
    parts.forEach(part -> part.update(view));
  }

  private List<MenuItem> forms() {
    return Forms.alternatives(model.view().outline(), place).stream()
        .map(form -> Widgets.item("form-" + form.id(), form.title(), () -> model.rewrite(form)))
        .toList();
  }
}
