package org.pulsewright.ui.gallery;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.plots.RunPlots;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * Makes the pictures in assets/gallery: the stored pulse of each example, and its map. The
 * arguments name the examples; with none, all are made.
 */
public final class GalleryPictures {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 240;
  private static final int GAP = 16;
  private static final int LANES_WIDTH = WIDTH - HEIGHT - GAP;
  private static final List<Double> LEVELS = List.of(0.99, 0.95);

  /** Where one fidelity takes longer than this, the map leaves decoherence out. */
  private static final double SLOW_SECONDS = 0.03;

  private GalleryPictures() {}

  public static void main(String[] args) throws IOException {
    ExecutionContext execution = ExecutionContext.onAllCores();
    for (String id : args.length > 0 ? List.of(args) : Examples.ids()) {
      if (!Examples.spec(id).parameters().isEmpty()) {
        continue;
      }
      StoredRun run = ExampleRuns.read(id).orElseThrow();
      Problem problem = run.spec().resolve();
      MapRegion region = MapRegion.standard(problem, HEIGHT).orElseThrow();
      BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      paintLanes(graphics, problem, run.pulse());
      boolean slow = JobSize.of(problem).fidelitySeconds() > SLOW_SECONDS;
      paintMap(
          graphics,
          Mapping.exact(slow ? problem.closed() : problem, run.pulse(), region, execution));
      ImageIO.write(image, "png", Path.of("assets", "gallery", id + ".png").toFile());
    }
  }

  private static void paintLanes(Graphics2D graphics, Problem problem, Pulse pulse) {
    List<List<Integer>> lanes = RunPlots.subplots(problem);
    double height = (double) HEIGHT / lanes.size();
    graphics.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int lane = 0; lane < lanes.size(); lane++) {
      double middle = (lane + 0.5) * height;
      graphics.setColor(new Color(0x50000000 | Palette.colour(Palette.NEUTRAL), true));
      graphics.draw(new Line2D.Double(0, middle, LANES_WIDTH, middle));
      List<Integer> controls = lanes.get(lane);
      double peak =
          controls.stream()
              .flatMapToDouble(c -> DoubleStream.of(pulse.waveform(c)))
              .map(Math::abs)
              .max()
              .orElseThrow();
      for (int control : controls) {
        graphics.setColor(new Color(Palette.colour(controls.indexOf(control))));
        graphics.draw(curve(pulse.waveform(control), middle, 0.45 * height / peak));
      }
    }
  }

  private static Path2D curve(double[] lane, double middle, double scale) {
    Path2D path = new Path2D.Double();
    path.moveTo(0, middle - scale * lane[0]);
    for (int k = 0; k < lane.length; k++) {
      path.lineTo((k + 0.5) * LANES_WIDTH / lane.length, middle - scale * lane[k]);
    }
    return path;
  }

  private static void paintMap(Graphics2D graphics, FidelityMap map) {
    Plot plot = MapPlots.map(map, new MapPlots.Style(true, LEVELS));
    Mark.HeatMap heat = plot.marks(Mark.HeatMap.class).get(0);
    int left = WIDTH - HEIGHT;
    for (int i = 0; i < HEIGHT; i++) {
      for (int j = 0; j < HEIGHT; j++) {
        graphics.setColor(new Color(Palette.heat(heat, i, j)));
        graphics.fillRect(left + i, HEIGHT - 1 - j, 1, 1);
      }
    }
    double halfX = heat.x()[HEIGHT - 1];
    double halfY = heat.y()[HEIGHT - 1];
    graphics.setColor(new Color(0x90000000, true));
    graphics.setStroke(new BasicStroke(1.6f));
    for (Mark.Contour contour : plot.marks(Mark.Contour.class)) {
      for (Polyline line : contour.lines()) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < line.x().length; i++) {
          double x = left + HEIGHT * (1 + line.x()[i] / halfX) / 2;
          double y = HEIGHT * (1 - line.y()[i] / halfY) / 2;
          if (i == 0) {
            path.moveTo(x, y);
          }
          path.lineTo(x, y);
        }
        graphics.draw(path);
      }
    }
  }
}
