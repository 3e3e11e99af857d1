package org.pulsewright.ui.plot;

import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.render.Box;
import org.pulsewright.figures.render.Surface;
import org.pulsewright.ui.shell.Appearance;

/**
 * Lets the painter of exported figures draw, on a chart's canvas and in the theme's colours, what
 * chartfx lacks: contours at chosen levels, labelled rules and horizontal bars.
 */
final class CanvasSurface implements Surface {
  private static final Text RULER = new Text();

  private final GraphicsContext canvas;
  private final Appearance.Colours colours;
  private final boolean themed;

  /** Lines over a heat map are not themed, since the map is the same in both themes. */
  CanvasSurface(GraphicsContext canvas, Appearance.Colours colours, boolean themed) {
    this.canvas = canvas;
    this.colours = colours;
    this.themed = themed;
  }

  /** The width of a text in a font. */
  static double width(String text, Font font) {
    RULER.setFont(font);
    RULER.setText(text);
    return RULER.getLayoutBounds().getWidth();
  }

  @Override
  public void stroke(Polyline line, Pen pen) {

    canvas.setStroke(colour(pen.colour(), pen.opacity()));
    canvas.setLineWidth(pen.width());
    canvas.setLineDashes(pen.dash().pattern());
    canvas.setLineJoin(StrokeLineJoin.BEVEL);
    canvas.setLineCap(StrokeLineCap.BUTT);
    canvas.strokePolyline(line.x(), line.y(), line.size());
  }

  @Override
  public void fill(Polyline outline, int colour, double opacity) {
    canvas.setFill(colour(colour, opacity));
    canvas.fillPolygon(outline.x(), outline.y(), outline.size());
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    canvas.setFill(colour(colour, 1));
    canvas.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public void text(String text, double x, double y, Type type, Anchor anchor) {
    canvas.save();
    canvas.translate(x, y);
    if (anchor == Anchor.UPRIGHT) {
      canvas.rotate(-90);
    }
    canvas.setFont(font(type));
    canvas.setFill(colour(type.colour(), 1));
    canvas.setTextBaseline(VPos.BASELINE);
    canvas.setTextAlign(
        switch (anchor) {
          case START -> TextAlignment.LEFT;
          case END -> TextAlignment.RIGHT;
          case MIDDLE, UPRIGHT -> TextAlignment.CENTER;
        });
    canvas.fillText(text, 0, BASELINE * type.size());
    canvas.restore();
  }

  @Override
  public double width(String text, Type type) {
    return width(text, font(type));
  }

  /** A canvas clips cheaply only to a rectangle of whole pixels. */
  @Override
  public void clipped(Box box, Runnable drawing) {
    double scale = canvas.getTransform().getMxx();
    double left = Math.floor(box.left() * scale) / scale;
    double top = Math.floor(box.top() * scale) / scale;
    double right = Math.ceil(box.right() * scale) / scale;
    double bottom = Math.ceil(box.bottom() * scale) / scale;
    canvas.save();
    canvas.beginPath();
    canvas.rect(left, top, right - left, bottom - top);
    canvas.clip();
    drawing.run();
    canvas.restore();
  }

  private static Font font(Type type) {
    return Font.font(null, type.bold() ? FontWeight.BOLD : FontWeight.NORMAL, type.size());
  }

  private Color colour(int rgb, double opacity) {
    Color plain = themed ? inTheme(rgb) : Appearance.colour(rgb);
    return opacity == 1 ? plain : plain.deriveColor(0, 1, 1, opacity);
  }

  private Color inTheme(int rgb) {
    return switch (rgb) {
      case INK -> colours.text();
      case FAINT_INK -> colours.muted();
      case PAPER -> colours.background();
      default -> Appearance.colour(rgb);
    };
  }
}
