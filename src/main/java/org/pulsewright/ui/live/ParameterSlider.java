package org.pulsewright.ui.live;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.spec.Place;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;

/** A logarithmic slider for one number of the problem, under its name and value. */
final class ParameterSlider extends VBox {
  /** An arrow key moves by this share of the slider. */
  private static final double KEY_STEP = 0.025;

  private final Draft draft;
  private final Label name = Widgets.label("", Styles.TEXT_MUTED);
  private final Label value = Widgets.label("", "parameter-value");
  private final Slider slider = new Slider(0, 1, 0.5);
  private Parameter parameter;

  /** The number as it was when the range was set. */
  private Parameter anchor;

  private Draft.@Nullable Drag drag;
  private boolean pressed;
  private boolean updating;

  ParameterSlider(Draft draft, Parameter first) {
    this.draft = draft;
    parameter = first;
    anchor = first;
    getStyleClass().add("parameter");
    slider.setId("slider-" + first.id());
    slider.getStyleClass().add(Styles.SMALL);
    slider.setBlockIncrement(KEY_STEP);
    slider.setTooltip(Widgets.tooltip(""));
    name.setLabelFor(slider);
    name.setMnemonicParsing(false);
    value.setMinWidth(USE_PREF_SIZE);
    getChildren().addAll(new HBox(name, value), slider);
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
    slider.valueProperty().subscribe((before, now) -> move(now.doubleValue()));
    show(first, true);
  }

  /** Shows the present value. The range is centred on it again if asked, or if it lies outside. */
  void show(Parameter now, boolean centre) {
    name.setText(now.label());
    value.setText(now.text());
    slider.setAccessibleText(now.label() + " " + now.text());
    if (drag != null) {
      return;
    }
    parameter = now;
    double position = position(now.value());
    if (centre || now.unlimited() != anchor.unlimited() || !(position > -0.02 && position < 1.02)) {
      anchor = now;
    }
    String fields = String.join(", ", now.places().stream().map(Place::key).distinct().toList());
    String scope = now.places().size() > 1 ? "Scales every " + fields + " together. " : "";
    slider
        .getTooltip()
        .setText(scope + "Any other number can be dragged by its label on the left.");
    updating = true;
    slider.setValue(position(now.value()));
    updating = false;
  }

  private void move(double position) {
    if (updating) {
      return;
    }
    if (drag == null) {
      drag = draft.beginDrag("drag " + parameter.label().toLowerCase(Locale.ROOT));
    }
    // Every move starts from the problem at the press, so that rounding does not add up.
    drag.moveTo(
        parameter.movedTo(anchor.least() * Math.pow(anchor.most() / anchor.least(), position)));
    if (!pressed) {
      release();
    }
  }

  private void release() {
    pressed = false;
    if (drag != null) {
      drag.end();
      drag = null;
      Parameters.of(draft.spec()).stream()
          .filter(now -> now.id().equals(parameter.id()))
          .forEach(now -> parameter = now);
    }
  }

  private double position(double number) {
    return Math.log(number / anchor.least()) / Math.log(anchor.most() / anchor.least());
  }
}
