package org.pulsewright.ui.editor.forms;

import java.util.List;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/**
 * The values that new terms start with. They suit superconducting qubits, and move by the power of
 * ten that suits the problem's first control, as from MHz to the kHz of NMR.
 */
final class StartingValues {
  // In MHz and µs.
  static final double LIMIT = 100;
  static final double COUPLING = 30;
  static final double SHIFT = 5;
  static final double ANHARMONIC_SHIFT = -220;
  static final double SIGMA = 2;
  static final double LIFETIME = 30;
  static final double TRANSMON = 6000;
  private static final double CARRIER = 200;
  private static final double CORRELATION_TIME = 0.01;
  static final double NOISE_SIGMA = 0.5;

  private final double scale;

  StartingValues(ProblemSpec spec) {
    String limit = spec.get(Keys.LIMIT);
    this.scale =
        Lenient.read(() -> Unit.Kind.FREQUENCY.parsePositive(limit))
            .map(value -> Math.log10(Unit.MHZ.fromInternal(value) / LIMIT))
            .map(decades -> Math.pow(10, (int) Math.round(decades)))
            .orElse(1.0);
  }

  String carrier() {
    return frequency(CARRIER);
  }

  Table oneOverF(Table noise) {
    return noise.with(Keys.SPECTRUM, "1/f").with(Keys.BAND, band());
  }

  Table correlated(Table noise) {
    return noise.with(Keys.CORRELATION_TIME, time(CORRELATION_TIME));
  }

  Table measured(Table noise) {
    return noise.with(Keys.FREQUENCIES, band()).with(Keys.DENSITIES, "[10000, 1]");
  }

  /** The σ of an uncertain parameter: about 1 % of it. */
  String spread(Quantity value) {
    if (value.value() != 0) {
      return value
          .withValue(Numbers.parse(Numbers.rounded(Math.abs(value.value()) / 100, 1)))
          .toString();
    }
    return value.isPlain()
        ? "0.001"
        : value.timePower() < 0 ? frequency(NOISE_SIGMA) : time(CORRELATION_TIME / 100);
  }

  private String band() {
    return Lists.join(List.of(frequency(LIMIT / 1e4), frequency(LIMIT)));
  }

  String frequency(double megahertz) {
    return Unit.Kind.FREQUENCY.format(Unit.MHZ.toInternal(megahertz * scale));
  }

  String time(double microseconds) {
    return Unit.Kind.TIME.format(Unit.US.toInternal(microseconds / scale));
  }
}
