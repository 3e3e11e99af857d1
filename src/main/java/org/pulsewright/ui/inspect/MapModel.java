package org.pulsewright.ui.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.plot.Pointer;
import org.pulsewright.ui.plot.Zoom;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** The maps of the runs on show, for the map and for its cuts. */
final class MapModel {
  static final String NO_UNCERTAINTIES =
      "This run's problem has no uncertainties. Add one on the left, and run again.";

  private static final String ONLY_NOISE =
      "A map needs a constant uncertainty, and leaves noise out. The Filter tab shows what the noise does.";

  private static final int MOST_LEVELS = 8;
  private static final int DIGITS = 3;
  private static final int FIDELITY_DECIMALS = 5;

  private final Workspace workspace;
  private final RunResults<MapRegion, FidelityMap> results;
  private final ObjectProperty<MapChoice> choice =
      new SimpleObjectProperty<>(MapChoice.standard(List.of(), MapChoice.Reach.STANDARD));
  private final ObjectProperty<MapPlots.Style> style =
      new SimpleObjectProperty<>(MapPlots.Style.LOG);
  private final ReadOnlyObjectWrapper<List<Uncertainty>> uncertainties =
      new ReadOnlyObjectWrapper<>(List.of());
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final List<ObservableValue<Boolean>> viewers = new ArrayList<>();
  private List<String> names = List.of();

  MapModel(Workspace workspace) {
    this.workspace = workspace;
    results =
        new RunResults<>(
            workspace,
            true,
            (task, execution) ->
                task.quick()
                    ? Mapping.estimate(task.problem(), task.pulse(), task.question(), execution)
                    : workspace
                        .analyses()
                        .map(task.problem(), task.pulse(), task.question(), execution));
    workspace.runs().shownProperty().subscribe(shown -> follow());
    workspace.runs().comparedProperty().subscribe((before, now) -> follow());
    choice.subscribe((before, now) -> ask());
    dragging.subscribe((before, now) -> ask());
  }

  /** Maps are computed only while one of the viewers is showing. */
  void addViewer(ObservableValue<Boolean> showing) {
    viewers.add(showing);
    showing.subscribe(now -> ask());
  }

  RunResults<MapRegion, FidelityMap> results() {
    return results;
  }

  ObjectProperty<MapChoice> choiceProperty() {
    return choice;
  }

  ObjectProperty<MapPlots.Style> styleProperty() {
    return style;
  }

  /** Those of the selected run. */
  ReadOnlyObjectProperty<List<Uncertainty>> uncertaintiesProperty() {
    return uncertainties.getReadOnlyProperty();
  }

  /** True while a slider moves, when estimates serve better than exact maps. */
  BooleanProperty draggingProperty() {
    return dragging;
  }

  /** Calls back whenever a figure would change for another reason than new maps. */
  void onChange(Runnable redraw) {
    List.of(
            style,
            uncertainties,
            workspace.errorPointProperty(),
            workspace.runs().selectedProperty(),
            workspace.runs().shownProperty().map(Optional::isPresent))
        .forEach(source -> source.addListener((property, before, now) -> redraw.run()));
    workspace
        .runs()
        .revisionProperty()
        .subscribe((before, now) -> hint().ifPresent(words -> redraw.run()));
  }

  void choose(UnaryOperator<MapChoice> change) {
    choice.set(change.apply(choice.get()));
  }

  /** Holds an uncertainty off zero, and takes the marked point along. */
  void hold(String name, double value) {
    choose(now -> now.holding(name, value));
    point().ifPresent(at -> mark(at.getX(), at.getY()));
  }

  void setLogError(boolean on) {
    style.set(new MapPlots.Style(on, style.get().levels()));
  }

  /** Takes a list such as "0.99, 0.95". */
  void setLevels(String text) {
    List<Double> levels =
        Stream.of(text.split("[,;\\s]+"))
            .filter(item -> !item.isEmpty())
            .map(Numbers::parse)
            .distinct()
            .toList();
    if (levels.size() > MOST_LEVELS
        || levels.stream().anyMatch(level -> level <= 0 || level >= 1)) {
      throw new InputException(
          "Give up to %s fidelities between 0 and 1, such as 0.99, 0.95.".formatted(MOST_LEVELS));
    }
    style.set(new MapPlots.Style(style.get().logError(), levels));
    levels.stream().findFirst().ifPresent(workspace.levelProperty()::set);
  }

  /** Takes a part of the map in the units of its axes, or nothing for the whole. */
  void zoomTo(Optional<Zoom> shown) {
    DoubleUnaryOperator x = toInternal(choice.get().x());
    DoubleUnaryOperator y = toInternal(choice.get().y());
    choose(
        now ->
            now.withZoom(
                shown.map(
                    part ->
                        new Zoom(
                            x.applyAsDouble(part.xMin()),
                            x.applyAsDouble(part.xMax()),
                            y.applyAsDouble(part.yMin()),
                            y.applyAsDouble(part.yMax())))));
  }

  Optional<String> hint() {
    if (reference().isEmpty()) {
      return Optional.of("Press Run to see how the fidelity holds up when parameters are off.");
    }
    Problem problem = reference().get().problem();
    return Optional.of(problem.noises().isEmpty() ? NO_UNCERTAINTIES : ONLY_NOISE)
        .filter(any -> problem.uncertainties().isEmpty());
  }

