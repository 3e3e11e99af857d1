package org.pulsewright.ui.gallery;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pulsewright.files.example.Template;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ParameterValues;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;

/**
 * A field for each parameter of a template that is a plain value, what the others come to, and a
 * line on the problem that they give or on what is wrong. Electronics have a tick and fields of
 * their own.
 */
final class TemplateForm extends StartForm {
  private static final int MOST_ERRORS_LISTED = 4;

  /** What a valid form comes to: a sentence, and the value of each parameter by its name. */
  private record Outcome(String sentence, Map<String, String> values) {}

  private final Template template;
  private final Latest slot;
  private final Map<String, TextField> inputs = new LinkedHashMap<>();
  private final Map<String, Label> derived = new HashMap<>();
  private final GridPane grid = new GridPane();
  private final CheckBox electronics = new CheckBox("With electronics");
  private final Label outcome = paragraph("");

  TemplateForm(Template template, Latest slot) {
    super(template.title(), template.summary());
    this.template = template;
    this.slot = slot.onFailure(this::showError);

    template.parameters().stream().filter(each -> !each.derived()).forEach(this::addInput);
    if (template.electronics().isPresent()) {
      addElectronics(template.electronicsParameters());
    }
    template.parameters().stream().filter(Template.Parameter::derived).forEach(this::addDerived);
    grid.getStyleClass().add("template-fields");
    ScrollPane scroll = new ScrollPane(grid);
    scroll.setFitToWidth(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    outcome.setId("template-outcome");
    getChildren().addAll(scroll, outcome);

    check();
  }

  private void addElectronics(List<Template.Parameter> parameters) {
    electronics.setId("template-electronics");
    electronics.setSelected(true);
    electronics.selectedProperty().subscribe((before, now) -> check());
    VBox heading = new VBox(electronics);
    heading.getStyleClass().add("template-electronics");
    if (!template.electronicsSummary().isEmpty()) {
      Label summary = paragraph(template.electronicsSummary());
      summary.getStyleClass().add(Styles.TEXT_MUTED);
      heading.getChildren().add(summary);
    }
    grid.add(heading, 0, grid.getRowCount(), 2, 1);
    int first = grid.getChildren().size();
    parameters.stream().filter(each -> !each.derived()).forEach(this::addInput);
    parameters.stream().filter(Template.Parameter::derived).forEach(this::addDerived);
    grid.getChildren().stream()
        .skip(first)
        .forEach(node -> node.disableProperty().bind(electronics.selectedProperty().not()));
  }

  private void addInput(Template.Parameter parameter) {
    TextField input = new TextField(withMicro(parameter.value()));
    input.setId("answer-" + parameter.name());
    input.textProperty().subscribe((before, now) -> check());
    inputs.put(parameter.name(), input);
    addRow(parameter, input);
  }

  private void addDerived(Template.Parameter parameter) {
    Label value = Widgets.label("", "template-derived");
    value.setId("derived-" + parameter.name());
    derived.put(parameter.name(), value);
    addRow(parameter, value).getStyleClass().add(Styles.TEXT_MUTED);
  }

  private Label addRow(Template.Parameter parameter, Control value) {
    String help = (parameter.help() + "\n" + parameter.name() + " = " + parameter.value()).strip();
    Label caption = new Label(parameter.caption());
    caption.setMinWidth(USE_PREF_SIZE);
    caption.setLabelFor(value);
    caption.setTooltip(Widgets.tooltip(withMicro(help)));
    value.setTooltip(caption.getTooltip());
    GridPane.setHgrow(value, Priority.ALWAYS);
    grid.addRow(grid.getRowCount(), caption, value);
    return caption;
  }

  @Override
  void create(Consumer<StartingPoint> then) {
    Map<String, String> answers = answers();
    Template chosen = chosen();
    slot.request(execution -> StartingPoint.of(chosen.fill(answers), template.id()), then);
  }

  private void check() {
    Map<String, String> answers = answers();
    Template chosen = chosen();
    slot.request(
        execution -> outcome(chosen.fill(answers)),
        result -> show(result, Styles.TEXT_MUTED, List.of()));
  }

  private Template chosen() {
    return electronics.isSelected() ? template.withElectronics() : template;
  }

  private Map<String, String> answers() {
    Map<String, String> answers = new LinkedHashMap<>();
    inputs.forEach((name, input) -> answers.put(name, input.getText()));
    answers.keySet().retainAll(chosen().spec().parameters().keySet());
    return answers;
  }

  private void showError(Throwable cause) {
    show(
        new Outcome(FieldNames.inWords(Messages.describe(cause)), Map.of()),
        Styles.DANGER,
        cause instanceof Template.BadValue bad ? bad.names() : List.of());
  }

  private void show(Outcome result, String style, List<String> wrong) {
    outcome.setText(withMicro(result.sentence()));
    outcome.getStyleClass().setAll("label", style);
    derived.forEach((name, label) -> label.setText(result.values().getOrDefault(name, "–")));
    inputs.forEach(
        (name, input) -> input.pseudoClassStateChanged(Styles.STATE_DANGER, wrong.contains(name)));
  }

  private static Outcome outcome(ProblemSpec spec) {
    ParameterValues values = new ParameterValues(spec);
    return new Outcome(
        describe(spec.resolve()),
        spec.parameters().keySet().stream()
            .collect(Collectors.toMap(name -> name, name -> values.evaluate(name).toString())));
  }

  private static String describe(Problem problem) {
    List<String> errors =
        problem.uncertainties().stream()
            .map(error -> error.name() + " (σ = " + shown(Unit.Kind.of(error), error.sigma()) + ")")
            .toList();
    String against =
        errors.size() > MOST_ERRORS_LISTED
            ? errors.size() + " errors"
            : String.join(" and ", errors);
    return "A pulse of %s%s. All of this can be changed afterwards."
        .formatted(
            shown(Unit.Kind.TIME, problem.grid().duration()),
            errors.isEmpty() ? "" : ", robust to " + against);
  }

  private static String shown(Unit.Kind kind, double value) {
    Unit unit = Unit.suiting(kind, value);
    return (Numbers.rounded(unit.fromInternal(value), 3) + " " + unit.symbol()).strip();
  }

  private static String withMicro(String text) {
    return text.replaceAll("(?<=\\d) us\\b", " µs");
  }
}
