package org.pulsewright.ui.runs;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Runs;
import org.pulsewright.ui.workspace.Workspace;

/** The list of runs with their figures. Ticking compares, a double click renames. */
final class RunsTable extends TableView<Run> {
  static final String OUT_OF_DATE_HELP =
      "The problem has been edited since. The run keeps the problem that it was made for.";

  /** The height of a row in font sizes, as the stylesheet sets it. */
  private static final double ROW_EMS = 1.95;

  private static final double TICK_WIDTH = 46;

  private final Appearance look;
  private final Runs runs;
  private final RunMetrics metrics;
  private final Budgets budgets;
  private final TableColumn<Run, String> names = new TableColumn<>("Run");
  private boolean following;

  RunsTable(
      Workspace workspace,
      Appearance look,
      RunMetrics metrics,
      Budgets budgets,
      RunActions actions) {
    super(workspace.runs().all());
    this.runs = workspace.runs();
    this.metrics = metrics;
    this.budgets = budgets;
    this.look = look;
    setId("runs-table");
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE, "runs-table");
    setEditable(true);
    setMinSize(0, 0);
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    setPlaceholder(
        Widgets.label("Every run is listed here. Tick runs to compare them.", Styles.TEXT_MUTED));
    addColumns(workspace.levelProperty());
    getSelectionModel().selectedItemProperty().subscribe((before, run) -> choose(run));
    runs.selectedProperty().subscribe(selected -> followSelection());
    runs.all().subscribe(this::followSelection);
    addEventFilter(KeyEvent.KEY_PRESSED, key -> onKey(key, actions));
  }

  /** Builds the cells ahead of time, from a blank row, so that the first run does not stall. */
  void warmUp() {
    if (getItems().isEmpty()) {
      setItems(FXCollections.observableArrayList(new Run[1]));
      applyCss();
      layout();
      setItems(runs.all());
    }
  }

  void renameSelected() {
    runs.selected()
        .ifPresent(
            run -> {
              requestFocus();
              edit(getItems().indexOf(run), names);
            });
  }

  private void addColumns(DoubleProperty level) {
    TableColumn<Run, Run> ticks = new TableColumn<>();
    fill(ticks, SimpleObjectProperty::new);
    ticks.setCellFactory(column -> new TickCell());
    ticks.minWidthProperty().bind(look.scaleProperty().multiply(TICK_WIDTH));
    ticks.maxWidthProperty().bind(ticks.minWidthProperty());
    ticks.setEditable(false);
    add(ticks, TICK_WIDTH);
    fill(names, Run::nameProperty);
    names.setCellFactory(column -> new NameCell(runs));
    add(names, 170);
    addFigure("Order", "The Taylor order that was optimised; 0 is not robust", 66, RunText::order);
    addExpectation();
    addMetric("Fidelity", "With every uncertainty at zero", 100, RunMetrics.Measure.FIDELITY);
    addFigure("Mean error", RunStatus.MEAN_ERROR_HELP, 160, budgets::text);
    Label area =
        addMetric(
            "",
            "Where the fidelity reaches the map's first contour level, within ±5σ of the first two"
                + " uncertainties. With ≥, it reaches beyond that range",
            120,
            RunMetrics.Measure.AREA);
    area.textProperty().bind(level.map(at -> "Area at " + Numbers.exact(at.doubleValue())));
    addFigure("Time", "Time spent optimising", 80, RunText::time);
    TableColumn<Run, String> states = computed(run -> RunText.state(run) + staleness(run));
    states.setText("State");
    states.setCellFactory(column -> new StateCell());
    states.getStyleClass().add("state-column");
    add(states, 180);
  }

  /** The column shows only while a run has an observable. */
  private void addExpectation() {
    addFigure(
        "⟨O⟩",
        RunStatus.EXPECTATION_HELP,
        100,
        run -> hasObservable(run) ? metric(run, RunMetrics.Measure.EXPECTATION) : RunMetrics.NONE);
    getColumns()
        .get(getColumns().size() - 1)
        .visibleProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> runs.all().stream().anyMatch(RunsTable::hasObservable),
                runs.revisionProperty()));
  }

  private static boolean hasObservable(Run run) {
    return Evaluation.observable(run.problem()).isPresent();
  }

  private static String staleness(Run run) {
    return run.outOfDateProperty().get() ? ", out of date" : "";
  }

  private Label addMetric(String title, String help, double width, RunMetrics.Measure measure) {
    return addFigure(title, help, width, run -> metric(run, measure));
  }

  private String metric(Run run, RunMetrics.Measure measure) {
    String text = metrics.text(run, measure);
    return text.isEmpty() && !run.isChanging() ? "…" : text;
  }

  /** Returns the heading. */
  private Label addFigure(String title, String help, double width, Function<Run, String> text) {
    TableColumn<Run, String> column = computed(text);
    Label heading = new Label(title);
    heading.setTooltip(Widgets.tooltip(help));
    column.setGraphic(heading);
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    add(column, width);
    return heading;
  }

  private TableColumn<Run, String> computed(Function<Run, String> text) {
    TableColumn<Run, String> column = new TableColumn<>();
    column.setEditable(false);
    fill(
        column,
        run ->
            Bindings.createStringBinding(
                () -> text.apply(run),
                run.stateProperty(),
                run.outOfDateProperty(),
                metrics.changes(),
                budgets.changes()));
    return column;
  }

  private static <T> void fill(
      TableColumn<Run, T> column, Function<Run, ObservableValue<T>> value) {
    column.setCellValueFactory(
        cell ->
            cell.getValue() == null ? new SimpleObjectProperty<>() : value.apply(cell.getValue()));
  }

  private void add(TableColumn<Run, ?> column, double width) {
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    getColumns().add(column);
  }

  /** The table also moves its selection by itself when rows go, which must not select a run. */
  private void choose(@Nullable Run run) {
    boolean rowWent =
        runs.selected().filter(selected -> !getItems().contains(selected)).isPresent();
    if (run != null && !following && !rowWent && getItems().contains(run)) {
      runs.select(run);
    }
  }

  private void followSelection() {
    following = true;
    int row = runs.selected().map(getItems()::indexOf).orElse(-1);
    if (row < 0) {
      getSelectionModel().clearSelection();
    } else if (row != getSelectionModel().getSelectedIndex()) {
      getSelectionModel().clearAndSelect(row);
      if (row == getItems().size() - 1
          && (row + 2) * ROW_EMS * look.font(1).getSize() > getHeight()) {
        // The table learns of a new row only when it is laid out.
        layout();
        scrollTo(row);
      }
    }
    following = false;
  }

  private void onKey(KeyEvent key, RunActions actions) {
    if (getEditingCell() != null || key.getTarget() != this) {
      return;
    }
    switch (key.getCode()) {
      case DELETE, BACK_SPACE -> actions.deleteSelected();
      case SPACE -> runs.selected().map(Run::tickedProperty).ifPresent(on -> on.set(!on.get()));
      case ENTER, F2 -> renameSelected();
      default -> {
        return;
      }
    }
    key.consume();
  }

  /** A run's tick beside its colour. */
  private static final class TickCell extends TableCell<Run, Run> {
    private final CheckBox tick = new CheckBox();
    private final Circle dot = new Circle(4.5);
    private final HBox both = new HBox(6, tick, dot);
    private Subscription following = Subscription.EMPTY;

    TickCell() {
      both.setAlignment(Pos.CENTER_RIGHT);
      tick.getStyleClass().add("run-tick");
      tick.setFocusTraversable(false);
      tick.setTooltip(Widgets.tooltip("Compare this run (Space)"));
      tick.setOnAction(event -> getItem().tickedProperty().set(tick.isSelected()));
    }

    @Override
    protected void updateItem(@Nullable Run run, boolean empty) {
      super.updateItem(run, empty);
      following.unsubscribe();
      setGraphic(run == null ? null : both);
      following =
          run == null ? Subscription.EMPTY : run.tickedProperty().subscribe(tick::setSelected);
      if (run != null) {
        dot.setFill(Appearance.series(run.colour()));
      }
    }
  }

  /** How a run ended, with a sign that holds its warnings. */
  private static final class StateCell extends TableCell<Run, String> {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final FontIcon sign = new FontIcon(Feather.ALERT_TRIANGLE);
    private final Tooltip help = Widgets.tooltip("");

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
      super.updateItem(text, empty);
      setText(text);
      List<Run> rows = getTableView().getItems();
      Optional<Run> run =
          empty || getIndex() >= rows.size()
              ? Optional.empty()
              : Optional.ofNullable(rows.get(getIndex()));
      List<String> remarks = new ArrayList<>(run.map(RunText::warnings).orElse(List.of()));
      setGraphic(remarks.isEmpty() ? null : sign);
      boolean stale = run.filter(shown -> shown.outOfDateProperty().get()).isPresent();
      pseudoClassStateChanged(STALE, stale);
      if (stale) {
        remarks.add(OUT_OF_DATE_HELP);
      }
      help.setText(String.join("\n", remarks));
      setTooltip(remarks.isEmpty() ? null : help);
    }
  }
}
