package org.pulsewright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.ui.shell.Appearance;

/** The side of the window: the problem's name, its drawing, its folds and the size of the job. */
final class EditorPane extends VBox {
  private final EditorModel model;
  private final List<Fold> folds = new ArrayList<>();
  private final VBox stack = new VBox();
  private final ScrollPane scroll = new ScrollPane(stack);

  EditorPane(EditorModel model, Appearance look) {
    this.model = model;
    setId("editor");
    getStyleClass().add("editor");
    for (Topic topic : Topic.values()) {
      folds.add(new Fold(model, look, topic, this::reveal));
    }
    stack.getChildren().addAll(folds);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setMinHeight(0);
    scroll.setPrefHeight(0);
    VBox.setVgrow(scroll, Priority.ALWAYS);

    Field name = new Field(model, Place.of(Keys.TITLE));
    name.getStyleClass().add("problem-name");
    SystemView drawing = new SystemView(model, look);
    SystemBar bar = new SystemBar(model);
    JobLine job = new JobLine(model, this::reveal);
    getChildren().addAll(name, drawing, bar, scroll, job);

    List<EditorPart> parts = new ArrayList<>(List.of(name, drawing, bar, job));
    parts.addAll(folds);
    Runnable update = () -> parts.forEach(part -> part.update(model.view()));
    model.quota().setOnRenewed(update);
    model.viewProperty().subscribe(view -> update.run());
    model.resolutionProperty().subscribe((before, now) -> update.run());
    model.setOnNewParameter(this::offerName);
    folds.get(0).open();
    setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            model.focusOn(List.of());
          }
        });
  }

  /** Opens the fold of a place, scrolls to it, and puts the caret in its first field. */
  void reveal(Place place) {
    if (!place.section().repeated() || !model.view().shows(place.table())) {
      model.focusOn(List.of());
    }
    Optional<Fold> fold =
        folds.stream().filter(one -> one.topic().sections().contains(place.section())).findFirst();
    fold.ifPresent(one -> model.quota().without(one::open));
    applyCss();
    layout();
    Optional<Node> row = find(place.table()).or(() -> fold.map(Node.class::cast));
    row.ifPresent(this::scrollTo);
    find(place)
        .filter(TextInputControl.class::isInstance)
        .or(() -> row.map(node -> node.lookup(".text-input")))
        .ifPresent(
            input -> {
              input.requestFocus();
              scrollTo(input.getParent().getParent());
            });
  }

  /** Shows a new parameter with its name selected, ready to be typed over. */
  private void offerName(Place parameter) {
    reveal(parameter);
    if (lookup("#" + Field.idOf(parameter) + "-row") instanceof ParameterRow row) {
      row.beginRenaming();
    }
  }

  private Optional<Node> find(Place place) {
    return Optional.ofNullable(lookup("#" + Field.idOf(place)));
  }

  /** Scrolls as little as shows the node, or its top where it is too tall. */
  private void scrollTo(Node node) {
    Bounds bounds = stack.sceneToLocal(node.localToScene(node.getLayoutBounds()));
    double window = scroll.getViewportBounds().getHeight();
    double range = stack.getHeight() - window;
    if (range > 0) {
      double top = Math.max(scroll.getVvalue() * range, bounds.getMaxY() - window);
      scroll.setVvalue(Math.min(top, bounds.getMinY()) / range);
    }
  }
}
