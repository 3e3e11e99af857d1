package org.pulsewright.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.model.spec.Place;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.shell.Widgets;

/** A parameter's field, with a menu that renames or removes it. */
final class ParameterRow extends VBox implements EditorPart {
  private final EditorModel model;
  private final String name;
  private final Consumer<String> focus;
  private final Field field;
  private final FaultLabel nameFault = new FaultLabel();
  private final FaultLabel keyFault = new FaultLabel();
  private @Nullable TextField renaming;

  /** {@code focus} puts the caret in the value of a parameter. */
  ParameterRow(EditorModel model, String name, Consumer<String> focus) {
    this.model = model;
    this.name = name;
    this.focus = focus;
    String id = Field.idOf(Place.parameter(name));
    setId(id + "-row");
    field = new Field(model, Place.parameter(name));
    field
        .line()
        .getChildren()
        .add(
            LazyMenu.button(id + "-menu", Feather.MORE_HORIZONTAL, "Rename or remove", this::menu));
    field
        .label()
        .setOnMouseClicked(
            click -> {
              if (click.getClickCount() == 2) {
                beginRenaming();
              } else {
                focusValue();
              }
            });
    nameFault.setId(id + "-name-fault");
    keyFault.setId(id + "-key-fault");
    getChildren().addAll(field, nameFault, keyFault);
  }

  @Override
  public void update(EditorState view) {
    field.update(view);
    // A key that is just this parameter refuses the very value that is typed here.
    keyFault.setText(
        view.outline().formulas().keysEqualTo(name).stream()
            .filter(key -> !model.faults(key::equals).isEmpty())
            .findFirst()
            .map(key -> FieldNames.inWords(key.toString()) + ": " + model.faults(key::equals))
            .orElse(""));
    field
        .input()
        .getTooltip()
        .setText(FieldNames.describeParameter(view.outline().formulas(), name));
  }

  void focusValue() {
    field.input().requestFocus();
  }

  /** Puts a text field in place of the label, until Enter, Esc or a click elsewhere. */
  void beginRenaming() {
    if (renaming != null) {
      return;
    }
    TextField text = new TextField(name);
    renaming = text;
    text.setId(Field.idOf(Place.parameter(name)) + "-name");
    text.getStyleClass().add("parameter-name");
    text.setAccessibleText("Name of the parameter");
    text.setOnAction(event -> rename(text.getText().strip(), true));
    text.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            key.consume();
            rename(name, true);
          }
        });
    text.focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && renaming == text) {
                // Later, since the focus may have gone because the list of rows is being changed.
                Platform.runLater(() -> rename(text.getText().strip(), false));
              }
            });
    field.line().getChildren().set(0, text);
    text.requestFocus();
    text.selectAll();
  }

  /** A name that is refused stays in its field, with the reason. */
  private void rename(String wanted, boolean thenFocus) {
    if (renaming == null || getParent() == null) {
      return;
    }
    try {
      if (!wanted.equals(name)) {
        model.quota().without(() -> model.renameParameter(name, wanted));
      }
    } catch (InputException refused) {
      nameFault.setText(refused.getMessage());
      return;
    }
    renaming = null;
    nameFault.setText("");
    field.line().getChildren().set(0, field.label());
    if (thenFocus) {
      focus.accept(wanted);
    }
  }

  private List<MenuItem> menu() {
    int uses = model.formulas().uses(name).size();
    String removing =
        uses == 0 ? "Remove" : "Remove, and write its value in " + Spelling.count(uses, "field");
    return List.of(
        Widgets.item("rename-parameter", "Rename", this::beginRenaming),
        Widgets.item("remove-parameter", removing, () -> model.removeParameter(name)));
  }
}
