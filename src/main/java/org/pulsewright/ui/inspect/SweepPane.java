package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.figures.plots.SweepPlots;
import org.pulsewright.study.sweep.SweepAxis;
import org.pulsewright.study.sweep.SweepPlot;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Latest;

/** The error of many designs against the duration or a parameter, or over two of them. */
final class SweepPane extends PlotPane {
  /** A point is picked from this many pixels away. */
  private static final double REACH = 10;

  private static final int DIGITS = 3;

  /** So many parameters get a button. The menu has them all. */
  private static final int MOST_SHORTCUTS = 12;

  /** Of the width of the card: enough to keep the fields off that row. */
  private static final double TOP_ROW_SHARE = 0.9;

  private final Shell shell;
  private final SweepModel model;
  private final SweepAxisEntry first;
  private final SweepAxisEntry second;
  private final Latest drawing;
  private final FlowPane shortcuts = new FlowPane();
  private final HBox topRow = new HBox(shortcuts);
  private final Button runButton;
  private final Menu against = new Menu("Plot against");
  private final Entry orders =
      new Entry(
          "sweep-orders",
          "Orders",
          "",
          3,
          "Taylor orders, such as 0, 1, 2. Empty for the problem's own.",
          SweepModel.Request::parseOrders);
  private final Entry starts =
      new Entry(
          "sweep-starts",
          "Starts",
          "2",
          2,
          "Random guesses for each value and order",
          SweepModel.Request::parseStarts);
  private final CheckMenuItem nominal = new CheckMenuItem("Plot the nominal error, 1 − fidelity");
  private List<String> axisNames = List.of();
  private Optional<SweepPlot> shown = Optional.empty();

  SweepPane(Shell shell, SweepModel model) {
    super(shell, "sweep", "Sweep");
    this.shell = shell;
    this.model = model;
    first = new SweepAxisEntry(shell.workspace(), "sweep-durations", false);
    second = new SweepAxisEntry(shell.workspace(), "sweep-second", true);
    second.keepApartFrom(first);
    drawing = shell.workspace().background().urgent();
    shortcuts.getStyleClass().add("sweep-shortcuts");
    List<Entry> entries = List.of(first.entry(), second.entry(), orders, starts);
    runButton = runButton();
    runButton.setMinWidth(USE_PREF_SIZE);
    topRow.getStyleClass().add("sweep-top-row");
    topRow.prefWidthProperty().bind(widthProperty().multiply(TOP_ROW_SHARE));
    HBox.setHgrow(shortcuts, Priority.ALWAYS);
    Entry.addTo(this, entries, List.of(runButton));
    tools().add(menu());
    for (Entry entry : entries) {
      entry.field().setOnAction(enter -> run(Optional.empty()));
    }
    showProgressOf(model.slot());
    setZooming(Zooming.RECTANGLE);
    setTips(pointer -> nearest(pointer).map(this::describe).orElse(""));
    addPointerListener(
        pointer -> {
          if (pointer.action() == Pointer.Action.CLICKED) {
            nearest(pointer).ifPresent(model::openRun);
          }
        });
    shell.workspace().draft().resolutionProperty().subscribe(this::follow);
    model.stateProperty().subscribe(state -> redraw());
    nominal.selectedProperty().subscribe((before, now) -> redraw());
  }

  private void follow(Draft.Resolution now) {
    now.problem()
        .ifPresent(
            problem -> orders.field().setPromptText(Integer.toString(problem.settings().order())));
    List<String> names = now.spec().parameters().keySet().stream().limit(MOST_SHORTCUTS).toList();
    if (!names.equals(shortcuts.getChildren().stream().map(Node::getUserData).toList())) {
      shortcuts.getChildren().setAll(names.stream().map(this::shortcut).toList());
      placeRunButton();
      redraw();
    }
  }

  /** With parameters the fields change in width, so the button stands above them and stays put. */
  private void placeRunButton() {
    controls().removeAll(topRow, runButton);
    topRow.getChildren().remove(runButton);
    if (shortcuts.getChildren().isEmpty()) {
      controls().add(controls().indexOf(starts) + 1, runButton);
    } else {
      topRow.getChildren().add(0, runButton);
      controls().add(0, topRow);
    }
  }

  private Button shortcut(String name) {
    Button button = new Button(name);
    button.setId("sweep-over-" + name);
    button.setUserData(name);
    button.setMnemonicParsing(false);
    button.getStyleClass().add(Styles.SMALL);
    button.setTooltip(Widgets.tooltip("Vary " + name));
    button.setOnAction(event -> first.nameProperty().set(name));
    return button;
  }

  private void redraw() {
    Optional<SweepModel.State> state = model.stateProperty().get();
    if (state.isPresent() && !state.get().result().finished().isEmpty()) {
      draw(state.get());
      return;
    }
    drawing.cancel();
    shown = Optional.empty();
    if (state.isPresent()) {
      showHint(state.get().tally() + " finished.");
    } else if (shortcuts.getChildren().isEmpty()) {
      showHint("Press Sweep to design a pulse for each duration, and see which is long enough.");
    } else {
      showHint("Choose what to vary, and press Sweep to design a pulse for each value.");
    }
  }

