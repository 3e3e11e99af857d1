package org.pulsewright.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.editor.forms.Forms;
import org.pulsewright.ui.editor.forms.Preset;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;

/** A topic of the editor under a header that opens it. Its parts are built when it first opens. */
final class Fold extends VBox implements EditorPart {
  private final EditorModel model;
  private final Appearance look;
  private final Topic topic;
  private final Consumer<Place> reveal;
  private final ToggleButton header = new ToggleButton();
  private final FontIcon chevron = new FontIcon(Feather.CHEVRON_RIGHT);
  private final Label summary = Widgets.label("", "fold-summary");
  private final VBox content = new VBox();
  private final List<EditorPart> parts = new ArrayList<>();
  private List<Integer> focus = List.of();
  private boolean openWithoutFocus;
  private String filledFor = "";

  /** {@code reveal} leads the user to a place of the problem. */
  Fold(EditorModel model, Appearance look, Topic topic, Consumer<Place> reveal) {
    this.model = model;
    this.look = look;
    this.topic = topic;
    this.reveal = reveal;
    String id = topic.name().toLowerCase(Locale.ROOT);
    Label title = Widgets.label(topic.title(), "fold-title");
    title.setMinWidth(USE_PREF_SIZE);
    HBox words = new HBox(chevron, title, summary);
    words.getStyleClass().add("fold-words");
    header.setId("fold-" + id);
    header.setGraphic(words);
    header.setAccessibleText(topic.title());
    header.setTooltip(Widgets.tooltip(topic.help()));
    header.getStyleClass().setAll("fold-header");
    header.setMinWidth(0);
    header.setPrefWidth(0);
    header.setMaxWidth(Double.MAX_VALUE);
    words
        .maxWidthProperty()
        .bind(
            header
                .widthProperty()
                .map(width -> width.doubleValue() - header.getInsets().getLeft()));
    header.selectedProperty().subscribe((before, open) -> fill());
    HBox.setHgrow(header, Priority.ALWAYS);
    HBox bar = new HBox(header);
    bar.getStyleClass().add("fold-bar");
    topic
        .repeated()
        .map(
            section ->
                LazyMenu.button(
                    "add-" + id,
                    Feather.PLUS,
                    topic == Topic.PULSE
                        ? "Add a sample rate, a settling time or a limit"
                        : topic == Topic.CONTROLS ? "Add a control or a line" : "Add a term",
                    () -> menu(section)))
        .ifPresent(bar.getChildren()::add);
    if (topic == Topic.PARAMETERS) {
      bar.getChildren()
          .add(
              Widgets.iconButton(
                  "add-parameter", Feather.PLUS, "Add a parameter", model::addParameter));
    }
    content.getStyleClass().add("fold-content");
    Widgets.showWhile(content, header.selectedProperty());
    managedProperty().bind(visibleProperty());
    getStyleClass().add("fold");
    getChildren().addAll(bar, content);
  }

  Topic topic() {
    return topic;
  }

  void open() {
    header.setSelected(true);
    fill();
  }

  @Override
  public void update(EditorState view) {
    if (!view.focus().equals(focus)) {
      refocus(view);
    }
    if (topic == Topic.PARAMETERS) {
      setVisible(!view.spec().parameters().isEmpty());
    }
    String faults = model.faults(at -> topic.sections().contains(at.section()));
    boolean warned =
        faults.isEmpty()
            && !model.warnings(at -> topic.sections().contains(at.section())).isEmpty();
    summary.setText(faults.isEmpty() ? topic.summary(view) : "needs attention");
    summary.pseudoClassStateChanged(Styles.STATE_WARNING, warned);
    header.getTooltip().setText(faults.isEmpty() ? topic.help() : faults);
    summary.pseudoClassStateChanged(Styles.STATE_DANGER, !faults.isEmpty());
    // Another problem changes every field, so the open folds take turns.
    String problem = view.spec().name();
    if (!header.isSelected() || problem.equals(filledFor) || model.quota().takeAll()) {
      filledFor = problem;
      fill();
    }
  }

  /** A qubit or link opens the folds that hold its terms, and leaving it puts them back. */
  private void refocus(EditorState view) {
    if (focus.isEmpty()) {
      openWithoutFocus = header.isSelected();
    }
    focus = view.focus();
    setVisible(focus.isEmpty() || topic.actsOnSites());
    boolean holdsTerms =
        topic.repeated().filter(section -> view.indices(section).findAny().isPresent()).isPresent();
    header.setSelected(focus.isEmpty() ? openWithoutFocus : isVisible() && holdsTerms);
  }

  private void fill() {
    chevron.setRotate(header.isSelected() ? 90 : 0);
    if (!header.isSelected()) {
      return;
    }
    if (parts.isEmpty()) {
      build();
    }
    parts.forEach(part -> part.update(model.view()));
  }

  private void build() {
    if (topic == Topic.HAMILTONIAN) {
      add(new EquationView(reveal));
    }
    for (Section section : topic.sections()) {
      if (section.repeated()) {
        add(new TermList(model, section));
      } else if (section == Section.PARAMETERS) {
        add(new ParameterList(model));
      } else if (section == Section.TARGET) {
        add(new TargetPane(model, look));
      } else {
        FieldGroup fields = new FieldGroup(model, new Place(section, 0, ""));
        Widgets.showWhile(fields, model.viewProperty().map(view -> view.focus().isEmpty()));
        add(fields);
      }
    }
  }

  private <P extends Node & EditorPart> void add(P part) {
    parts.add(part);
    content.getChildren().add(part);
  }

  private List<MenuItem> menu(Section section) {
    List<MenuItem> items = new ArrayList<>();
    if (topic == Topic.PULSE) {
      Preset grid = Forms.otherGrid(model.view().outline());
      items.add(
          Widgets.item(
              "form-" + grid.id(),
              grid.title(),
              () -> {
                model.rewrite(grid);
                reveal.accept(
                    Place.of(
                        model.view().spec().get(Keys.RATE).isEmpty() ? Keys.SLICES : Keys.RATE));
              }));
      Preset settling = Forms.otherSettling(model.view().outline());
      items.add(
          Widgets.item(
              "form-" + settling.id(),
              settling.title(),
              () -> {
                model.rewrite(settling);
                reveal.accept(Place.of(Keys.SETTLE));
              }));
    }
    items.addAll(items(section, model.presets().of(section)));
    boolean lines = section == Section.CONTROL;
    List<Preset> more = model.presets().more(section);
    if (!more.isEmpty()) {
      Menu menu = new Menu(lines ? "Line" : "Parameter");
      menu.setId(lines ? "presets-line" : "presets-parameter");
      menu.getItems().addAll(items(lines ? Section.LINE : section, more));
      if (lines) {
        menu.getItems()
            .addAll(
                new SeparatorMenuItem(),
                Widgets.item(
                    "load-line",
                    "Measured, from a file…",
                    () -> {
                      open();
                      model.loadLine();
                    }));
      }
      items.addAll(List.of(new SeparatorMenuItem(), menu));
    }
    return items;
  }

  private List<MenuItem> items(Section section, List<Preset> presets) {
    return presets.stream()
        .map(
            preset ->
                Widgets.item("preset-" + preset.id(), preset.title(), () -> add(section, preset)))
        .toList();
  }

  private void add(Section section, Preset preset) {
    int index = model.view().spec().tables(section).size();
    model.add(preset);
    // An effect may have joined a line that was there.
    int last = model.view().spec().tables(section).size() - 1;
    reveal.accept(new Place(section, Math.min(index, last), ""));
  }
}
