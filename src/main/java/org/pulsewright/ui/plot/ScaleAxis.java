package org.pulsewright.ui.plot;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Axis;

/**
 * A chartfx axis with the ticks of an exported figure. With one scale it is in the data's units.
 * chartfx cannot stack axes, so for several subplots it runs from 0 to 1 and is shared out among
 * their scales, the first at the top.
 */
class ScaleAxis extends DefaultNumericAxis {
  /** The gap between subplots is at most this many pixels, and this share of a subplot. */
  private static final double SUBPLOT_GAP = 14;

  private static final double GAP_SHARE = 0.14;
  private static final double X_TICK_EMS = 5.5;
  private static final double Y_TICK_EMS = 2.4;

  /** In subplots of fewer font sizes than this, numbers would run into each other. */
  private static final double EMS_FOR_ALL_NUMBERS = 3.8;

  private static final double EMS_FOR_TWO_NUMBERS = 1.2;

  private static final int CROWDED_TICKS = 4;
  private static final double CROWDED_END = 0.04;
  private static final int LONGEST_LABEL = 22;

  private final Map<Double, String> labels = new HashMap<>();
  private final List<Double> minorTicks = new ArrayList<>();
  private List<Scale> scales = List.of();
  private String sharedName = "";
  private boolean bare;
  private boolean crowded;

  ScaleAxis(Side side) {
    super("", 0, 1, 1);
    setSide(side);
    setUnit(null);
    // A canvas is a texture already.
    getCanvas().setCache(false);
    setAutoRanging(false);
    getUserRange().set(0, 1);
  }

  void show(List<Scale> shown) {
    boolean single = shown.size() == 1;
    setLogAxis(single && shown.get(0).axis().log());
    set(single ? shown.get(0).min() : 0, single ? shown.get(0).max() : 1);
    if (!shown.equals(scales)) {
      scales = shown;
      relabel();
    }
  }

  /** The scale of a subplot, as far as it is in view. */
  Scale scale(int subplot) {
    Scale whole = scales.get(subplot);
    return scales.size() == 1 ? new Scale(whole.axis(), getMin(), getMax()) : whole;
  }

  /** Whether a zoom has moved the ends since {@link #show}. */
  boolean isMoved() {
    return scales.size() == 1 && !scale(0).equals(scales.get(0));
  }

  /** Where a value of a subplot lies in this axis's own coordinate. */
  double position(int subplot, double value) {
    if (scales.size() == 1) {
      return isLogAxis() && value <= 0 ? getMin() : value;
    }
    double fraction = Math.max(0, Math.min(1, scales.get(subplot).fraction(value)));
    return from(subplot) + fraction * (to(subplot) - from(subplot));
  }

  /** A bare axis has neither name nor numbers, which its neighbour shows for it. */
  void setBare(boolean wanted) {
    if (wanted != bare) {
      bare = wanted;
      relabel();
    }
  }

  /** Beside a close neighbour, an axis leaves out the numbers at its ends, which would collide. */
  void setCrowded(boolean wanted) {
    if (wanted != crowded) {
      crowded = wanted;
      relabel();
    }
  }

  private void relabel() {
    setName(bare ? "" : commonLabel());
    invalidateTickLabels.run();
    invalidateAxisRange.run();
    invalidateLayout.run();
  }

  /** What stacked subplots have in common, which names the axis. */
  void setSharedName(String name) {
    sharedName = name;
  }

  /** Where a subplot begins, from 0 at the bottom or left to 1. */
  double from(int subplot) {
    return 1 - (subplot + 1) * pitch() + gap();
  }

  double to(int subplot) {
    return 1 - subplot * pitch();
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
    for (int subplot = scales.size() - 1; subplot >= 0; subplot--) {
      for (Scale.Tick tick : ticks(subplot, scale(subplot))) {
        double position = Math.max(getMin(), Math.min(getMax(), position(subplot, tick.value())));
        if (tick.label().isEmpty()) {
          minorTicks.add(position);
        } else {
          labels.put(position, bare ? "" : tick.label());
          positions.add(position);
        }
      }
    }
  }

  /** The ticks of a subplot. Of low subplots, every other one shows its two outermost numbers. */
  List<Scale.Tick> ticks(int subplot, Scale scale) {
    double ems = getLength() * pitch() / getTickLabelFont().getSize();
    int wanted = (int) Math.max(2, ems / (getSide().isHorizontal() ? X_TICK_EMS : Y_TICK_EMS));
    if (crowded) {
      return scale.ticks(Math.max(CROWDED_TICKS, wanted)).stream()
          .filter(tick -> Math.abs(scale.fraction(tick.value()) - 0.5) < 0.5 - CROWDED_END)
          .toList();
    }
    List<Scale.Tick> ticks = ems >= EMS_FOR_TWO_NUMBERS ? scale.ticks(wanted) : List.of();
    if (ems >= EMS_FOR_ALL_NUMBERS || scales.size() == 1 || ticks.size() < 2) {
      return ticks;
    }
    return subplot % 2 == 0 ? List.of(ticks.get(0), ticks.get(ticks.size() - 1)) : List.of();
  }

  @Override
  protected void calculateMinorTickValues(DoubleArrayList positions) {
    minorTicks.forEach(positions::add);
  }

  String commonLabel() {
    if (scales.size() < 2) {
      return scales.isEmpty() ? "" : scales.get(0).axis().label();
    }
    String unit = hasOneUnit() ? scales.get(0).axis().unit() : "";
    return Axis.linear(sharedName, unit).label().strip();
  }

  boolean hasOneUnit() {
    return scales.stream().map(scale -> scale.axis().unit()).distinct().count() == 1;
  }

  private double gap() {
    return scales.size() < 2
        ? 0
        : Math.min(SUBPLOT_GAP / Math.max(1, getLength()), GAP_SHARE / scales.size());
  }

  private double pitch() {
    return (1 + gap()) / Math.max(1, scales.size());
  }
}