  private void draw(SweepModel.State state) {
    List<String> names = axisNames;
    boolean isNominal = nominal.isSelected();
    drawing.follow(
        execution -> {
          SweepPlot sweep = state.plot(names, isNominal);
          String note =
              "%s: %s. %s"
                  .formatted(
                      state.result().plan().spec().name(),
                      state.tally(),
                      (sweep.remarks()
                              + " Click a "
                              + (sweep.isHeatMap()
                                  ? "cell to open its best run."
                                  : "point to open it."))
                          .strip());
          return Map.entry(sweep, sweep.compactPlot().withNote(note));
        },
        drawn -> {
          if (!shown.map(SweepPlot::axes).equals(Optional.of(drawn.getKey().axes()))) {
            zoomProperty().set(Optional.empty());
          }
          shown = Optional.of(drawn.getKey());
          show(drawn.getValue());
        });
  }

  /** Lists the ways to draw the sweep on show, if it has several. */
  private void offerAxes() {
    against.getItems().clear();
    model
        .stateProperty()
        .get()
        .ifPresent(
            state -> {
              for (List<SweepAxis> axes : state.choices()) {
                List<String> names = axes.stream().map(SweepAxis::name).toList();
                RadioMenuItem item = new RadioMenuItem(SweepPlot.nouns(axes));
                item.setId("sweep-against-" + String.join("-", names));
                item.setMnemonicParsing(false);
                item.setSelected(axes.equals(state.axes(axisNames)));
                item.setOnAction(
                    event -> {
                      axisNames = names;
                      redraw();
                    });
                against.getItems().add(item);
              }
            });
    against.setVisible(against.getItems().size() > 1);
  }

  private Button runButton() {
    ReadOnlyBooleanProperty busy = model.slot().busyProperty();
    Button button = new Button();
    button.setId("sweep-run");
    button.setTooltip(Widgets.tooltip("Finished runs are kept, and skipped the next time"));
    button.textProperty().bind(busy.map(on -> on ? "Stop" : "Sweep"));
    button.graphicProperty().bind(busy.map(on -> new FontIcon(on ? Feather.SQUARE : Feather.PLAY)));
    button.setOnAction(
        event -> {
          if (busy.get()) {
            model.stop();
          } else {
            run(Optional.empty());
          }
        });
    return button;
  }

  private MenuButton menu() {
    MenuButton menu =
        Widgets.asIcon(
            new MenuButton(), "sweep-menu", Feather.MORE_HORIZONTAL, "Folders and clusters");
    menu.getStyleClass().add(Tweaks.NO_ARROW);
    nominal.setId("sweep-nominal");
    against.setId("sweep-against");
    menu.setOnShowing(event -> offerAxes());
    MenuItem resume = Widgets.item("sweep-resume", "Finish the sweep on show", model::resume);
    resume
        .disableProperty()
        .bind(
            model
                .stateProperty()
                .map(state -> state.map(now -> now.result().unfinished().isEmpty()).orElse(true)));
    MenuItem copy =
        Widgets.item("sweep-copy-folder", "Copy the path of its folder", this::copyFolder);
    copy.disableProperty().bind(model.stateProperty().map(Optional::isEmpty));
    menu.getItems()
        .addAll(
            inFolder(
                "sweep-run-in", "Run the sweep in a folder", folder -> run(Optional.of(folder))),
            inFolder("sweep-open", "Open a sweep folder", model::open),
            inFolder(
                "sweep-cluster",
                "Export the sweep for a cluster",
                folder -> request().ifPresent(asked -> model.exportForCluster(asked, folder))),
            new SeparatorMenuItem(),
            resume,
            copy,
            against,
            nominal);
    return menu;
  }

  private MenuItem inFolder(String id, String title, Consumer<Path> action) {
    return Widgets.item(id, title + "…", () -> shell.choosers().folder(title).ifPresent(action));
  }

  private void copyFolder() {
    model
        .stateProperty()
        .get()
        .map(state -> state.folder().toString())
        .ifPresent(
            folder -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, folder));
              shell.workspace().messages().status("Copied " + folder);
            });
  }

  private void run(Optional<Path> folder) {
    request().ifPresent(asked -> model.run(asked, folder));
  }

  private Optional<SweepModel.Request> request() {
    try {
      Map<String, String> values = new LinkedHashMap<>();
      first.addTo(values);
      second.addTo(values);
      return Optional.of(
          new SweepModel.Request(
              values,
              SweepModel.Request.parseOrders(orders.field().getText()),
              SweepModel.Request.parseStarts(starts.field().getText())));
    } catch (InputException wrong) {
      shell.workspace().messages().error("The sweep cannot start", wrong);
      return Optional.empty();
    }
  }

  private Optional<SweepRun> nearest(Pointer pointer) {
    return shown.flatMap(
        sweep ->
            sweep.isHeatMap()
                ? sweep.runInCell(pointer.x(), pointer.y())
                : nearest(sweep, pointer));
  }

  private Optional<SweepRun> nearest(SweepPlot sweep, Pointer pointer) {
    Point2D at = toScreen(0, 0, pointer.x(), pointer.y());
    ToDoubleFunction<SweepRun> distance =
        run -> {
          SweepPlots.Design design = sweep.design(run);
          return at.distance(toScreen(0, 0, design.x(), design.y()));
        };
    return sweep.runs().stream()
        .filter(run -> distance.applyAsDouble(run) <= REACH)
        .min(Comparator.comparingDouble(distance));
  }

  private String describe(SweepRun run) {
    return run.point().title()
        + "\nError "
        + Numbers.rounded(shown.orElseThrow().design(run).error(), DIGITS);
  }
}
