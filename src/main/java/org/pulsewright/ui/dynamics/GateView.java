package org.pulsewright.ui.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.pulsewright.analysis.trajectory.GateComparison;
import org.pulsewright.analysis.trajectory.KetNames;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Appearance;

/**
 * The achieved gate beside the target. A disc's radius is an entry's magnitude, its hand the phase.
 */
final class GateView extends CanvasPane {
  private static final double LEAST_CELL_FOR_HANDS = 10;
  private static final double HUE_OF_POSITIVE = 210;
  private static final double INVISIBLE = 0.004;
  private static final double SHOWN_ERROR_FLOOR = 1e-12;

  private final DynamicsModel model;
  private final List<Placed> placed = new ArrayList<>();
  private String readOut = "";

  /** A matrix in its square on the canvas. */
  private record Placed(
      String title, Matrix matrix, List<String> rows, double left, double top, double side) {
    double cell() {
      return side / matrix.rows();
    }
  }

  GateView(Appearance look, DynamicsModel model) {
    super(look);
    this.model = model;
    setId("gate-view");
    model.gateProperty().subscribe((before, now) -> repaint());
    setOnMouseMoved(mouse -> read(mouse.getX(), mouse.getY()));
    setOnMouseExited(mouse -> read(-1, -1));
  }

  @Override
  protected void paint(GraphicsContext graphics) {
    placed.clear();
    model.gateProperty().get().ifPresent(gate -> paint(graphics, gate));
  }

  private void paint(GraphicsContext graphics, GateComparison gate) {
    double line = look.font(1).getSize();
    double gutter = 3.6 * line;
    double side = Math.max(0, Math.min(getWidth() / 2 - gutter - line, getHeight() - 3.8 * line));
    double top = (getHeight() - side) / 2;
    double middle = getWidth() / 2 + gutter / 2 - line;
    placed.add(
        new Placed("Target", gate.target(), gate.rows(), middle - gutter / 2 - side, top, side));
    placed.add(
        new Placed("Achieved", gate.achieved(), gate.rows(), middle + gutter / 2, top, side));
    graphics.setTextBaseline(VPos.CENTER);
    placed.forEach(matrix -> paint(graphics, matrix));
    String error =
        gate.processError() < SHOWN_ERROR_FLOOR
            ? "below 1e-12"
            : Numbers.rounded(gate.processError(), 3);
    graphics.setFill(look.colours().muted());
    graphics.setFont(look.font(0.95));
    graphics.setTextAlign(TextAlignment.CENTER);
    String summary =
        readOut.isEmpty() ? "Process error " + error + ", without decoherence" : readOut;
    graphics.fillText(summary, getWidth() / 2, top + side + line, getWidth() - line);
  }

  private void paint(GraphicsContext graphics, Placed at) {
    Appearance.Colours colours = look.colours();
    double line = look.font(1).getSize();
    double cell = at.cell();
    int size = at.matrix().rows();
    graphics.setFont(look.font(1));
    graphics.setFill(colours.text());
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.fillText(at.title(), at.left() + at.side() / 2, at.top() - 0.9 * line);
    graphics.setStroke(colours.grid());
    graphics.setLineWidth(look.scale());
    for (int i = 0; i <= size; i += cell >= LEAST_CELL_FOR_HANDS ? 1 : size) {
      graphics.strokeLine(
          at.left(), at.top() + i * cell, at.left() + at.side(), at.top() + i * cell);
      graphics.strokeLine(
          at.left() + i * cell, at.top(), at.left() + i * cell, at.top() + at.side());
    }
    graphics.setFont(look.font(0.85));
    graphics.setTextAlign(TextAlignment.RIGHT);
    for (int row = 0; row < size; row++) {
      if (cell >= 0.9 * line) {
        graphics.setFill(colours.muted());
        graphics.fillText(
            KetNames.ket(at.rows().get(row)), at.left() - line / 3, at.top() + (row + 0.5) * cell);
      }
      for (int column = 0; column < size; column++) {
        paintEntry(graphics, at, row, column);
      }
    }
  }

  private void paintEntry(GraphicsContext graphics, Placed at, int row, int column) {
    double re = at.matrix().re(row, column);
    double im = at.matrix().im(row, column);
    if (Math.hypot(re, im) < INVISIBLE) {
      return;
    }
    double reach = 0.46 * at.cell();
    double radius = reach * Math.hypot(re, im);
    double x = at.left() + (column + 0.5) * at.cell();
    double y = at.top() + (row + 0.5) * at.cell();
    graphics.setFill(Color.hsb(HUE_OF_POSITIVE + Math.toDegrees(Math.atan2(im, re)), 0.62, 0.85));
    graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    if (at.cell() >= LEAST_CELL_FOR_HANDS) {
      graphics.setStroke(look.colours().text());
      graphics.setLineWidth(1.3 * look.scale());
      graphics.strokeLine(x, y, x + reach * re, y - reach * im);
    }
  }

  private void read(double x, double y) {
    readOut = "";
    for (Placed at : placed) {
      int row = (int) Math.floor((y - at.top()) / at.cell());
      int column = (int) Math.floor((x - at.left()) / at.cell());
      if (model.gateProperty().get().isPresent()
          && Math.min(row, column) >= 0
          && Math.max(row, column) < at.matrix().rows()) {
        readOut =
            KetNames.ket(model.gateProperty().get().orElseThrow().columns().get(column))
                + " → "
                + KetNames.ket(at.rows().get(row))
                + ": "
                + placed.stream()
                    .map(one -> entry(one, row, column))
                    .collect(Collectors.joining(", "));
      }
    }
    repaint();
  }

  private static String entry(Placed at, int row, int column) {
    double re = at.matrix().re(row, column);
    double im = at.matrix().im(row, column);
    String size = at.title().toLowerCase(Locale.ROOT) + " " + Numbers.fixed(Math.hypot(re, im), 4);
    return Math.hypot(re, im) < INVISIBLE
        ? size
        : size + " at " + Numbers.fixed(Math.toDegrees(Math.atan2(im, re)), 1) + "°";
  }
}
