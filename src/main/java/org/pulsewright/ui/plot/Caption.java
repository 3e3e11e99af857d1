package org.pulsewright.ui.plot;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pulsewright.figures.render.Box;
import org.pulsewright.figures.render.SubplotPainter;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;

/** What stands above a chart: the plot's title where a figure has several, its legend and note. */
final class Caption extends VBox {
  private static final double SWATCH_WIDTH = 18;
  private static final double SWATCH_HEIGHT = 9;

  /** Narrower than this, a note is cut to its first clause; the tooltip has all of it. */
  private static final double NARROW = 260;

  private final Appearance look;
  private final Label title = Widgets.label("", "plot-title");
  private final Label note = Widgets.label("", "plot-note");
  private final Tooltip wholeNote = Widgets.tooltip("");
  private final FlowPane legend = new FlowPane();
  private List<?> legendKey = List.of();

  Caption(Appearance look) {
    this.look = look;
    getStyleClass().add("plot-caption");
    legend.getStyleClass().add("plot-legend");
    legend.setMinWidth(0);
    legend.setPrefWrapLength(0);
    note.setWrapText(true);
    note.setAlignment(Pos.TOP_LEFT);
    note.setTooltip(wholeNote);
    Widgets.showWhile(title, title.textProperty().isNotEmpty());
    Widgets.showWhile(note, note.textProperty().isNotEmpty());
    Widgets.showWhile(legend, Bindings.isNotEmpty(legend.getChildren()));
    getChildren().addAll(title, legend, note);
    widthProperty().subscribe((before, now) -> fitNote());
  }

  void show(Plot plot, boolean titled) {
    title.setText(titled ? plot.title() : "");
    wholeNote.setText(plot.note());
    fitNote();
    List<Series> entries = plot.legend();
    List<?> key =
        entries.stream()
            .map(one -> List.of(one.name(), one.kind(), one.colour(), one.dash(), look.scale()))
            .toList();
    if (!key.equals(legendKey)) {
      legendKey = key;
      legend.getChildren().setAll(entries.stream().map(this::entry).toList());
    }
  }

  private void fitNote() {
    String whole = wholeNote.getText();
    int comma = whole.indexOf(", ");
    boolean narrow = getWidth() < NARROW * look.scale();
    String kept = narrow && comma > 0 ? whole.substring(0, comma) : whole;
    note.setText(narrow ? kept.replace('\u00a0', ' ') : kept);
  }

  private Label entry(Series series) {
    Canvas swatch = new Canvas(SWATCH_WIDTH * look.scale(), SWATCH_HEIGHT * look.scale());
    GraphicsContext canvas = swatch.getGraphicsContext2D();
    canvas.scale(look.scale(), look.scale());
    SubplotPainter.swatch(
        new CanvasSurface(canvas, look.colours(), true),
        series,
        new Box(0, 0, SWATCH_WIDTH, SWATCH_HEIGHT));
    return new Label(series.name(), swatch);
  }
}
