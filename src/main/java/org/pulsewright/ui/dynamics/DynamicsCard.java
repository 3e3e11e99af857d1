package org.pulsewright.ui.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.figures.plots.DynamicsPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Unit;
import org.pulsewright.ui.plot.PlotPane;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Segments;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Workspace;

/** The dynamics panel: one page at a time where it is small, and all of them where it is large. */
final class DynamicsCard extends Card {
  private static final PseudoClass OVERVIEW = PseudoClass.getPseudoClass("overview");

  /** One to four pages can share a row evenly. */
  private static final int COLUMNS = 12;

  private static final double ROOMY_WIDTH_EM = 72;
  private static final double ROOMY_HEIGHT_EM = 44;
  private static final double TALL_EM = 28;
  private static final double MARGINS_EM = 2.4;
  private static final double LEAST_TRANSPORT_EM = 11;

  private final Shell shell;
  private final DynamicsModel model;
  private final Playback playback;
  private final Card spheres = new Card("dynamics-spheres", "Bloch spheres");
  private final Card gate = new Card("dynamics-gate", "Gate");
  private final PlotPane populations;
  private final PlotPane terms;
  private final PlotPane levels;
  private final PlotPane wigner;
  private final Latest plotting;
  private final GateView gateView;
  private final Label key = Widgets.label("", "plot-note");
  private final BooleanProperty tall = new SimpleBooleanProperty();
  private final Button error = new Button();
  private final GridPane pages = new GridPane();
  private final StackPane content;
  private final PlaybackBar transport;

  DynamicsCard(Shell shell, DynamicsModel model, Playback playback) {
    super("dynamics", "Dynamics");
    this.shell = shell;
    this.model = model;
    this.playback = playback;
    Workspace workspace = shell.workspace();
    populations = timePlot("dynamics-populations", "Populations");
    terms = timePlot("dynamics-terms", "Taylor terms");
    levels = timePlot("dynamics-levels", "Levels");
    wigner = new PlotPane(shell, "dynamics-wigner", "Wigner function");
    SitePlots sitePlots = new SitePlots(workspace, model, levels, wigner);
    plotting = workspace.background().urgent();
    gateView = new GateView(shell.look(), model);
    Spheres balls = new Spheres(shell.look(), model, workspace.timeCursorProperty());
    VBox.setVgrow(balls, Priority.ALWAYS);
    key.setId("spheres-key");
    Widgets.showWhile(key, tall);
    Tooltip help = Widgets.tooltip("");
    help.textProperty().bind(key.textProperty().concat(". Drag to turn the spheres."));
    Tooltip.install(balls, help);
    spheres.setBody(new VBox(key, balls));
    pages.getStyleClass().add("dynamics-pages");
    pages.setMinSize(0, 0);
    transport = new PlaybackBar(model, playback, workspace.timeCursorProperty());
    Widgets.showWhile(transport, model.pageProperty().isNotEqualTo(Page.GATE));
    content = new StackPane(pages, errorChip());
    content.setAlignment(Pos.TOP_RIGHT);
    content.setMinSize(0, 0);
    controls()
        .addAll(pageChoice(), new InputChooser(model, workspace), sitePlots.chooser(), transport);
    controls()
        .forEach(control -> control.layoutBoundsProperty().subscribe((before, now) -> measure()));
    controls().forEach(control -> control.managedProperty().subscribe((before, now) -> measure()));
    showProgressOf(model.motionSlot());
    terms.showProgressOf(model.termSlot());
    model.activeProperty().bind(showingProperty());
    layoutBoundsProperty().subscribe(bounds -> measure());
    shell.look().onChange(this::measure);
    model.pagesProperty().subscribe((before, now) -> arrange());
    model.pageProperty().subscribe(page -> arrange());
    workspace.runs().selectedProperty().subscribe(this::showRun);
    model.motionsProperty().subscribe(motions -> showMotions());
    model.termsProperty().subscribe(plot -> showTerms());
    model.termSlot().busyProperty().subscribe(busy -> showTerms());
  }

  private PlotPane timePlot(String id, String title) {
    PlotPane pane = new PlotPane(shell, id, title);
    pane.addPointerListener(
        pointer -> {
          if (pointer.action() == Pointer.Action.PRESSED
              || pointer.action() == Pointer.Action.DRAGGED) {
            playback.seek(timeUnit().toInternal(pointer.x()));
          }
        });
    DoubleProperty cursor = shell.workspace().timeCursorProperty();
    pane.cursorXProperty()
        .bind(
            Bindings.createDoubleBinding(
                () -> timeUnit().fromInternal(cursor.get()), cursor, pane.figureProperty()));
    return pane;
  }

  private Unit timeUnit() {
    return model.shown().map(run -> DisplayUnits.of(run.problem()).time()).orElse(Unit.NS);
  }

  private Node pageChoice() {
    Segments<Page> choice =
        new Segments<>(
            "page", List.of(Page.values()), Page::title, model.pageProperty(), this::choose);
    for (Page page : Page.values()) {
      Widgets.showWhile(choice.button(page), model.pagesProperty().map(all -> all.contains(page)));
    }
    return choice;
  }

  private Node errorChip() {
    error.setId("error-point");
    error.setMnemonicParsing(false);
    error.setGraphic(new FontIcon(Feather.X));
    error.setContentDisplay(ContentDisplay.RIGHT);
    error.setTooltip(
        Widgets.tooltip("The error clicked on the map. Click here to return to no error."));
    error.setOnAction(event -> shell.workspace().errorPointProperty().set(List.of()));
    shell.workspace().errorPointProperty().subscribe(point -> error.setText(model.errorText()));
    Widgets.showWhile(error, error.textProperty().isNotEmpty());
    return error;
  }

