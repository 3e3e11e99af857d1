package org.pulsewright.ui.inspect;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pulsewright.analysis.FidelityMap;
import org.pulsewright.figures.Figure;
import org.pulsewright.ui.shell.Shell;

/** The fidelity along both axes of the map, through the marked point. */
final class CutsPane extends AnalysisPane<FidelityMap> {
  private final MapModel model;

  CutsPane(Shell shell, String id, MapModel model) {
    super(shell, id, "Cuts", model.results());
    this.model = model;
    model.addViewer(showingProperty());
    model.onChange(this::redraw);
  }

  @Override
  Optional<String> hint() {
    return model.hint();
  }

  @Override
  List<RunResults.Result<FidelityMap>> known() {
    return model.maps();
  }

  @Override
  Supplier<Figure> figureOf(List<RunResults.Result<FidelityMap>> known) {
    return MapFigures.of(model, known)::cuts;
  }
}
