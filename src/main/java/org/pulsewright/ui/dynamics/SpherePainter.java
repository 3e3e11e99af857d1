package org.pulsewright.ui.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.RadialGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.pulsewright.analysis.trajectory.BlochVector;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.ui.shell.Appearance;

/** Draws one Bloch sphere with plain strokes and fills, so that it needs no graphics card. */
final class SpherePainter {
  private static final int CIRCLE_POINTS = 72;

  /** What lies on the far side keeps this much of its opacity. */
  private static final double FAR_SIDE = 0.45;

  /** Lines and dots have their usual size on a sphere of this radius. */
  private static final double USUAL_RADIUS = 110;

  private static final double RING = 7.5;
  private static final double LEAST_RADIUS_FOR_AXIS_NAMES = 45;
  private static final BlochVector CENTRE = new BlochVector(0, 0, 0);
  private static final BlochVector X = new BlochVector(1, 0, 0);
  private static final BlochVector Y = new BlochVector(0, 1, 0);
  private static final BlochVector Z = new BlochVector(0, 0, 1);

  private final GraphicsContext canvas;
  private final Appearance look;
  private final Point2D centre;
  private final double radius;
  private final double weight;
  private final BlochVector right;
  private final BlochVector up;
  private final BlochVector towardsEye;

  SpherePainter(
      GraphicsContext canvas, Appearance look, Viewpoint view, Point2D centre, double radius) {
    this.canvas = canvas;
    this.look = look;
    this.centre = centre;
    this.radius = radius;
    this.weight = look.scale() * Math.min(1.4, Math.sqrt(radius / (USUAL_RADIUS * look.scale())));
    this.right = view.right();
    this.up = view.up();
    this.towardsEye = view.towardsEye();
    canvas.setLineJoin(StrokeLineJoin.BEVEL);
    canvas.setTextAlign(TextAlignment.CENTER);
    canvas.setTextBaseline(VPos.CENTER);
  }

  /** The ball with its great circles and axes. */
  void ball() {
    Appearance.Colours colours = look.colours();
    boolean dark = look.darkProperty().get();
    Color lit = colours.background().interpolate(colours.accent(), dark ? 0.17 : 0.01);
    Color shaded = colours.background().interpolate(colours.accent(), dark ? 0.04 : 0.12);
    canvas.setFill(
        new RadialGradient(
            0,
            0,
            0.38,
            0.32,
            0.72,
            true,
            CycleMethod.NO_CYCLE,
            new Stop(0, lit),
            new Stop(1, shaded)));
    canvas.fillOval(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    Color line = colours.muted();
    stroke(circle(right, up), line, 0.55, 1, false);
    stroke(circle(X, Y), line, 0.55, 1, true);
    stroke(circle(X, Z), line, 0.25, 1, true);
    stroke(circle(Y, Z), line, 0.25, 1, true);
    for (BlochVector axis : List.of(X, Y, Z)) {
      stroke(List.of(axis.times(-1), axis), line, 0.3, 1, false);
    }
  }

  /** The names of the poles, and of the axes where there is room. */
  void names() {
    Appearance.Colours colours = look.colours();
    name("|0⟩", Z, colours.text());
    name("|1⟩", Z.times(-1), colours.text());
    if (radius >= LEAST_RADIUS_FOR_AXIS_NAMES * look.scale()) {
      name("x", X, colours.muted());
      name("y", Y, colours.muted());
    }
  }

  /** A site's paths up to a frame, its vector at that frame, and a ring where it should end. */
  void motion(Motion motion, int site, int frame) {
    Color colour = Appearance.series(motion.run().colour());
    Color ink = look.colours().text();
    for (Trajectory sample : motion.fan()) {
      stroke(sample.path(site).subList(0, frame + 1), colour, 0.26, 1, true);
    }
    boolean offNominal = !motion.chosen().equals(motion.nominal());
    List<BlochVector> nominal = motion.nominal().path(site).subList(0, frame + 1);
    List<BlochVector> chosen = motion.chosen().path(site).subList(0, frame + 1);
    if (offNominal) {
      stroke(nominal, colour, 0.9, 1.4, true);
    }
    stroke(chosen, offNominal ? ink : colour, 1, 2.4, true);
    if (!motion.wanted().isEmpty()) {
      ring(motion.wanted().get(site), ink);
    }
    stroke(List.of(CENTRE, chosen.get(frame)), ink, 0.85, 1.6, false);
    for (Trajectory sample : motion.fan()) {
      dot(sample.path(site).get(frame), look.colours().background(), 3.7);
      dot(sample.path(site).get(frame), colour, 3);
    }
    dot(chosen.get(frame), ink, 3.6);
  }

  private void name(String text, BlochVector axis, Color colour) {
    Point2D tip = project(axis);
    Point2D outwards = tip.subtract(centre).normalize();
    Font font = look.font(Math.max(0.85, weight / look.scale()));
    Point2D at = tip.add(outwards.multiply(0.8 * font.getSize() + RING * weight));
    canvas.setFont(font);
    canvas.setFill(colour);
    canvas.fillText(text, at.getX(), at.getY());
  }

  private void dot(BlochVector vector, Color colour, double size) {
    Point2D at = project(vector);
    double r = size * weight;
    canvas.setFill(colour);
    canvas.fillOval(at.getX() - r, at.getY() - r, 2 * r, 2 * r);
  }

  private void ring(BlochVector vector, Color colour) {
    Point2D at = project(vector);
    double r = RING * weight;
    canvas.setStroke(colour);
    canvas.setLineWidth(1.3 * weight);
    canvas.strokeOval(at.getX() - r, at.getY() - r, 2 * r, 2 * r);
  }

  private void stroke(
      List<BlochVector> path, Color colour, double opacity, double width, boolean fadesBehind) {
    canvas.setLineWidth(width * weight);
    for (boolean far : new boolean[] {true, false}) {
      canvas.setStroke(colour.deriveColor(0, 1, 1, far ? FAR_SIDE * opacity : opacity));
      canvas.beginPath();
      boolean penDown = false;
      for (int i = 1; i < path.size(); i++) {
        boolean wanted = far == (fadesBehind && path.get(i).dot(towardsEye) < 0);
        if (wanted && !penDown) {
          Point2D from = project(path.get(i - 1));
          canvas.moveTo(from.getX(), from.getY());
        }
        if (wanted) {
          Point2D to = project(path.get(i));
          canvas.lineTo(to.getX(), to.getY());
        }
        penDown = wanted;
      }
      canvas.stroke();
    }
  }

  private Point2D project(BlochVector vector) {
    return centre.add(radius * vector.dot(right), -radius * vector.dot(up));
  }

  private static List<BlochVector> circle(BlochVector first, BlochVector second) {
    return IntStream.rangeClosed(0, CIRCLE_POINTS)
        .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_POINTS)
        .mapToObj(angle -> first.times(Math.cos(angle)).plus(second.times(Math.sin(angle))))
        .toList();
  }
}
