package org.pulsewright.ui.live;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;

/** A slider for one number of the problem, under its name and value. */
final class ValueSlider extends VBox {
  private final Draft draft;
  private final Label name = Widgets.label("", Styles.TEXT_MUTED);
  private final Label value = Widgets.label("", "parameter-value");
  private final Slider slider = new Slider(0, 1, 0.5);

  /** The newest value, and the value when the drag began. */
  private SliderValue latest;

  private SliderValue start;

  /** The value when the range was set. */
  private SliderValue anchor;

  private SliderRange range;
  private Draft.@Nullable Drag drag;
  private boolean pressed;
  private boolean updating;

  ValueSlider(Draft draft, SliderValue first) {
    this.draft = draft;
    latest = first;
    start = first;
    anchor = first;
    range = first.range();
    getStyleClass().add("parameter");
    slider.setId("slider-" + first.id());
    slider.getStyleClass().add(Styles.SMALL);
    slider.setTooltip(Widgets.tooltip(""));
    name.setLabelFor(slider);
    name.setMnemonicParsing(false);
    value.setMinWidth(USE_PREF_SIZE);
    getChildren().addAll(new HBox(name, value), slider);

    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
    slider.valueProperty().subscribe((before, now) -> move(now.doubleValue()));
  }

  /** Shows the present value. The range is centred on it again if asked, or if it lies outside. */
  void show(SliderValue now, boolean centre) {
    latest = now;
    name.setText(now.label());
    value.setText(now.text());
    slider.setAccessibleText(now.label() + " " + now.text());
    if (drag != null) {
      return;
    }
    double position = range.position(now.value());
    if (centre || !now.hasScaleOf(anchor) || !(position > -0.02 && position < 1.02)) {
      anchor = now;
      range = now.range();
    }
    slider.getTooltip().setText(now.help());
    slider.setBlockIncrement(range.keyStep());
    updating = true;
    slider.setValue(range.position(now.value()));
    updating = false;
  }

  double nameWidth() {
    return name.prefWidth(-1);
  }

  boolean showsParameter() {
    return latest instanceof ParameterValue;
  }

  private void move(double position) {
    if (updating) {
      return;
    }
    if (drag == null) {
      start = latest;
      drag =
          draft.beginDrag(
              "drag "
                  + (showsParameter() ? start.label() : start.label().toLowerCase(Locale.ROOT)));
    }
    // Every move starts from the problem at the press, so that rounding does not add up.
    drag.moveTo(start.movedTo(range.at(position)));
    if (!pressed) {
      release();
    }
  }

  private void release() {
    pressed = false;
    if (drag != null) {
      drag.end();
      drag = null;
    }
  }
}
