package org.pulsewright.ui.plot;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pulsewright.figures.Box;
import org.pulsewright.figures.LanePainter;
import org.pulsewright.figures.Plot;
import org.pulsewright.figures.Series;
import org.pulsewright.ui.shell.Look;
import org.pulsewright.ui.shell.Widgets;

/** A chart under its caption: the plot's title where a figure has several, its legend and note. */
final class PlotView extends VBox {
  private static final double SWATCH_WIDTH = 18;
  private static final double SWATCH_HEIGHT = 9;

  private final Look look;
  private final PlotChart chart;
  private final Label title = Widgets.label("", "plot-title");
  private final Label note = Widgets.label("", "plot-note");
  private final FlowPane legend = new FlowPane();
  private List<?> legendKey = List.of();

  PlotView(Look look, PlotChart chart) {
    this.look = look;
    this.chart = chart;
    getStyleClass().add("plot-view");
    legend.getStyleClass().add("plot-legend");
    legend.setMinWidth(0);
    note.setWrapText(true);
    note.setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(title, title.textProperty().isNotEmpty());
    Widgets.showWhile(note, note.textProperty().isNotEmpty());
    Widgets.showWhile(legend, Bindings.isNotEmpty(legend.getChildren()));
    VBox.setVgrow(chart, Priority.ALWAYS);
    getChildren().addAll(title, legend, note, chart);
    setMinSize(0, 0);
  }

  PlotChart chart() {
    return chart;
  }

  void show(Plot plot, boolean titled) {
    title.setText(titled ? plot.title() : "");
    note.setText(plot.note());
    List<Series> entries = plot.legend();
    List<?> key =
        entries.stream()
            .map(one -> List.of(one.name(), one.kind(), one.colour(), one.dash(), look.scale()))
            .toList();
    if (!key.equals(legendKey)) {
      legendKey = key;
      legend.getChildren().setAll(entries.stream().map(this::entry).toList());
    }
    chart.show(plot);
  }

  private Label entry(Series series) {
    Canvas swatch = new Canvas(SWATCH_WIDTH * look.scale(), SWATCH_HEIGHT * look.scale());
    GraphicsContext canvas = swatch.getGraphicsContext2D();
    canvas.scale(look.scale(), look.scale());
    LanePainter.swatch(
        new CanvasSurface(canvas, look.colours(), true),
        series,
        new Box(0, 0, SWATCH_WIDTH, SWATCH_HEIGHT));
    return new Label(series.name(), swatch);
  }
}
