package org.pulsewright.figures.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pulsewright.analysis.map.Polyline;

/** Draws with Java2D, at twice the nominal size so that the picture stays sharp in print. */
final class PngSurface implements Picture {
  private static final int MAGNIFICATION = 2;

  private final BufferedImage picture;
  private final Graphics2D graphics;

  PngSurface(int width, int height) {
    picture = blank(width * MAGNIFICATION, height * MAGNIFICATION);
    graphics = picture.createGraphics();
    graphics.setRenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
    graphics.scale(MAGNIFICATION, MAGNIFICATION);
    fill(new Box(0, 0, width, height).outline(), PAPER, 1);
  }

  static BufferedImage blank(int width, int height) {
    // Otherwise Java2D connects to the display that DISPLAY names, and fails if it is gone.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
  }

  static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  @Override
  public void stroke(Polyline line, Pen pen) {
    double[] pattern = pen.dash().pattern();
    float[] dashes = new float[pattern.length];
    for (int i = 0; i < pattern.length; i++) {
      dashes[i] = (float) pattern[i];
    }
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    use(pen.colour(), pen.opacity());
    graphics.draw(path(line));
  }

  @Override
  public void fill(Polyline outline, int colour, double opacity) {
    use(colour, opacity);
    graphics.fill(path(outline));
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    use(colour, 1);
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, double x, double y, Type type, Anchor anchor) {
    double before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE, UPRIGHT -> width(text, type) / 2;
          case END -> width(text, type);
        };
    AffineTransform level = graphics.getTransform();
    graphics.translate(x, y);
    if (anchor == Anchor.UPRIGHT) {
      graphics.rotate(-Math.PI / 2);
    }
    use(type.colour(), 1);
    graphics.setFont(font(type));
    graphics.drawString(text, (float) -before, (float) (BASELINE * type.size()));
    graphics.setTransform(level);
  }

  @Override
  public double width(String text, Type type) {
    try {
      return font(type).getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      throw new IllegalStateException(
          "A PNG needs a font. Install fontconfig and fonts-dejavu-core, or write an SVG.",
          noFonts);
    }
  }

  @Override
  public void image(BufferedImage image, Box box) {
    AffineTransform placing = AffineTransform.getTranslateInstance(box.left(), box.top());
    placing.scale(box.width() / image.getWidth(), box.height() / image.getHeight());
    graphics.drawImage(image, placing, null);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    Shape outer = graphics.getClip();
    graphics.clip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
    drawing.run();
    graphics.setClip(outer);
  }

  byte[] bytes() {
    return encode(picture);
  }

  private void use(int colour, double opacity) {
    graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
  }

  private static Font font(Type type) {
    return new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, 1)
        .deriveFont((float) type.size());
  }

  private static Path2D path(Polyline line) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < line.size(); i++) {
      if (i == 0) {
        path.moveTo(line.x()[i], line.y()[i]);
      } else {
        path.lineTo(line.x()[i], line.y()[i]);
      }
    }
    return path;
  }
}
