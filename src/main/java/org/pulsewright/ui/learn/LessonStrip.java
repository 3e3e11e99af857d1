package org.pulsewright.ui.learn;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.ui.shell.Widgets;

/** The text of a lesson's step across the top of the window, with the buttons that move on. */
final class LessonStrip extends HBox {
  private final Label title = Widgets.label("", "lesson-title");
  private final Label where = Widgets.label("", Styles.TEXT_MUTED);
  private final Label text = Widgets.label("", "lesson-text");
  private final Button back = new Button("Back");
  private final Button next = new Button();

  LessonStrip(LessonPlayer player) {
    setId("lesson");
    text.setId("lesson-text");
    text.setWrapText(true);
    text.setMinHeight(USE_PREF_SIZE);
    back.setId("lesson-back");
    back.setTooltip(Widgets.tooltip("The step before (Page Up)"));
    back.setOnAction(event -> player.move(-1));
    next.setId("lesson-next");
    next.getStyleClass().add(Styles.ACCENT);
    next.setTooltip(Widgets.tooltip("The next step (Page Down)"));
    next.setOnAction(
        event -> {
          if (player.positionProperty().get().filter(LessonPlayer.Position::isLast).isPresent()) {
            player.end();
          } else {
            player.move(1);
          }
        });
    Button end =
        Widgets.iconButton(
            "lesson-end", Feather.X, "End the lesson and return to your work", player::end);
    HBox buttons = new HBox(back, next, end);
    buttons.getStyleClass().add("lesson-buttons");
    buttons.setMinWidth(USE_PREF_SIZE);
    HBox heading = new HBox(title, where);
    heading.getStyleClass().add("lesson-heading");
    VBox words = new VBox(heading, text);
    HBox.setHgrow(words, Priority.ALWAYS);
    getChildren().addAll(words, buttons);
    Widgets.showWhile(this, player.positionProperty().map(Optional::isPresent));
    player.positionProperty().subscribe(position -> position.ifPresent(this::show));
  }

  private void show(LessonPlayer.Position at) {
    title.setText(at.step().title());
    where.setText(
        "%s · %d of %d%s"
            .formatted(
                at.lesson().title(),
                at.index() + 1,
                at.lesson().steps().size(),
                at.ready() ? "" : " · computing…"));
    text.setText(at.step().text());
    back.setDisable(at.index() == 0);
    next.setText(at.isLast() ? "Finish" : "Next");
  }
}
