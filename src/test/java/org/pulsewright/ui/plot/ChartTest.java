package org.pulsewright.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fair_acc.dataset.DataSet;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.ui.WindowTest;
import org.pulsewright.ui.shell.Appearance;

class ChartTest extends WindowTest {
  private static final double[] STEPS = {0, 5, 10};

  private PlotPane pane;

  @BeforeEach
  void addPane() {
    doFx(
        () -> {
          pane = new PlotPane(shell, "chart", "Chart");
          pane.setZooming(PlotPane.Zooming.RECTANGLE);
          shell.addTab("chart", "Chart", () -> pane);
          shell.selectTab("chart");
          pane.maximisedProperty().set(true);
        });
  }

  /** The checks share one window, since opening it takes longer than they do. */
  @Test
  void aChartHoldsZoomsAndDescribesItsData() {
    newDataGoIntoTheSameDataSet();
    aDataTipNamesTheNearestPoint();
    aHeatMapIsPaintedOnItsLogScaleAndCanGiveWayToCurves();
    aZoomOutlastsNewDataUntilADoubleClick();
    anAreaStaysInItsOwnSubplot();
  }

  private void anAreaStaysInItsOwnSubplot() {
    Axis y = Axis.linear("y", "").between(0, 10);
    Series area =
        new Series("", Series.Kind.AREA, 1, Series.Dash.SOLID, STEPS, new double[] {9, 9, 9});
    List<Plot.Subplot> subplots =
        List.of(new Plot.Subplot(y, List.of(area)), new Plot.Subplot(y, List.of()));
    doFx(() -> pane.zoomProperty().set(Optional.empty()));
    doFx(() -> pane.show(new Plot("", "", y, subplots)));
    awaitIdle();
    PlotChart chart = lookup("#chart .chart").queryAs(PlotChart.class);
    doFx(chart::paintNow);

    assertThat(painted(chart, 3.3, 3.3).getSaturation()).isGreaterThan(0.1);
    assertThat(painted(chart, 3.3, -5.3).getSaturation()).isLessThan(0.02);
  }

  private PlotChart show(Axis y, Mark... marks) {
    doFx(() -> pane.show(Plot.of("", Axis.linear("Time", "ns").between(0, 10), y, List.of(marks))));
    awaitIdle();
    PlotChart chart = lookup("#chart .chart").queryAs(PlotChart.class);
    doFx(chart::paintNow);
    return chart;
  }

  private PlotChart showErrors(double... errors) {
    return show(Axis.log("Error", "").between(1e-4, 1), Series.line("run", 1, STEPS, errors));
  }

  private Point2D screen(double x, double y) {
    return onFx(() -> pane.toScreen(0, 0, x, y));
  }

  private Color painted(PlotChart chart, double x, double y) {
    Point2D at = onFx(() -> chart.pixel(0, x, y));
    return onFx(
        () ->
            chart
                .getCanvas()
                .snapshot(null, null)
                .getPixelReader()
                .getColor((int) at.getX(), (int) at.getY()));
  }

  private void newDataGoIntoTheSameDataSet() {
    PlotChart chart = showErrors(0.1, 0.01, 0.001);
    DataSet first = onFx(() -> chart.getAllDatasets().get(0));

    show(
        Axis.log("Error", ""),
        Series.line("run", 1, STEPS, new double[] {0.1, 0.5, 0.001}).dashed(Series.Dash.DASHED));

    assertThat(onFx(() -> List.copyOf(chart.getAllDatasets()))).singleElement().isSameAs(first);
    assertThat(onFx(() -> chart.getRenderers().get(1).getDatasetNodes().get(0).getLineDashes()))
        .containsExactly(Series.Dash.DASHED.pattern());
    assertThat(first.getValues(DataSet.DIM_Y)).containsExactly(0.1, 0.5, 0.001);
  }

  private void aZoomOutlastsNewDataUntilADoubleClick() {
    PlotChart chart = showErrors(0.1, 0.01, 0.001);

    drag(screen(2, 0.1)).dropTo(screen(6, 0.001));
    showErrors(0.2, 0.02, 0.002);

    assertThat(chart.getXAxis().getMin()).isCloseTo(2, within(0.05));
    assertThat(chart.getXAxis().getMax()).isCloseTo(6, within(0.05));
    assertThat(chart.getYAxis().getMax()).isCloseTo(0.1, within(0.005));

    doubleClickOn(screen(4, 0.01));
    assertThat(chart.getXAxis().getMax()).isEqualTo(10);

    moveTo(screen(5, 0.01)).scroll(3, VerticalDirection.DOWN);
    assertThat(chart.getXAxis().getMax() - chart.getXAxis().getMin()).isBetween(5.0, 9.5);
  }

  private void aDataTipNamesTheNearestPoint() {
    showErrors(0.1, 0.0125, 0.001);

    moveTo(screen(5, 0.0125).add(3, 3));

    assertThat(lookup("#chart .chart-datapoint-tooltip-label").queryLabeled().getText())
        .isEqualTo("run\nTime: 5 ns\nError: 0.0125");
  }

  private void aHeatMapIsPaintedOnItsLogScaleAndCanGiveWayToCurves() {
    double[][] values = {{1e-9, 1e-9, 1e-9}, {1e-2, 1e-2, 1e-2}, {1e-9, 1, 1}};
    Mark.HeatMap map =
        new Mark.HeatMap(
            STEPS,
            STEPS,
            values,
            Axis.log("Error", "").between(1e-4, 1),
            ColourMap.FALLING,
            Mark.HeatMap.Layout.SMOOTH);
    PlotChart chart = show(Axis.linear("y", "").between(0, 10), map);

    for (int i = 0; i < STEPS.length; i++) {
      Color wanted = Appearance.colour(Palette.heat(map, i, 2));
      Color found = painted(chart, 0.01 + 0.998 * STEPS[i], 9.98);
      assertThat(new double[] {found.getRed(), found.getGreen(), found.getBlue()})
          .containsExactly(
              new double[] {wanted.getRed(), wanted.getGreen(), wanted.getBlue()}, within(0.03));
    }
    showErrors(0.1, 0.01, 0.001);
    assertThat(chart.getAxes()).hasSize(2);
  }
}
