package org.pulsewright.ui.shell;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.ui.workspace.Messages;

/** What stands around the panels: menus and toolbar, the notice, and the status bar. */
final class WindowFrame extends BorderPane {
  private static final Duration STATUS_LIFE = Duration.seconds(8);

  private final HBox toolbar = new HBox();
  private final VBox strips = new VBox();
  private final HBox statusItems = new HBox();

  WindowFrame(MenuBar menus, Node grid, Messages messages) {
    getStyleClass().add("frame");
    toolbar.getStyleClass().add("top-tools");
    menus.setMinWidth(USE_PREF_SIZE);
    HBox.setHgrow(toolbar, Priority.ALWAYS);
    HBox top = new HBox(menus, toolbar);
    top.getStyleClass().add("top-bar");
    setTop(new VBox(top, notice(messages), strips));
    setCenter(grid);
    setBottom(statusBar(messages));
  }

  ObservableList<Node> toolbar() {
    return toolbar.getChildren();
  }

  ObservableList<Node> strips() {
    return strips.getChildren();
  }

  ObservableList<Node> statusBar() {
    return statusItems.getChildren();
  }

  private Node statusBar(Messages messages) {
    Label status = Widgets.label("", Styles.TEXT_MUTED);
    status.setId("status");
    status.textProperty().bind(messages.statusProperty());
    PauseTransition fade = new PauseTransition(STATUS_LIFE);
    fade.setOnFinished(event -> messages.status(""));
    messages
        .statusProperty()
        .subscribe(
            (before, text) -> {
              if (!text.isEmpty()) {
                fade.playFromStart();
              }
            });
    statusItems.getStyleClass().add("status-items");
    HBox bar = new HBox(statusItems, new Spacer(), status);
    bar.getStyleClass().add("status-bar");
    return bar;
  }

  private static Node notice(Messages messages) {
    Label text = new Label();
    text.setId("notice");
    text.setWrapText(true);
    text.setMaxWidth(Double.MAX_VALUE);
    text.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox strip =
        new HBox(text, Widgets.iconButton("dismiss", Feather.X, "Dismiss", messages::dismiss));
    strip.getStyleClass().add("notice");
    Widgets.showWhile(strip, messages.noticeProperty().map(Optional::isPresent));
    messages
        .noticeProperty()
        .subscribe(
            notice -> {
              text.setText(notice.map(Messages.Notice::text).orElse(""));
              boolean error = notice.map(Messages.Notice::error).orElse(false);
              strip.pseudoClassStateChanged(Styles.STATE_DANGER, error);
            });
    return strip;
  }
}
