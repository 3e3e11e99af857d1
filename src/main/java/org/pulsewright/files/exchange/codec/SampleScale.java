package org.pulsewright.files.exchange.codec;

import java.util.OptionalDouble;
import org.pulsewright.text.Keywords;

/**
 * How a complex sample s stands for Rabi frequencies: Ω_x ± iΩ_y = s · full scale.
 *
 * @param fullScale in rad/ns; the pulse's peak if absent
 */
public record SampleScale(OptionalDouble fullScale, Imaginary imaginary) {
  public static final SampleScale DEFAULT =
      new SampleScale(OptionalDouble.empty(), Imaginary.PLUS_Y);

  /** What the imaginary part of a sample drives. */
  public enum Imaginary {
    PLUS_Y,
    /** What Re[s exp(iωt)] X drives in the rotating frame, where level 1 lies ω above level 0. */
    MINUS_Y;

    public static Imaginary parse(String text) {
      return Keywords.parse(text, values());
    }

    public int sign() {
      return this == PLUS_Y ? 1 : -1;
    }
  }
}
