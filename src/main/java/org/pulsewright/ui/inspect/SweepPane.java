package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;

/** The error against the duration of the pulse, with a point for each design. */
final class SweepPane extends PlotPane {
  /** A point is picked from this many pixels away. */
  private static final double REACH = 10;

  private static final int DIGITS = 3;

  private final Shell shell;
  private final SweepModel model;
  private final Entry durations =
      new Entry(
          "sweep-durations",
          "Durations",
          "",
          11,
          "Values and ranges first:last:step, such as 10ns, 20ns:110ns:5ns",
          SweepPlan::parseDurations);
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
          "Random guesses for each duration and order",
          SweepModel.Request::parseStarts);
  private final CheckMenuItem nominal = new CheckMenuItem("Plot the nominal error, 1 − fidelity");
  private String suggested = "";

  SweepPane(Shell shell, SweepModel model) {
    super(shell, "sweep", "Sweep");
    this.shell = shell;
    this.model = model;
    Entry.addTo(this, List.of(durations, orders, starts), List.of(runButton()));
    tools().add(menu());
    for (Entry entry : List.of(durations, orders, starts)) {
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
    shell
        .workspace()
        .draft()
        .resolutionProperty()
        .subscribe(now -> now.problem().ifPresent(this::suggest));
    model.stateProperty().subscribe(state -> redraw());
    nominal.selectedProperty().subscribe((before, now) -> redraw());
  }

  /** The durations follow the problem until the user types others. */
  private void suggest(Problem problem) {
    orders.field().setPromptText(Integer.toString(problem.settings().order()));
    if (durations.field().getText().equals(suggested)) {
      suggested = SweepModel.suggestedDurations(problem.grid());
      durations.field().setText(suggested);
    }
  }

  private void redraw() {
    Optional<SweepModel.State> state = model.stateProperty().get();
    if (state.isEmpty()) {
      showHint("Press Sweep to design a pulse for each duration, and see which is long enough.");
    } else if (state.get().result().finished().isEmpty()) {
      showHint(state.get().tally() + " finished.");
    } else {
      show(state.get().plot(nominal.isSelected()));
    }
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
      return Optional.of(
          SweepModel.Request.parse(
              durations.field().getText(), orders.field().getText(), starts.field().getText()));
    } catch (InputException wrong) {
      shell.workspace().messages().error("The sweep cannot start", wrong);
      return Optional.empty();
    }
  }

  private Optional<SweepRun> nearest(Pointer pointer) {
    Point2D at = toScreen(0, 0, pointer.x(), pointer.y());
    return model
        .stateProperty()
        .get()
        .flatMap(
            state -> {
              Unit time = DisplayUnits.of(state.problem()).time();
              ToDoubleFunction<SweepRun> distance =
                  run ->
                      at.distance(
                          toScreen(0, 0, time.fromInternal(run.point().duration()), error(run)));
              return state.result().finished().stream()
                  .filter(run -> distance.applyAsDouble(run) <= REACH)
                  .min(Comparator.comparingDouble(distance));
            });
  }

  private double error(SweepRun run) {
    return SweepModel.State.error(run, nominal.isSelected());
  }

  private String describe(SweepRun run) {
    return SweepModel.titleOf(run) + "\nError " + Numbers.rounded(error(run), DIGITS);
  }
}
