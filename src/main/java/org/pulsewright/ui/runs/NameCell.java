package org.pulsewright.ui.runs;

import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Runs;

/** A run's name. Unlike JavaFX's own text cell, it keeps what was typed when the focus leaves. */
final class NameCell extends TableCell<Run, String> {
  private final Runs runs;
  private @Nullable TextField field;
  private @Nullable Run renamed;

  NameCell(Runs runs) {
    this.runs = runs;
  }

  @Override
  public void startEdit() {
    super.startEdit();
    if (!isEditing()) {
      return;
    }
    TextField input = new TextField(getItem());
    input.setId("run-name-field");
    input.setOnAction(event -> finish());
    input.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            renamed = null;
            finish();
            key.consume();
          }
        });
    field = input;
    renamed = getTableRow().getItem();
    setText(null);
    setGraphic(input);
    input.requestFocus();
    input.selectAll();
    input
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && input.equals(field)) {
                cancelEdit();
              }
            });
  }

  /** Every edit ends here, whether confirmed or not, so the rename happens here. */
  @Override
  public void cancelEdit() {
    TextField input = field;
    Run run = renamed;
    field = null;
    renamed = null;
    super.cancelEdit();
    setGraphic(null);
    setText(getItem());
    if (input != null && run != null) {
      runs.rename(run, input.getText());
    }
  }

  @Override
  protected void updateItem(@Nullable String name, boolean empty) {
    super.updateItem(name, empty);
    setText(isEditing() ? null : name);
  }

  private void finish() {
    cancelEdit();
    getTableView().requestFocus();
  }
}
