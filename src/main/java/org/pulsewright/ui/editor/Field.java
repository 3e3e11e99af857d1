package org.pulsewright.ui.editor;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.spec.Choice;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.ui.shell.Widgets;

/** The text of one key, with its label, the values that it offers, and its fault or warning. */
final class Field extends VBox implements EditorPart {
  private static final int MOST_LINES = 8;
  private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("blank");

  private final EditorModel model;
  private final Place place;
  private final TextInputControl input;
  private final FaultLabel fault = new FaultLabel();
  private final FaultLabel warning = new FaultLabel();
  private final ScrubLabel label;
  private boolean following;

  Field(EditorModel model, Place place) {
    this.model = model;
    this.place = place;
    Key<?> caption = place.declaration().orElseThrow();
    input = caption.type().layout() == ValueType.Layout.MATRIX ? area() : line();
    input.setId(idOf(place));
    input.setPromptText(caption.prompt());
    input.setTooltip(Widgets.tooltip(caption.help()));
    input.setAccessibleText(caption.label());
    input.textProperty().subscribe((before, text) -> typed(text));
    input.focusedProperty().subscribe((before, now) -> model.leaveField());
    HBox.setHgrow(input, Priority.ALWAYS);
    HBox line = new HBox(input);
    line.getStyleClass().add("field-line");
    label =
        new ScrubLabel(
            model,
            place,
            caption.label(),
            input,
            input instanceof TextField && !(input instanceof CustomTextField));
    if (!spansTheRow()) {
      line.getChildren().add(0, label);
    }
    fault.setId(idOf(place) + "-fault");
    getStyleClass().add("field");
    warning.setId(idOf(place) + "-warning");
    warning.getStyleClass().add("caution");
    getChildren().addAll(line, fault, warning);
  }

  /** The id of a key's input, such as {@code control-2-limit} or {@code pulse-step}. */
  static String idOf(Place place) {
    String table =
        place.section().key() + (place.section().repeated() ? "-" + (place.index() + 1) : "");
    return place.key().isEmpty() ? table : table + "-" + place.key();
  }

  @Override
  public void update(EditorState view) {
    String value = view.spec().get(place);
    if (!view.typedAt().equals(Optional.of(place)) && !value.equals(input.getText())) {
      following = true;
      input.setText(value);
      following = false;
    }
    model.derived(place).ifPresent(derived -> input.setPromptText("comes to " + derived));
    input.pseudoClassStateChanged(EMPTY, input.getText().isEmpty());
    label.update();
    warning.setText(model.warnings(place::equals));
    fault.setText(model.faults(place::equals));
    input.pseudoClassStateChanged(Styles.STATE_DANGER, fault.isVisible());
  }

  private boolean spansTheRow() {
    return place.section() == Section.TOP || place.is(Keys.OPERATOR) || input instanceof TextArea;
  }

  private void typed(String text) {
    if (!following) {
      model.type(place, text);
    }
  }

  private TextInputControl line() {
    if (model.choices(place).isEmpty()) {
      return new TextField();
    }
    MenuButton picker =
        LazyMenu.button(idOf(place) + "-picker", Feather.CHEVRON_DOWN, "Choose", this::choices);
    picker.setFocusTraversable(false);
    CustomTextField field = new CustomTextField();
    field.setRight(picker);
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.DOWN && !picker.isShowing()) {
            picker.show();
            key.consume();
          }
        });
    return field;
  }

  private List<MenuItem> choices() {
    List<MenuItem> items = new ArrayList<>();
    for (Choice choice : model.choices(place)) {
      String id = "choice-" + choice.value().replaceAll("\\W", "_");
      MenuItem item = Widgets.item(id, choice.title(), () -> model.choose(place, choice.value()));
      item.setGraphic(Widgets.label(choice.value(), "choice-value"));
      items.add(item);
    }
    return items;
  }

  private static TextInputControl area() {
    TextArea area = new TextArea();
    area.prefRowCountProperty()
        .bind(area.textProperty().map(text -> Math.min(MOST_LINES, text.lines().count() + 1)));
    // A text area keeps Tab for itself, and moves on at Ctrl+Tab.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
            key.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    key.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
    return area;
  }
}