  /** The maps that have the chosen axes, leaving out any computed for earlier ones. */
  List<RunResults.Result<FidelityMap>> maps() {
    return results.resultsProperty().get().stream()
        .filter(result -> hasAxes(result.value()))
        .toList();
  }

  /** The ticked runs whose problems lack an axis. */
  List<String> leftOut() {
    return workspace.runs().comparedProperty().get().stream()
        .filter(shown -> region(shown).isEmpty())
        .map(Shown::name)
        .toList();
  }

  /** The marked point along the two axes, in internal units. */
  Optional<Point2D> point() {
    List<Double> point = workspace.errorPointProperty().get();
    if (point.isEmpty() || point.size() != names.size()) {
      return Optional.empty();
    }
    ToDoubleFunction<String> along =
        name -> names.contains(name) ? point.get(names.indexOf(name)) : 0;
    return Optional.of(
        new Point2D(along.applyAsDouble(choice.get().x()), along.applyAsDouble(choice.get().y())));
  }

  /** Marks the place of a click, for the cuts and the dynamics. */
  void mark(Pointer click) {
    under(click).stream()
        .findFirst()
        .map(map -> internal(map.value(), click))
        .ifPresent(at -> mark(at.getX(), at.getY()));
  }

  /** The errors and the fidelity under the pointer. */
  String readOut(Pointer pointer) {
    List<Named<FidelityMap>> maps = under(pointer);
    if (maps.isEmpty()) {
      return "";
    }
    FidelityMap first = maps.get(0).value();
    Point2D at = internal(first, pointer);
    List<String> lines = new ArrayList<>();
    lines.add(setting(first.uncertainty(first.region().x()), at.getX()));
    first.region().y().ifPresent(axis -> lines.add(setting(first.uncertainty(axis), at.getY())));
    for (Named<FidelityMap> map : maps) {
      double fidelity = Math.min(1, map.value().at(at.getX(), at.getY()));
      String sign = map.value().estimate() ? " ≈ " : " = ";
      String value =
          style.get().logError()
              ? "1 − F" + sign + Numbers.rounded(1 - fidelity, DIGITS)
              : "F" + sign + Numbers.fixed(fidelity, FIDELITY_DECIMALS);
      lines.add(maps.size() > 1 ? value + " (" + map.name() + ")" : value);
    }
    return String.join("\n", lines);
  }

  /** "eps1 = 2.5 MHz". */
  static String setting(Uncertainty uncertainty, double value) {
    return uncertainty.name() + " = " + DisplayUnits.of(uncertainty).format(value, DIGITS);
  }

  /** The heat map under the pointer, or all the curves. */
  private List<Named<FidelityMap>> under(Pointer pointer) {
    List<Named<FidelityMap>> maps = maps().stream().map(RunResults.Result::named).toList();
    return choice.get().y().isEmpty() ? maps : maps.stream().skip(pointer.plot()).limit(1).toList();
  }

  private static Point2D internal(FidelityMap map, Pointer pointer) {
    MapRegion region = map.region();
    return new Point2D(
        MapPlots.unit(map, region.x()).toInternal(pointer.x()),
        region.y().map(axis -> MapPlots.unit(map, axis).toInternal(pointer.y())).orElse(0.0));
  }

  private void mark(double x, double y) {
    reference()
        .flatMap(this::region)
        .map(region -> Arrays.stream(region.point(x, y)).boxed().toList())
        .ifPresent(workspace.errorPointProperty()::set);
  }

  private boolean hasAxes(FidelityMap map) {
    List<String> axes =
        map.region().axes().stream().map(axis -> map.uncertainty(axis).name()).toList();
    MapChoice now = choice.get();
    return axes.equals(now.y().isEmpty() ? List.of(now.x()) : List.of(now.x(), now.y()));
  }

  private DoubleUnaryOperator toInternal(String name) {
    Optional<Unit> unit =
        reference().flatMap(shown -> MapChoice.named(shown.problem(), name)).map(DisplayUnits::of);
    return value -> unit.map(known -> known.toInternal(value)).orElse(value);
  }

  /** The run whose uncertainties name the axes and set their ranges. */
  private Optional<Shown> reference() {
    return workspace
        .runs()
        .shownProperty()
        .get()
        .or(() -> workspace.runs().comparedProperty().get().stream().findFirst());
  }

  private Optional<MapRegion> region(Shown shown) {
    return reference().flatMap(model -> choice.get().region(shown.problem(), model.problem()));
  }

  private void follow() {
    Optional<Problem> problem = reference().map(Shown::problem);
    List<String> now = problem.map(MapChoice::names).orElse(names);
    if (!now.equals(names)) {
      names = now;
      choice.set(MapChoice.standard(names, choice.get().reach()));
    }
    List<Uncertainty> present = problem.map(Problem::uncertainties).orElse(List.of());
    if (!sigmas(present).equals(sigmas(uncertainties.get()))) {
      choose(MapChoice::centred);
    }
    uncertainties.set(present);
    ask();
  }

  private static List<Double> sigmas(List<Uncertainty> all) {
    return all.stream().map(Uncertainty::sigma).toList();
  }

  private void ask() {
    boolean seen = viewers.stream().anyMatch(ObservableValue::getValue);
    results.ask(
        seen ? workspace.runs().comparedProperty().get() : List.of(), this::region, dragging.get());
  }
}
