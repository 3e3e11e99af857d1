package org.pulsewright.ui.gallery;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.pulsewright.files.example.Template;
import org.pulsewright.files.example.TemplateField;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;

/** The numbers of one template, and a line on the problem that they give or on what is wrong. */
final class TemplateForm extends StartForm {
  private final Template template;
  private final Latest slot;
  private final Map<String, TextField> inputs = new HashMap<>();
  private final Label outcome = paragraph("");

  TemplateForm(Template template, Latest slot) {
    super(template.title(), template.summary());
    this.template = template;
    this.slot = slot.onFailure(this::showError);

    GridPane grid = new GridPane();
    grid.getStyleClass().add("template-fields");
    for (TemplateField field : template.fields()) {
      TextField input = new TextField(withMicro(field.standard()));
      input.setId("answer-" + field.key());
      input.setTooltip(Widgets.tooltip(field.help() + " From " + withMicro(field.range()) + "."));
      input.textProperty().subscribe((before, now) -> check());
      Label label = new Label(field.label());
      label.setMinWidth(USE_PREF_SIZE);
      label.setLabelFor(input);
      GridPane.setHgrow(input, Priority.ALWAYS);
      grid.addRow(inputs.size(), label, input);
      inputs.put(field.key(), input);
    }
    outcome.setId("template-outcome");
    getChildren().addAll(grid, outcome);

    check();
  }

  @Override
  void create(Consumer<StartingPoint> then) {
    Map<String, String> answers = answers();
    slot.request(execution -> StartingPoint.of(template.fill(answers), template.id()), then);
  }

  private void check() {
    Map<String, String> answers = answers();
    slot.request(execution -> describe(template.fill(answers)), text -> show(text, ""));
  }

  private Map<String, String> answers() {
    return inputs.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, input -> input.getValue().getText()));
  }

  private void showError(Throwable cause) {
    show(Messages.describe(cause), cause instanceof Template.BadAnswer bad ? bad.key() : "?");
  }

  private void show(String text, String wrongKey) {
    outcome.setText(withMicro(text));
    outcome.getStyleClass().setAll("label", wrongKey.isEmpty() ? Styles.TEXT_MUTED : Styles.DANGER);
    inputs.forEach(
        (key, input) -> input.pseudoClassStateChanged(Styles.STATE_DANGER, key.equals(wrongKey)));
  }

  private static String describe(ProblemSpec spec) {
    String errors =
        spec.tables(Section.UNCERTAINTY).stream()
            .map(table -> table.get(Keys.NAME) + " (σ = " + table.get(Keys.SIGMA) + ")")
            .collect(Collectors.joining(" and "));
    return "A pulse of %s with the least mean error over %s. All of this can be changed afterwards."
        .formatted(spec.get(Keys.DURATION), errors);
  }

  private static String withMicro(String text) {
    return text.replaceAll("(?<=\\d) us\\b", " µs");
  }
}
