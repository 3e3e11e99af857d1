package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.study.sweep.SuggestedValues;
import org.pulsewright.study.sweep.SweepValues;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Workspace;

/**
 * The values of one axis of a sweep. For a problem with parameters, a menu in place of its label
 * chooses what is varied. The values follow the problem until the user types others.
 */
final class SweepAxisEntry {
  /** The choice of a second axis that is not used. */
  static final String NONE = "";

  private static final String DURATIONS = "Durations";
  private static final int DURATION_COLUMNS = 11;
  private static final int COLUMNS = 14;

  private final Workspace workspace;
  private final Latest suggesting;
  private final boolean optional;
  private final StringProperty name;
  private final MenuButton chooser = new MenuButton();
  private final Entry entry;
  private final Node label;
  private String suggested = "";
  private List<String> offered = List.of();

  /** An optional axis begins as none, and shows only for a problem with parameters. */
  SweepAxisEntry(Workspace workspace, String id, boolean optional) {
    this.workspace = workspace;
    this.optional = optional;
    // A problem that has become invalid keeps the last suggestion; the editor shows its fault.
    suggesting = workspace.background().urgent().onFailure(cause -> {});
    name = new SimpleStringProperty(initialName());
    entry =
        new Entry(
            id,
            DURATIONS,
            "",
            DURATION_COLUMNS,
            "Values and ranges first:last:step, such as 10ns, 20ns:110ns:5ns",
            this::check);
    label = entry.getChildren().get(0);
    chooser.setId(id + "-choice");
    chooser.setMnemonicParsing(false);
    chooser.getStyleClass().addAll(Styles.FLAT, "axis-choice", "sweep-choice");
    chooser.setTooltip(
        Widgets.tooltip(optional ? "A second thing to vary, for a heat map" : "What to vary"));
    chooser.textProperty().bind(name.map(this::caption));
    Widgets.showWhile(entry.field(), name.isNotEqualTo(NONE));
    name.subscribe(
        (before, now) -> {
          entry
              .field()
              .setPrefColumnCount(now.equals(Formula.DURATION) ? DURATION_COLUMNS : COLUMNS);
          suggesting.cancel();
          suggest("");
          follow();
        });
    offer(List.of());
    workspace.draft().resolutionProperty().subscribe(now -> follow());
    workspace.onSwitch(this::reset);
  }

  Entry entry() {
    return entry;
  }

  /** A parameter's name, T, or {@link #NONE}. */
  StringProperty nameProperty() {
    return name;
  }

  /** Makes this optional axis give way to another, and not offer what that one varies. */
  void keepApartFrom(SweepAxisEntry other) {
    other.name.subscribe(
        taken -> {
          if (taken.equals(name.get())) {
            name.set(NONE);
          }
        });
    chooser.setOnShowing(
        event ->
            chooser
                .getItems()
                .forEach(item -> item.setDisable(other.name.get().equals(item.getUserData()))));
  }

  /** Adds this axis to those of a request. */
  void addTo(Map<String, String> values) {
    if (!name.get().equals(NONE)) {
      check(entry.field().getText());
      values.put(name.get(), entry.field().getText());
    }
  }

  private void check(String text) {
    if (text.isBlank()) {
      return;
    }
    if (name.get().equals(Formula.DURATION)) {
      SweepValues.durations(text);
    } else {
      SweepValues.ofParameter(workspace.draft().spec(), name.get(), text);
    }
  }

  private void reset() {
    name.set(initialName());
    suggest("");
    follow();
  }

  private void follow() {
    Draft.Resolution now = workspace.draft().resolutionProperty().get();
    List<String> parameters = List.copyOf(now.spec().parameters().keySet());
    if (!parameters.equals(offered)) {
      offer(parameters);
    }
    String varied = name.get();
    if (varied.equals(NONE) || now.problem().isEmpty() || isTyped()) {
      return;
    }
    if (varied.equals(Formula.DURATION)) {
      suggest(SuggestedValues.durations(now.spec(), now.problem().get().grid()));
    } else {
      suggesting.follow(
          execution -> SuggestedValues.ofParameter(now.spec(), varied),
          text -> {
            if (!isTyped()) {
              suggest(text);
            }
          });
    }
  }

  private void offer(List<String> parameters) {
    offered = parameters;
    List<String> names = new ArrayList<>(parameters);
    names.add(0, Formula.DURATION);
    if (optional) {
      names.add(0, NONE);
    }
    chooser.getItems().setAll(names.stream().map(this::item).toList());
    entry.getChildren().set(0, parameters.isEmpty() ? label : chooser);
    entry.setVisible(!optional || !parameters.isEmpty());
    entry.setManaged(entry.isVisible());
    if (parameters.isEmpty() || !names.contains(name.get())) {
      name.set(initialName());
    }
  }

  private MenuItem item(String choice) {
    MenuItem item =
        Widgets.item(
            chooser.getId() + "-" + choice,
            choice.equals(NONE) ? "Nothing else" : caption(choice),
            () -> name.set(choice));
    item.setUserData(choice);
    return item;
  }

  private String caption(String choice) {
    return choice.equals(NONE) ? "and…" : choice.equals(Formula.DURATION) ? DURATIONS : choice;
  }

  private String initialName() {
    return optional ? NONE : Formula.DURATION;
  }

  private boolean isTyped() {
    return !entry.field().getText().equals(suggested);
  }

  private void suggest(String text) {
    suggested = text;
    entry.field().setText(text);
  }
}
