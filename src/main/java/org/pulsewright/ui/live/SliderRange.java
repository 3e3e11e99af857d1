package org.pulsewright.ui.live;

import org.pulsewright.text.Numbers;

/**
 * The values at a slider's ends. Those of a logarithmic slider have the same sign.
 *
 * @param step between the values of a linear slider; 0 for a logarithmic one
 * @param round whether a logarithmic slider gives two or three significant digits
 */
record SliderRange(double left, double right, double step, boolean round) {
  /** An arrow key moves by this share of the slider, or else by one step. */
  private static final double KEY_SHARE = 0.025;

  static SliderRange linear(double left, double right, double step) {
    return new SliderRange(left, right, step, false);
  }

  /** The value at a position from 0 to 1. */
  double at(double position) {
    if (step > 0) {
      return Math.rint((left + position * (right - left)) / step) * step;
    }
    double value = left * Math.pow(right / left, position);
    return round ? rounded(value) : value;
  }

  /** NaN for a value that a logarithmic slider cannot reach. */
  double position(double value) {
    return step > 0
        ? (value - left) / (right - left)
        : Math.log(value / left) / Math.log(right / left);
  }

  double keyStep() {
    return Math.max(KEY_SHARE, step / (right - left));
  }

  /** To two significant digits, or three where the first is a 1. */
  static double rounded(double value) {
    double size = Math.abs(value);
    double leading = size / Math.pow(10, Math.floor(Math.log10(size)));
    return Numbers.parse(Numbers.rounded(value, leading < 2 ? 3 : 2));
  }
}
