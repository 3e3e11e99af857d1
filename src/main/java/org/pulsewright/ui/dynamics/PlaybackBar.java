package org.pulsewright.ui.dynamics;

import atlantafx.base.theme.Styles;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Widgets;

/** Play and pause, the time slider and the time. */
final class PlaybackBar extends HBox {
  private static final double STEPS = 100;

  private final DynamicsModel model;
  private final DoubleProperty cursor;
  private final Slider slider = new Slider(0, 1, 1);
  private final Label time = Widgets.label("", "transport-time");
  private boolean following;

  PlaybackBar(DynamicsModel model, Playback playback, DoubleProperty cursor) {
    this.model = model;
    this.cursor = cursor;
    getStyleClass().add("transport");
    ToggleButton play =
        Widgets.asIcon(new ToggleButton(), "play", Feather.PLAY, "Play or pause the pulse");
    play.selectedProperty().bindBidirectional(playback.playingProperty());
    play.selectedProperty()
        .subscribe(on -> play.setGraphic(new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
    slider.setId("time-slider");
    slider.setAccessibleText("Time");
    slider.getStyleClass().add(Styles.SMALL);
    slider.setBlockIncrement(1 / STEPS);
    slider
        .valueProperty()
        .subscribe(
            (before, fraction) -> {
              if (!following) {
                playback.seek(fraction.doubleValue() * model.duration());
              }
            });
    time.setId("time");
    HBox.setHgrow(slider, Priority.ALWAYS);
    getChildren().addAll(play, slider, time);
    cursor.subscribe((before, now) -> follow());
    model.motionsProperty().subscribe(motions -> follow());
  }

  private void follow() {
    double duration = model.duration();
    double now = cursor.get() < duration ? cursor.get() : duration;
    following = true;
    slider.setValue(duration > 0 ? now / duration : 1);
    following = false;
    time.setText(
        model
            .shown()
            .map(run -> DisplayUnits.of(run.problem()).time())
            .map(unit -> Numbers.fixed(unit.fromInternal(now), 1) + " " + unit.symbol())
            .orElse(""));
  }
}
