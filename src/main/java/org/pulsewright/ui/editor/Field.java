package org.pulsewright.ui.editor;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.spec.Choice;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.ui.editor.forms.FormulaValues;
import org.pulsewright.ui.shell.Widgets;

/**
 * The text of one key, with its label, the values that it offers, what its formula comes to, and
 * its fault or warning.
 */
final class Field extends VBox implements EditorPart {
  private static final int MOST_LINES = 8;
  private static final Pattern NOT_IN_ID = Pattern.compile("\\W");
  private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("blank");

  private static final KeyCombination NAMING_KEYS =
      KeyCombination.keyCombination("Shortcut+Shift+P");

  private final EditorModel model;
  private final Place place;
  private final TextInputControl input;
  private final FaultLabel fault = new FaultLabel();
  private final FaultLabel warning = new FaultLabel();
  private final ScrubLabel label;
  private final HBox line = new HBox();
  private final Label result = Widgets.label("", "formula-value");
  private @Nullable Button naming;
  private @Nullable WholeFormula whole;
  private String written = "";
  private boolean following;

  Field(EditorModel model, Place place) {
    this.model = model;
    this.place = place;
    Optional<Key<?>> key = place.declaration();
    String caption = key.map(Key::label).orElse(place.key());
    input =
        key.filter(known -> known.type().layout() == ValueType.Layout.MATRIX).isPresent()
            ? area()
            : oneLine();
    input.setId(idOf(place));
    input.setPromptText(key.map(Key::prompt).orElse("a number or a formula"));
    input.setTooltip(Widgets.tooltip(key.map(Key::help).orElse("")));
    input.setAccessibleText(caption);
    input.textProperty().subscribe((before, text) -> typed(text));
    input.focusedProperty().subscribe((before, now) -> focusMoved());
    input.addEventFilter(
        KeyEvent.KEY_PRESSED,
        pressed -> {
          if (NAMING_KEYS.match(pressed) && model.canBeNamed(place)) {
            pressed.consume();
            model.makeParameter(place);
          }
        });
    HBox.setHgrow(input, Priority.ALWAYS);
    line.getChildren().add(input);
    line.hoverProperty().subscribe((before, now) -> offerNaming());
    line.getStyleClass().add("field-line");
    label =
        new ScrubLabel(
            model,
            place,
            caption,
            input,
            input instanceof TextField && !(input instanceof CustomTextField));
    if (!spansTheRow()) {
      line.getChildren().add(0, label);
      result.getStyleClass().add("indented");
    }
    fault.setId(idOf(place) + "-fault");
    getStyleClass().add("field");
    warning.setId(idOf(place) + "-warning");
    warning.getStyleClass().add("caution");
    result.setId(idOf(place) + "-value");
    Widgets.showWhile(result, result.textProperty().isNotEmpty());
    getChildren().addAll(line, result, fault, warning);
  }

  /** The label and the input, for a row that adds controls beside them. */
  HBox line() {
    return line;
  }

  Label label() {
    return label;
  }

  TextInputControl input() {
    return input;
  }

  /** The id of a key's input, such as {@code control-2-limit} or {@code pulse-step}. */
  static String idOf(Place place) {
    String table =
        place.section().key() + (place.section().repeated() ? "-" + (place.index() + 1) : "");
    return place.key().isEmpty()
        ? table
        : table
            + "-"
            + NOT_IN_ID
                .matcher(place.key())
                .replaceAll(other -> "-" + other.group().codePointAt(0));
  }

  @Override
  public void update(EditorState view) {
    String value = view.spec().get(place);
    // A parameter keeps its value while its field is empty.
    boolean emptied = input.isFocused() && input.getText().isBlank() && value.equals(written);
    written = value;
    if (!view.typedAt().equals(Optional.of(place)) && !emptied && !value.equals(input.getText())) {
      following = true;
      input.setText(value);
      following = false;
    }
    result.setText(FormulaValues.at(view.outline().formulas(), place).map("= "::concat).orElse(""));
    if (result.isVisible() && whole == null && input instanceof TextField) {
      whole = new WholeFormula(input, result);
      getChildren().add(getChildren().indexOf(result), whole);
    }
    offerNaming();
    model.derived(place).ifPresent(derived -> input.setPromptText("comes to " + derived));
    input.pseudoClassStateChanged(EMPTY, input.getText().isEmpty());
    label.update();
    warning.setText(model.warnings(place::equals));
    fault.setText(model.faults(place::equals));
    input.pseudoClassStateChanged(Styles.STATE_DANGER, fault.isVisible());
  }

  private void focusMoved() {
    model.leaveField();
    if (place.section() == Section.PARAMETERS && input.getText().isBlank()) {
      following = true;
      input.setText(written);
      following = false;
    }
  }

  /** Shows the button that makes a parameter while the pointer is on a field with a number. */
  private void offerNaming() {
    boolean offered = line.isHover() && model.canBeNamed(place);
    if (offered && naming == null) {
      naming =
          Widgets.iconButton(
              idOf(place) + "-make-parameter",
              Feather.TAG,
              "Make this number a parameter (" + NAMING_KEYS.getDisplayText() + ")",
              () -> model.makeParameter(place));
      naming.setFocusTraversable(false);
      naming.managedProperty().bind(naming.visibleProperty());
      line.getChildren().add(naming);
    }
    if (naming != null) {
      naming.setVisible(offered);
    }
  }

  private boolean spansTheRow() {
    return place.section() == Section.TOP
        || place.is(Keys.OPERATOR)
        || place.is(Keys.RESPONSE)
        || input instanceof TextArea;
  }

  private void typed(String text) {
    if (!following) {
      model.type(place, text);
    }
  }

  private TextInputControl oneLine() {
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
