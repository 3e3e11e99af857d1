package org.pulsewright.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Plot;

class PlotGeometryTest {
  private static final Plot PLOT =
      Plot.of(
          "", Axis.linear("x", "").between(0, 10), Axis.log("y", "").between(1e-4, 1), List.of());

  @Test
  void thinningKeepsASpikeOfOnePoint() {
    double[] x = IntStream.range(0, 100_000).mapToDouble(i -> i / 1000.0).toArray();
    double[] y = new double[x.length];
    y[54_321] = 7;

    Polyline thinned = Thinning.toPixels(new Polyline(x, y));

    assertThat(thinned.size()).isLessThanOrEqualTo(400);
    assertThat(thinned.y()).contains(7);
  }

  @Test
  void aZoomStaysWithinThePlot() {
    Zoom shifted = new Zoom(-1, 3, 1e-9, 0.1).within(PLOT).orElseThrow();
    assertThat(shifted).isEqualTo(new Zoom(0, 4, 1e-4, 1));
    assertThat(new Zoom(-5, 40, 1e-9, 2).within(PLOT)).isEmpty();
  }
}
