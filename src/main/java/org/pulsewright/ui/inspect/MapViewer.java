package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.ui.shell.Shell;

/** A pane that shows one of the figures of the maps. */
class MapViewer extends AnalysisPane<FidelityMap> {
  private final MapModel model;
  private final Function<MapFigures, Figure> figure;

  MapViewer(
      Shell shell, String id, String title, MapModel model, Function<MapFigures, Figure> figure) {
    super(shell, id, title, model.results());
    this.model = model;
    this.figure = figure;
    model.addViewer(showingProperty());
    model.onChange(this::redraw);
  }

  /** The fidelity along both axes of the map, through the marked point. */
  static MapViewer cuts(Shell shell, String id, MapModel model) {
    return new MapViewer(shell, id, "Cuts", model, MapFigures::cuts);
  }

  @Override
  final Optional<String> hint() {
    return model.hint();
  }

  @Override
  final List<RunResults.Result<FidelityMap>> known() {
    return model.maps();
  }

  @Override
  final Supplier<Figure> figureOf(List<RunResults.Result<FidelityMap>> known) {
    MapFigures figures = MapFigures.of(model, known);
    return () -> figure.apply(figures);
  }
}
