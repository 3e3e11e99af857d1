package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.ui.geometry.Side;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.ui.shell.Appearance;

/** The axis of a heat map's values, with their colours between the plot and its ticks. */
final class ColourBar extends ScaleAxis {
  private static final double GAP = 6;
  private static final double WIDTH = 10;
  private static final int SHADES = 32;

  private List<javafx.scene.paint.Stop> shades = List.of();

  ColourBar() {
    super(Side.RIGHT);
    setTickMarkGap(GAP + WIDTH);
    getStyleClass().add("colour-bar");
  }

  void show(Mark.HeatMap map) {
    Scale scale = Scale.fitting(map.scale(), DoubleStream.empty());
    shades =
        IntStream.rangeClosed(0, SHADES)
            .mapToObj(step -> shade(map, scale, (double) step / SHADES))
            .toList();
    show(List.of(scale));
  }

  @Override
  protected void drawAxisPre() {
    GraphicsContext canvas = getGraphicsContext();
    canvas.setFill(new LinearGradient(0, 1, 0, 0, true, CycleMethod.NO_CYCLE, shades));
    canvas.fillRect(GAP, 0, WIDTH, getLength());
  }

  private static javafx.scene.paint.Stop shade(Mark.HeatMap map, Scale scale, double fraction) {
    return new javafx.scene.paint.Stop(
        fraction, Appearance.colour(Palette.heat(map.shade(scale.value(fraction)))));
  }
}
