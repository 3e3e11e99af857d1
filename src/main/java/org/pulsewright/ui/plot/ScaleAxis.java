package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.css.TextStyle;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.pulsewright.figures.Axis;
import org.pulsewright.figures.Scale;

/**
 * A chartfx axis from 0 to 1 that is shared out among scales, the first at the top. The scales
 * choose the ticks, so that the window shows the same numbers as an exported figure.
 */
class ScaleAxis extends DefaultNumericAxis {
  private static final double LANE_GAP = 5;
  private static final double X_TICK_EMS = 5.5;
  private static final double Y_TICK_EMS = 2.4;

  /** A lane of fewer font sizes than this has no room for numbers. */
  private static final double LEAST_EMS_FOR_TICKS = 2.6;

  private static final int LONGEST_LABEL = 18;

  private final Map<Double, String> labels = new HashMap<>();
  private final List<Double> minorTicks = new ArrayList<>();
  private List<Scale> scales = List.of();
  private String sharedName = "";

  ScaleAxis(Side side) {
    super("", 0, 1, 1);
    setSide(side);
    setUnit(null);
    setAutoRanging(false);
    getUserRange().set(0, 1);
  }

  void show(List<Scale> shown) {
    if (!shown.equals(scales)) {
      scales = shown;
      setName(commonLabel());
      invalidateTickLabels.run();
      invalidateAxisRange.run();
      invalidateLayout.run();
    }
  }

  /** What the lanes have in common, which names the axis where their own names do not fit. */
  void setSharedName(String name) {
    sharedName = name;
  }

  /** Where a lane begins, from 0 at the bottom or left to 1. */
  double from(int lane) {
    return 1 - (lane + 1) * pitch() + gap();
  }

  double to(int lane) {
    return 1 - lane * pitch();
  }

  /** Whether every lane is tall enough for its own name on the axis. */
  boolean namesFit() {
    double room = getLength() * pitch();
    Font font = getAxisLabel().getFont();
    return scales.stream().allMatch(s -> CanvasSurface.width(s.axis().label(), font) < room - 6);
  }

  @Override
  public String getTickMarkLabel(double position) {
    String label = labels.getOrDefault(position, "");
    return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label;
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList positions) {
    labels.clear();
    minorTicks.clear();
    double ems = getLength() * pitch() / getTickLabelFont().getSize();
    if (!(ems >= LEAST_EMS_FOR_TICKS)) {
      return;
    }
    int wanted = (int) Math.max(2, ems / (getSide().isHorizontal() ? X_TICK_EMS : Y_TICK_EMS));
    for (int lane = scales.size() - 1; lane >= 0; lane--) {
      Scale scale = scales.get(lane);
      for (Scale.Tick tick : scale.ticks(wanted)) {
        double fraction = Math.max(0, Math.min(1, scale.fraction(tick.value())));
        double position = from(lane) + fraction * (to(lane) - from(lane));
        if (tick.label().isEmpty()) {
          minorTicks.add(position);
        } else {
          labels.put(position, tick.label());
          positions.add(position);
        }
      }
    }
  }

  @Override
  protected void calculateMinorTickValues(DoubleArrayList positions) {
    minorTicks.forEach(positions::add);
  }

  @Override
  protected void drawAxisLabel(
      GraphicsContext canvas, double width, double height, TextStyle style, double tickLength) {
    if (scales.size() < 2 || !namesFit()) {
      super.drawAxisLabel(canvas, width, height, style, tickLength);
      return;
    }
    for (int lane = 0; lane < scales.size(); lane++) {
      canvas.save();
      canvas.translate(getAxisLabelGap(), (1 - (from(lane) + to(lane)) / 2) * height);
      canvas.rotate(-90);
      canvas.setFont(style.getFont());
      canvas.setFill(style.getFill());
      canvas.setTextAlign(TextAlignment.CENTER);
      canvas.setTextBaseline(VPos.TOP);
      canvas.fillText(scales.get(lane).axis().label(), 0, 0);
      canvas.restore();
    }
  }

  private String commonLabel() {
    if (scales.size() < 2) {
      return scales.isEmpty() ? "" : scales.get(0).axis().label();
    }
    List<String> units = scales.stream().map(scale -> scale.axis().unit()).distinct().toList();
    String label = Axis.linear(sharedName, units.size() == 1 ? units.get(0) : "").label();
    return label.isEmpty() ? " " : label;
  }

  private double gap() {
    return scales.size() < 2
        ? 0
        : Math.min(LANE_GAP / Math.max(1, getLength()), 0.2 / scales.size());
  }

  private double pitch() {
    return (1 + gap()) / Math.max(1, scales.size());
  }
}
