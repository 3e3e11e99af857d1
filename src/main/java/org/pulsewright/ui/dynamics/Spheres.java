package org.pulsewright.ui.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Appearance;

/** A Bloch sphere for each qubit of each run. They turn together, by the mouse or arrow keys. */
final class Spheres extends CanvasPane {
  private static final double RADIANS_PER_PIXEL = 0.01;
  private static final double PIXELS_PER_KEY = 10;

  /** The room in lines of text that a sphere needs above and below it, for names and caption. */
  private static final double LINES_AROUND = 4.2;

  private static final double LINES_BESIDE = 2.2;

  /** A pane of fewer lines gives all its room to the spheres, and has no text. */
  private static final double LEAST_LINES_FOR_TEXT = 8.5;

  private final DynamicsModel model;
  private final DoubleProperty time;
  private Viewpoint view = Viewpoint.STANDARD;
  private Point2D grabbed = Point2D.ZERO;

  Spheres(Appearance look, DynamicsModel model, DoubleProperty time) {
    super(look);
    this.model = model;
    this.time = time;
    setId("spheres");
    setCursor(Cursor.OPEN_HAND);
    setFocusTraversable(true);
    setAccessibleText("Bloch spheres. The arrow keys turn them.");
    model.motionsProperty().subscribe((before, now) -> repaint());
    time.subscribe((before, now) -> repaint());
    setOnMousePressed(this::grab);
    setOnMouseDragged(this::drag);
    setOnKeyPressed(this::press);
  }

  Viewpoint view() {
    return view;
  }

  @Override
  protected void paint(GraphicsContext graphics) {
    List<Motion> motions = model.motionsProperty().get();
    if (motions.isEmpty()) {
      return;
    }
    int sites = motions.get(0).run().problem().sites().count();
    int count = sites * motions.size();
    int columns = bestColumns(count, motions.size() > 1 ? sites : 1);
    double radius = radius(count, columns);
    double line = look.font(1).getSize();
    double width = getWidth() / columns;
    double height = getHeight() / rows(count, columns);
    for (int i = 0; i < count && radius > 0; i++) {
      int row = i / columns;
      double indent = Math.max(0, (row + 1) * columns - count) / 2.0;
      Point2D centre =
          new Point2D(
              (indent + i % columns + 0.5) * width,
              (row + 0.5) * height - (hasText() ? 0.6 * line : 0));
      Motion motion = motions.get(i / sites);
      SpherePainter painter = new SpherePainter(graphics, look, view, centre, radius);
      painter.ball();
      if (hasText()) {
        painter.names();
      }
      painter.motion(motion, i % sites, motion.frameAt(time.get()));
      graphics.setFont(look.font(radius > 9 * line ? 1.15 : 0.95));
      graphics.setFill(look.colours().text());
      String caption =
          hasText() ? caption(motion, i % sites, motions.size() > 1, width / line) : "";
      graphics.fillText(
          caption, centre.getX(), centre.getY() + radius + 2.1 * line + radius / 20, width - line);
    }
  }

  private String caption(Motion motion, int site, boolean comparing, double roomInLines) {
    List<String> parts = new ArrayList<>();
    if (comparing) {
      parts.add(motion.run().name());
    }
    if (motion.run().problem().sites().count() > 1) {
      parts.add((comparing ? "site " : "Site ") + (site + 1));
    }
    String name = String.join(", ", parts);
    String spread = "spread " + Numbers.fixed(motion.spread(site, time.get()), 3);
    String both = name.isEmpty() ? spread : name + " · " + spread;
    return motion.fan().isEmpty() || both.length() > 1.9 * roomInLines ? name : both;
  }

  /** The number of columns that gives the largest spheres and keeps a run's in one row. */
  private int bestColumns(int count, int together) {
    return IntStream.rangeClosed(1, count)
        .filter(columns -> columns % together == 0)
        .boxed()
        .max(Comparator.comparingDouble(columns -> radius(count, columns)))
        .orElse(1);
  }

  private double radius(int count, int columns) {
    double line = look.font(1).getSize();
    double across = getWidth() / columns - LINES_BESIDE * line;
    double down = getHeight() / rows(count, columns) - (hasText() ? LINES_AROUND * line : line / 2);
    return 0.475 * Math.min(across, down);
  }

  private boolean hasText() {
    return getHeight() >= LEAST_LINES_FOR_TEXT * look.font(1).getSize();
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }

  private void grab(MouseEvent mouse) {
    requestFocus();
    grabbed = new Point2D(mouse.getX(), mouse.getY());
    if (mouse.getClickCount() == 2) {
      view = Viewpoint.STANDARD;
      repaint();
    }
  }

  private void drag(MouseEvent mouse) {
    turn(mouse.getX() - grabbed.getX(), mouse.getY() - grabbed.getY());
    grabbed = new Point2D(mouse.getX(), mouse.getY());
  }

  private void press(KeyEvent key) {
    switch (key.getCode()) {
      case LEFT -> turn(-PIXELS_PER_KEY, 0);
      case RIGHT -> turn(PIXELS_PER_KEY, 0);
      case UP -> turn(0, -PIXELS_PER_KEY);
      case DOWN -> turn(0, PIXELS_PER_KEY);
      default -> {
        return;
      }
    }
    key.consume();
  }

  private void turn(double right, double down) {
    view = view.turned(-right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL);
    repaint();
  }
}