  /** Adapts later, since children cannot change in the middle of a layout pass. */
  private void measure() {
    Platform.runLater(this::adapt);
  }

  private void adapt() {
    double em = shell.look().font(1).getSize();
    model
        .roomyProperty()
        .set(getWidth() >= ROOMY_WIDTH_EM * em && getHeight() >= ROOMY_HEIGHT_EM * em);
    tall.set(getHeight() >= TALL_EM * em);
    // The transport fills the rest of the row of controls, or else takes a row of its own.
    double row = getWidth() - MARGINS_EM * em;
    double taken =
        controls().stream()
            .filter(control -> control.isManaged() && !control.equals(transport))
            .mapToDouble(control -> control.getLayoutBounds().getWidth() + em / 2)
            .sum();
    transport.setPrefWidth(Math.floor(row - taken >= LEAST_TRANSPORT_EM * em ? row - taken : row));
  }

  /** The first page of a small panel stands for the overview, which returns when there is room. */
  private void choose(Page page) {
    model.show(page == model.firstPage() && !model.roomyProperty().get() ? Page.ALL : page);
  }

  private void showRun(Optional<Run> run) {

    controls().forEach(control -> control.setDisable(run.isEmpty()));
    if (run.isEmpty()) {
      showHint(
          "Run, draw a pulse or take one from the library, and watch here how it moves each site.");
      return;
    }

    if (run.get().problem().target().kets() > DynamicsModel.MOST_GATE_KETS) {
      gate.showHint(
          "The matrices are drawn for up to " + DynamicsModel.MOST_GATE_KETS + " states.");
    } else {
      gate.setBody(gateView);
    }
    setBody(content);
    showMotions();
  }

  private void arrange() {
    Page page = model.pageProperty().get();
    pseudoClassStateChanged(OVERVIEW, page == Page.ALL);
    List<Page> shown =
        page == Page.ALL
            ? model.pagesProperty().get().stream().filter(one -> one != Page.ALL).toList()
            : List.of(page);
    // Pictures of the state at the cursor take the top row, and the other pages the one below.
    Map<Boolean, List<Page>> onTop =
        shown.stream()
            .collect(
                Collectors.partitioningBy(
                    one -> one == page || one == Page.SPHERES || one == Page.WIGNER));
    pages.getChildren().clear();
    addRow(0, onTop.getOrDefault(true, List.of()));
    addRow(1, onTop.getOrDefault(false, List.of()));
    ColumnConstraints column = new ColumnConstraints();
    column.setPercentWidth(100.0 / COLUMNS);
    pages.getColumnConstraints().setAll(Collections.nCopies(COLUMNS, column));
    pages
        .getRowConstraints()
        .setAll(page == Page.ALL ? List.of(row(57), row(43)) : List.of(row(100)));
    showMotions();
  }

  private void addRow(int row, List<Page> inRow) {
    for (int i = 0; i < inRow.size(); i++) {
      Card card =
          switch (inRow.get(i)) {
            case ALL, SPHERES -> spheres;
            case POPULATIONS -> populations;
            case LEVELS -> levels;
            case WIGNER -> wigner;
            case TERMS -> terms;
            case GATE -> gate;
          };
      int span = COLUMNS / inRow.size();
      pages.add(card, i * span, row, span, 1);
    }
  }

  private static RowConstraints row(double percent) {
    RowConstraints row = new RowConstraints();
    row.setPercentHeight(percent);
    return row;
  }

  private void showMotions() {
    Optional<Motion> motion = model.motion();
    motion.ifPresent(one -> key.setText(key(one)));
    if (motion.isEmpty()) {
      plotting.cancel();
      populations.showHint("Computing…");
    } else if (model.pageProperty().get().includes(Page.POPULATIONS)) {
      plotting.follow(
          execution ->
              DynamicsPlots.populations(motion.get().run().problem(), motion.get().chosen()),
          populations::show);
    }
  }

  private static String key(Motion motion) {
    List<String> parts = new ArrayList<>();
    parts.add(
        motion.chosen().equals(motion.nominal()) ? "Bold: no error" : "Bold: the clicked error");
    if (motion.nominal().omitsDecoherence()) {
      parts.add("no decoherence");
    }
    if (!motion.fan().isEmpty()) {
      boolean differs =
          motion.fan().get(0).omitsDecoherence() && !motion.nominal().omitsDecoherence();
      parts.add(
          "fan: " + motion.fan().size() + " sampled errors" + (differs ? ", no decoherence" : ""));
    }
    if (!motion.run().problem().noises().isEmpty()) {
      parts.add("no noise");
    }
    if (!motion.wanted().isEmpty()) {
      parts.add("ring: target");
    }
    return String.join(" · ", parts);
  }

  private void showTerms() {
    Optional<Plot> plot = model.termsProperty().get();
    if (plot.isPresent()) {
      if (!terms.figureProperty().get().equals(plot.map(Figure::of))) {
        terms.show(plot.get());
      }
    } else if (model.termSlot().busyProperty().get()) {
      terms.showHint("Computing…");
    } else if (model.shown().filter(run -> run.problem().uncertainties().isEmpty()).isPresent()) {
      terms.showHint("Add an uncertainty to see how the state depends on it.");
    } else {
      terms.showHint("This problem is too large to follow its Taylor terms through time.");
    }
  }
}
