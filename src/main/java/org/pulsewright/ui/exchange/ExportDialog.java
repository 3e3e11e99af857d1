package org.pulsewright.ui.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import org.pulsewright.files.exchange.PulseExport;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Workspace;

/** Shows a pulse as another tool will get it, and saves it. */
final class ExportDialog extends PreviewDialog {
  private static final String NOT_EXPORTED = "The pulse was not exported";

  private final Shell shell;
  private final ExportModel model;
  private final String runName;

  ExportDialog(Shell shell, String runName, ExportModel model) {
    super(shell, "export", "Export " + runName, "Export…");
    this.shell = shell;
    this.model = model;
    this.runName = runName;
    ComboBox<PulseFormat> format =
        new ComboBox<>(FXCollections.observableArrayList(PulseFormat.writable()));
    format.setId("export-format");
    format.setConverter(Titles.of(PulseFormat::title));
    format.valueProperty().bindBidirectional(model.formatProperty());
    Node fullScale =
        field(
            "Full scale",
            input("export-full-scale", "the pulse's peak", model.fullScaleProperty()),
            help("The Rabi frequency that a sample of 1 drives, such as 100 MHz."));
    ComboBox<SampleScale.Imaginary> axis =
        new ComboBox<>(FXCollections.observableArrayList(SampleScale.Imaginary.values()));
    axis.setId("export-imaginary");
    axis.setConverter(Titles.of(Titles::imaginary));
    axis.valueProperty().bindBidirectional(model.imaginaryProperty());
    Node imaginary =
        field(
            "Imaginary part", axis, help("On the specification's carrier exp(iωt) it drives −Y."));
    for (Node field : List.of(fullScale, imaginary)) {
      Widgets.showWhile(field, model.formatProperty().map(model::takesSampleScale));
    }
    form()
        .addAll(
            field("Format", format, help("")),
            field(
                "Resample to",
                input("export-rate", "the pulse's own slices", model.rateProperty()),
                help("An instrument's rate or step, such as 2.4 GS/s or 0.25 ns.")),
            fullScale,
            imaginary);
    TextArea text = new TextArea();
    text.setId("export-text");
    text.setEditable(false);
    text.setAccessibleText("How the file begins");
    text.getStyleClass().add("exchange-text");
    text.textProperty().bind(model.attemptProperty().map(ExportModel.Attempt::text));
    addUnderPlot(text);
    model.attemptProperty().subscribe(attempt -> showPreview(attempt.preview()));
    setAction(model.readyProperty(), this::chooseFile);
    setOnShown(event -> Platform.runLater(format::requestFocus));
    setOnHidden(event -> model.close());
  }

  private void chooseFile() {
    PulseFormat format = model.formatProperty().get();
    PulseExport export = model.attemptProperty().get().result().orElseThrow();
    String stem = runName.replaceAll("\\.\\w+$", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
    shell
        .choosers()
        .save(
            "Export pulse",
            stem + "." + format.extension(),
            Choosers.Filter.of(format.title(), "*." + format.extension()))
        .ifPresent(name -> saveIfFree(export, name));
  }

  /** The chooser has asked about replacing the name itself, but knows of no numbered files. */
  private void saveIfFree(PulseExport export, Path name) {
    close();
    shell
        .workspace()
        .background()
        .once(
            NOT_EXPORTED,
            execution ->
                export.files(name).stream()
                    .filter(file -> !file.equals(name) && Files.exists(file))
                    .toList(),
            taken -> {
              if (taken.isEmpty()) {
                save(export, name);
              } else {
                confirm(taken, () -> save(export, name));
              }
            });
  }

  private void confirm(List<Path> taken, Runnable replace) {
    ButtonType yes = new ButtonType("Replace", ButtonBar.ButtonData.OK_DONE);
    Alert question =
        new Alert(
            Alert.AlertType.CONFIRMATION,
            "This format has a file for each channel, and these exist already: "
                + ImportDialog.names(taken)
                + ".",
            yes,
            ButtonType.CANCEL);
    question.setTitle("Export pulse");
    question.setHeaderText("Replace " + Spelling.count(taken.size(), "file") + "?");
    question
        .resultProperty()
        .subscribe(
            answer -> {
              if (yes.equals(answer)) {
                replace.run();
              }
            });
    shell.dress(question).show();
  }

  private void save(PulseExport export, Path name) {
    Workspace workspace = shell.workspace();
    workspace
        .background()
        .once(
            NOT_EXPORTED,
            execution -> export.save(name),
            files -> workspace.messages().status("Exported " + ImportDialog.names(files) + "."));
  }

  private static TextField input(String id, String prompt, StringProperty value) {
    TextField input = new TextField();
    input.setId(id);
    input.setPromptText(prompt);
    input.textProperty().bindBidirectional(value);
    return input;
  }
}
