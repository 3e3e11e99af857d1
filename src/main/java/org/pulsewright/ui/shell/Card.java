package org.pulsewright.ui.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.ui.workspace.Latest;

/** A panel with a title bar, which can be maximised. Panels in the window's grid are all cards. */
public class Card extends VBox {
  private final Label title = Widgets.label("", "card-title");
  private final HBox heading = new HBox(title);
  private final HBox tools = new HBox();
  private final HBox standardTools = new HBox();
  private final FlowPane controls = new FlowPane();
  private final StackPane body = new StackPane();
  private final Label hint = Widgets.label("", "panel-hint");
  private final ProgressBar progress = new ProgressBar(0);
  private final BooleanProperty maximised = new SimpleBooleanProperty();
  private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();

  /** The id names the card to tests and to {@link Shell#highlight}. */
  public Card(String id, String titleText) {
    setId(id);
    title.setText(titleText);
    getStyleClass().add("panel");
    tools.getStyleClass().add("panel-tools");
    standardTools.getStyleClass().add("panel-tools");
    controls.getStyleClass().add("panel-controls");
    progress.getStyleClass().add("panel-progress");
    heading.setAlignment(Pos.CENTER_LEFT);
    heading.setMinWidth(0);
    tools.setMinWidth(USE_PREF_SIZE);
    standardTools.setMinWidth(USE_PREF_SIZE);
    HBox.setHgrow(heading, Priority.ALWAYS);
    HBox bar = new HBox(heading, tools, standardTools);
    bar.getStyleClass().add("panel-bar");
    standardTools.getChildren().add(maximiseButton());
    Widgets.showWhile(controls, Bindings.isNotEmpty(controls.getChildren()));
    progress.setMaxWidth(Double.MAX_VALUE);
    progress.setVisible(false);
    body.setMinSize(0, 0);
    hint.setWrapText(true);
    VBox.setVgrow(body, Priority.ALWAYS);
    getChildren().addAll(bar, progress, controls, body);
    setMinSize(0, 0);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    showing.bind(sceneProperty().isNotNull());
  }

  public final StringProperty titleProperty() {
    return title.textProperty();
  }

  /** A few small controls in the title bar. In a tab there is room for two icons at most. */
  public final ObservableList<Node> tools() {
    return tools.getChildren();
  }

  /** A wrapping row of controls under the title bar, which takes no room while it is empty. */
  public final ObservableList<Node> controls() {
    return controls.getChildren();
  }

  public final void setBody(Node content) {
    content.setVisible(true);
    body.getChildren().retainAll(List.of(content));
    if (body.getChildren().isEmpty()) {
      body.getChildren().add(content);
    }
  }

  /** Gives the whole card to content that has a heading of its own, such as a table. */
  public final void setBodyWithoutBar(Node content) {
    StackPane.setAlignment(standardTools, Pos.TOP_RIGHT);
    standardTools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    body.getChildren().setAll(content, standardTools);
    getChildren().setAll(body);
  }

  /** Replaces the body by a sentence that says what to do next. */
  public void showHint(String text) {
    // The content stays in place, since to put a chart back costs a pass of styles.
    hint.setText(text);
    if (!body.getChildren().contains(hint)) {
      body.getChildren().forEach(content -> content.setVisible(false));
      body.getChildren().add(hint);
    }
  }

  /** Shows a slot's progress as a thin line under the title bar, with the time left. */
  public final void showProgressOf(Latest slot) {
    progress.progressProperty().bind(slot.progressProperty());
    progress.visibleProperty().bind(slot.busyProperty());
    TimeLeft left = new TimeLeft(slot);
    left.setManaged(false);
    left.setViewOrder(-1);
    left.textProperty()
        .subscribe(
            (before, now) -> {
              left.autosize();
              // Controls may fill their row, and the corner beside an axis's name is free.
              left.relocate(
                  getWidth() - left.getWidth(),
                  controls.isVisible()
                      ? body.getLayoutY() + body.getHeight() - left.getHeight()
                      : progress.getLayoutY() + progress.getHeight());
            });
    getChildren().add(left);
  }

  public final BooleanProperty maximisedProperty() {
    return maximised;
  }

  /** False while the card is in a hidden tab or behind a maximised one: compute nothing then. */
  public final ReadOnlyBooleanProperty showingProperty() {
    return showing.getReadOnlyProperty();
  }

  /** False while the card has only a hint in place of its figure. */
  protected boolean isFilled() {
    return true;
  }

  /** Paints at once what would otherwise wait for a frame of an open window. */
  protected void paintNow() {}

  /** Lays out and paints a node once, and leaves it hidden under the hint. */
  protected final void paintUnseen(Region node, Runnable painting) {
    body.getChildren().add(0, node);
    applyCss();
    layout();
    painting.run();
    node.snapshot(null, null);
    node.setVisible(false);
  }

  /** Adds a button beside the one that maximises. */
  protected final void addStandardTool(Node tool) {
    standardTools.getChildren().add(0, tool);
  }

  /** Puts the strip of tabs where the title was. */
  final void setHeading(Node node) {
    heading.getChildren().setAll(node);
  }

  private Button maximiseButton() {
    Button button =
        Widgets.iconButton(
            getId() + "-maximise",
            Feather.MAXIMIZE_2,
            "Maximise or restore this panel",
            () -> maximised.set(!maximised.get()));
    maximised.subscribe(
        (before, on) ->
            button.setGraphic(new FontIcon(on ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
    return button;
  }
}
