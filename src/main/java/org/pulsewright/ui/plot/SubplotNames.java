package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Axis;

/** Names stacked subplots at their right ends, where the names fit however low the subplots are. */
final class SubplotNames extends ScaleAxis {
  SubplotNames() {
    super(Side.RIGHT);
    getStyleClass().add("subplot-names");
  }

  @Override
  List<Scale.Tick> ticks(int subplot, Scale scale) {
    Axis axis = scale.axis();
    return List.of(new Scale.Tick(scale.value(0.5), hasOneUnit() ? axis.name() : axis.label()));
  }

  @Override
  String commonLabel() {
    return "";
  }
}
