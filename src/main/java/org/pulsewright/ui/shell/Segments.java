package org.pulsewright.ui.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of small buttons of which exactly one is down. */
public final class Segments<T> extends HBox {
  private final Map<T, ToggleButton> buttons = new HashMap<>();

  /**
   * Each button's id is the row's, a hyphen and its value in lower case.
   *
   * @param shown the value whose button is down
   * @param onChoose is called on a click, and should change {@code shown}
   */
  public Segments(
      String id,
      List<T> values,
      Function<T, String> title,
      ObservableValue<T> shown,
      Consumer<T> onChoose) {
    setId(id);
    setAlignment(Pos.CENTER_LEFT);
    ToggleGroup group = new ToggleGroup();
    for (T value : values) {
      ToggleButton button = new ToggleButton(title.apply(value));
      button.setId(id + "-" + String.valueOf(value).toLowerCase(Locale.ROOT));
      button.getStyleClass().add("segment");
      button.setMnemonicParsing(false);
      button.setToggleGroup(group);
      button.setOnAction(event -> group.selectToggle(buttons.get(shown.getValue())));
      // Arrow keys move the selection with no action event.
      button
          .selectedProperty()
          .subscribe(
              (before, down) -> {
                if (down && !value.equals(shown.getValue())) {
                  onChoose.accept(value);
                }
              });
      buttons.put(value, button);
      getChildren().add(button);
    }
    shown.subscribe(value -> group.selectToggle(buttons.get(value)));
  }

  public ToggleButton button(T value) {
    return Objects.requireNonNull(buttons.get(value));
  }
}
