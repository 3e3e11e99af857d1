package org.pulsewright.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.files.exchange.PulseImport;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** Shows a pulse file as it is understood, and asks for what the file does not hold. */
final class ImportDialog extends PreviewDialog {
  private final Map<Question, QuestionField> fields = new EnumMap<>(Question.class);
  private final ImportModel model;
  private final Node filesField;

  ImportDialog(Shell shell, ImportModel model) {
    super(shell, "import", "Import pulse", "Import");
    this.model = model;
    filesField = filesField(shell);
    setOnShown(event -> model.attemptProperty().subscribe(this::showAttempt));
    setAction(
        model.readyProperty(),
        () -> {
          model.finish();
          close();
        });
    setOnHidden(event -> model.close());
  }

  static Optional<Path> choose(Shell shell) {
    String[] patterns =
        PulseImport.endings().stream().map(ending -> "*." + ending).toArray(String[]::new);
    return shell
        .choosers()
        .open(
            "Import pulse",
            Choosers.Filter.of("Pulse files", patterns),
            Choosers.Filter.of("All files", "*"));
  }

  private Node filesField(Shell shell) {
    ObservableList<Path> files = model.files();
    Label names = new Label();
    names.setWrapText(true);
    names.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(names, Priority.ALWAYS);
    names.textProperty().bind(Bindings.createStringBinding(() -> names(files), files));
    Button add =
        Widgets.iconButton(
            "import-add",
            Feather.PLUS,
            "Add the file of the next channel or control",
            () -> choose(shell).ifPresent(files::add));
    Button remove =
        Widgets.iconButton(
            "import-remove",
            Feather.MINUS,
            "Remove the last file",
            () -> files.remove(files.size() - 1));
    Widgets.showWhile(remove, Bindings.size(files).greaterThan(1));
    HBox row = new HBox(names, remove, add);
    row.setAlignment(Pos.CENTER_LEFT);
    return field("File", row, help(""));
  }

  /** Fields stay in place while they are asked for, so that typing is not disturbed. */
  private void showAttempt(ImportModel.Attempt attempt) {
    boolean first = fields.isEmpty();
    List<Node> wanted = new ArrayList<>(List.of(filesField));
    for (ImportPrompts.Asked asked : attempt.asked()) {
      QuestionField field =
          fields.computeIfAbsent(asked.question(), question -> new QuestionField(asked, model));
      field.show(asked);
      wanted.add(field.node());
    }
    form().retainAll(wanted);
    for (int place = 0; place < wanted.size(); place++) {
      if (!form().contains(wanted.get(place))) {
        form().add(place, wanted.get(place));
      }
    }
    if (first) {
      attempt.asked().stream()
          .filter(ImportPrompts.Asked::open)
          .findFirst()
          .map(asked -> fields.get(asked.question()))
          .ifPresent(QuestionField::focus);
    }
    showPreview(attempt.preview());
  }

  static String names(List<Path> files) {
    return Spelling.listed(files.stream().map(file -> String.valueOf(file.getFileName())).toList());
  }
}
