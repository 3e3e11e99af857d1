package org.pulsewright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.exchange.ExchangePreview;
import org.pulsewright.ui.exchange.PreviewDialog;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Latest;

/** Shows the step response of a measured line as it is read, and puts it into the problem. */
final class LineDialog extends PreviewDialog {
  private final Draft draft;
  private final Path file;
  private final int index;
  private final Latest slot;
  private final TextField controls = input("line-import-controls", "e.g. x, y");
  private final TextField step = input("line-import-step", "one that resolves the response");
  private final TextField carrier = input("line-import-carrier", "none");
  private final CheckBox normalize = new CheckBox("Make the gain 1");
  private final ObjectProperty<Optional<ProblemSpec>> result =
      new SimpleObjectProperty<>(Optional.empty());

  private LineDialog(Shell shell, Path file, int index, List<String> names) {
    super(shell, "line-import", "Load a measured line", "Load");
    this.file = file;
    this.index = index;
    draft = shell.workspace().draft();
    slot =
        shell.workspace().background().urgent().onFailure(cause -> show(LineImport.blocked(cause)));
    controls.setText(String.join(", ", names));
    normalize.setId("line-import-normalize");
    form()
        .addAll(
            field("File", new Label(String.valueOf(file.getFileName())), help("")),
            field(
                "Controls",
                controls,
                help("Those that pass through the line. A complex response needs two: I and Q.")),
            field(
                "Step", step, help("The time between the samples, such as 0.1 ns, or their rate.")),
            field(
                "Carrier",
                carrier,
                help("For a pulse that is mixed up to a frequency, such as 500 MHz.")),
            field(
                "Gain",
                normalize,
                help(
                    "For limits that are given as they arrive. Otherwise the gain stays as measured.")));
    Stream.of(
            controls.textProperty(),
            step.textProperty(),
            carrier.textProperty(),
            normalize.selectedProperty())
        .forEach(value -> value.subscribe(this::read));
    setAction(
        result.map(Optional::isPresent),
        () -> {
          result.get().ifPresent(spec -> draft.edit("load a measured line", spec));
          close();
        });
    setOnHidden(event -> slot.cancel());
    showPreview(ExchangePreview.blocked("Reading the file…"));
    read();
  }

  /**
   * Asks for a file, and opens the dialog on it.
   *
   * @param index of the line that is replaced, or one past the last
   * @param controls those that the dialog proposes
   */
  static void open(Shell shell, int index, List<String> controls) {
    shell
        .choosers()
        .open(
            "Load a measured line",
            Choosers.Filter.of(
                "Step responses and Touchstone files",
                "*.csv",
                "*.tsv",
                "*.txt",
                "*.dat",
                "*.s2p",
                "*.S2P",
                "*.s4p",
                "*.ts"),
            Choosers.Filter.of("All files", "*"))
        .ifPresent(file -> shell.open(new LineDialog(shell, file, index, controls)));
  }

  private void read() {
    ProblemSpec spec = draft.spec();
    LineImport.Request request =
        new LineImport.Request(
            file, controls.getText(), step.getText(), carrier.getText(), normalize.isSelected());
    result.set(Optional.empty());
    slot.request(execution -> LineImport.of(spec, index, request), this::show);
  }

  private void show(LineImport read) {
    showPreview(read.preview());
    result.set(read.result());
  }

  private static TextField input(String id, String prompt) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    return field;
  }
}
