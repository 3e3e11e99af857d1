package org.pulsewright.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.ui.shell.Appearance;

/**
 * Lays out a figure's charts under their captions. Maps in a row share the vertical axis at its
 * start and the colour bar at its end, and all get the same room, so that areas compare by eye.
 */
final class FigureView extends Region {
  /** Maps side by side are at most this many times as high as wide. */
  private static final double TALLEST_MAP = 1.15;

  /** Captions take at most this share of a row, however long they are. */
  private static final double CAPTION_SHARE = 0.4;

  /** About what the horizontal axis needs under a map. */
  private static final double AXIS_HEIGHT = 44;

  private final Appearance look;
  private final IntFunction<PlotChart> chartMaker;
  private final List<PlotChart> charts = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private int count;
  private int columns = 1;
  private boolean sharing;

  /** {@code chartMaker} gives the chart for the plot of an index, the first time it is needed. */
  FigureView(Appearance look, IntFunction<PlotChart> chartMaker) {
    this.look = look;
    this.chartMaker = chartMaker;
    getStyleClass().add("plot-view");
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  List<PlotChart> charts() {
    return charts;
  }

  void show(List<Plot> plots, int wantedColumns) {
    boolean shares =
        plots.size() > 1 && plots.stream().allMatch(plot -> sameFrame(plot, plots.get(0)));
    if (plots.size() != count
        || Math.min(wantedColumns, plots.size()) != columns
        || shares != sharing) {
      columns = wantedColumns;
      sharing = shares;
      resizeTo(plots.size());
    }
    for (int i = 0; i < count; i++) {
      boolean first = i % columns == 0;
      boolean last = i % columns == columns - 1 || i == count - 1;
      captions.get(i).show(plots.get(i), count > 1);
      charts.get(i).show(plots.get(i), first || !sharing, last || !sharing);
    }
  }

  @Override
  protected void layoutChildren() {
    int rows = (count + columns - 1) / columns;
    for (int row = 0; row < rows; row++) {
      int end = Math.min(count, (row + 1) * columns);
      layoutRow(row * columns, end, row * getHeight() / rows, getHeight() / rows);
    }
  }

  private void layoutRow(int from, int to, double top, double height) {
    double margins =
        sharing
            ? charts.subList(0, columns).stream().mapToDouble(FigureView::sideMargins).sum()
            : 0;
    double room = Math.max(0, getWidth() - margins) / columns;

    double wanted =
        captions.subList(from, to).stream()
            .mapToDouble(one -> one.prefHeight(room))
            .max()
            .orElse(0);
    double captionHeight = Math.min(wanted, CAPTION_SHARE * height);
    double chartHeight = height - captionHeight;
    if (sharing) {
      chartHeight = Math.min(chartHeight, TALLEST_MAP * room + AXIS_HEIGHT * look.scale());
    }
    double y = top + (height - captionHeight - chartHeight) / 2;
    double x = 0;
    for (int i = from; i < to; i++) {
      PlotChart chart = charts.get(i);
      double width = room + (sharing ? sideMargins(chart) : 0);
      captions.get(i).pseudoClassStateChanged(PlotChart.SHARING, sharing);
      place(captions.get(i), x + (sharing ? chart.margins().getLeft() : 0), y, room, captionHeight);
      double side = Math.min(width - sideMargins(chart), chartHeight - endMargins(chart));
      if (chart.isSquare() && side > 0) {
        double needed = side + sideMargins(chart);
        place(chart, x + (width - needed) / 2, y + captionHeight, needed, side + endMargins(chart));
      } else {
        place(chart, x, y + captionHeight, width, chartHeight);
      }
      x += width;
    }
  }

  private static double sideMargins(PlotChart chart) {
    return chart.margins().getLeft() + chart.margins().getRight();
  }

  private static double endMargins(PlotChart chart) {
    return chart.margins().getTop() + chart.margins().getBottom();
  }

  private void place(Region child, double x, double y, double width, double height) {
    child.resizeRelocate(Math.floor(x), Math.floor(y), Math.floor(width), Math.floor(height));
  }

  private void resizeTo(int plots) {
    count = plots;
    columns = Math.max(1, Math.min(columns, plots));
    while (charts.size() < plots) {
      PlotChart chart = chartMaker.apply(charts.size());
      chart.setOnMarginsChanged(() -> Platform.runLater(this::requestLayout));
      charts.add(chart);
      captions.add(new Caption(look));
    }
    List<Node> wanted = new ArrayList<>();
    for (int i = 0; i < plots; i++) {
      charts.get(i).pseudoClassStateChanged(PlotChart.SHARING, sharing);
      wanted.addAll(List.of(captions.get(i), charts.get(i)));
    }
    getChildren().retainAll(wanted);
    getChildren().addAll(wanted.subList(getChildren().size(), wanted.size()));
    requestLayout();
  }

  private static boolean sameFrame(Plot one, Plot other) {
    List<Mark.HeatMap> maps = one.marks(Mark.HeatMap.class);
    List<Mark.HeatMap> others = other.marks(Mark.HeatMap.class);
    return !maps.isEmpty()
        && !others.isEmpty()
        && maps.get(0).scale().equals(others.get(0).scale())
        && one.subplots().get(0).y().equals(other.subplots().get(0).y());
  }
}
