package org.pulsewright.ui.editor;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.pulsewright.ui.editor.forms.TargetPreview;
import org.pulsewright.ui.shell.Appearance;

/** A gate's matrix: colour gives each entry's phase, and its strength the entry's size. */
final class GateGrid extends Region {
  private static final double LARGEST_CELL = 52;
  private static final double LARGEST_SIDE = 208;
  private static final int MOST_LABELLED_ROWS = 16;
  private static final double FONT_EM = 0.85;

  /** A generous guess at a character's width, as a fraction of the font's size. */
  private static final double CHARACTER_WIDTH = 0.66;

  /** The hue of a positive number. A negative one is opposite, in orange. */
  private static final double POSITIVE_HUE = 210;

  private final Appearance look;
  private final Canvas canvas = new Canvas();
  private final StringProperty readOut = new SimpleStringProperty("");
  private Optional<TargetPreview.Gate> shown = Optional.empty();

  GateGrid(Appearance look) {
    this.look = look;
    setId("gate-grid");
    getChildren().add(canvas);
    setPrefWidth(0);
    setMinHeight(USE_PREF_SIZE);
    managedProperty().bind(visibleProperty());
    look.onChange(this::requestLayout);
    setOnMouseMoved(mouse -> shown.ifPresent(gate -> point(gate, mouse)));
    setOnMouseExited(mouse -> readOut.set(""));
  }

  void show(Optional<TargetPreview.Gate> gate) {
    shown = gate;
    setVisible(gate.isPresent());
    requestLayout();
  }

  /** The entry under the pointer, or empty. */
  StringProperty readOutProperty() {
    return readOut;
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefHeight(double width) {
    return shown.map(gate -> cell(gate, width) * gate.basis().size()).orElse(0.0);
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
    shown.ifPresent(this::paint);
  }

  private double textWidth(String text) {
    return text.length() * CHARACTER_WIDTH * look.font(FONT_EM).getSize();
  }

  private double margin(TargetPreview.Gate gate) {
    return gate.basis().size() > MOST_LABELLED_ROWS
        ? 0
        : gate.basis().stream().mapToDouble(label -> textWidth(label + "  ")).max().orElse(0);
  }

  private double cell(TargetPreview.Gate gate, double width) {
    double side = Math.min(LARGEST_SIDE * look.scale(), width - margin(gate));
    return Math.max(
        1, Math.floor(Math.min(LARGEST_CELL * look.scale(), side / gate.basis().size())));
  }

  private double left(TargetPreview.Gate gate) {
    return Math.floor(
        (getWidth() + margin(gate) - cell(gate, getWidth()) * gate.basis().size()) / 2);
  }

  private void paint(TargetPreview.Gate gate) {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    int rows = gate.basis().size();
    double cell = cell(gate, getWidth());
    double left = left(gate);
    double gap = rows > MOST_LABELLED_ROWS ? 0 : 1;
    double largest = 0;
    for (int at = 0; at < rows * rows; at++) {
      largest = Math.max(largest, gate.matrix().abs(at / rows, at % rows));
    }
    pen.setFont(look.font(FONT_EM));
    pen.setTextBaseline(VPos.CENTER);
    pen.setTextAlign(TextAlignment.CENTER);
    for (int row = 0; row < rows; row++) {
      double middle = (row + 0.5) * cell;
      if (margin(gate) > 0) {
        pen.setFill(look.colours().muted());
        pen.fillText(gate.basis().get(row), left - margin(gate) / 2, middle);
      }
      for (int column = 0; column < rows; column++) {
        double strength = gate.matrix().abs(row, column) / largest;
        double phase = Math.atan2(gate.matrix().im(row, column), gate.matrix().re(row, column));
        Color full = Color.hsb(POSITIVE_HUE + Math.toDegrees(phase), 0.75, 0.72);
        pen.setFill(look.colours().grid().interpolate(full, strength));
        pen.fillRect(left + column * cell, row * cell, cell - gap, cell - gap);
        // A complex entry takes two lines.
        String number =
            gap > 0 ? gate.entry(row, column).replaceFirst("(?<=\\d)(?=[+−])", "\n") : "0";
        if (!number.equals("0") && number.lines().allMatch(line -> textWidth(line) < cell)) {
          pen.setFill(strength > 0.5 ? Color.WHITE : look.colours().text());
          pen.fillText(number, left + (column + 0.5) * cell, middle);
        }
      }
    }
  }

  private void point(TargetPreview.Gate gate, MouseEvent mouse) {
    double cell = cell(gate, getWidth());
    int row = (int) Math.floor(mouse.getY() / cell);
    int column = (int) Math.floor((mouse.getX() - left(gate)) / cell);
    boolean inside = Math.min(row, column) >= 0 && Math.max(row, column) < gate.basis().size();
    readOut.set(inside ? gate.readOut(row, column) : "");
  }
}
