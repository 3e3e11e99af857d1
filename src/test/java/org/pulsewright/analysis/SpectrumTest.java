package org.pulsewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

class SpectrumTest {
  private static final double DURATION = 50;

  private static PulseSpectrum square(int slices) {
    double[] lane = new double[slices];
    Arrays.fill(lane, 0.3);
    return PulseSpectrum.of(new Pulse(new TimeGrid(DURATION, slices), lane), 0);
  }

  /** The main lobe of sinc² holds (2/π)·Si(2π) of the energy, and 99 % takes 10.286 lobes. */
  @Test
  void aFinelySlicedSquarePulseHasTheSpectrumOfASinc() {
    PulseSpectrum spectrum = square(4000);
    double lobe = 2 * Math.PI / DURATION;
    assertThat(spectrum.shareBelow(lobe)).isCloseTo(2 / Math.PI * 1.4181515761326284, within(1e-6));
    assertThat(spectrum.occupiedBandwidth() / lobe).isCloseTo(10.286, within(1e-3));
    double angle = spectrum.frequencies()[37] * DURATION / 2;
    assertThat(spectrum.density()[37])
        .isCloseTo(DURATION / Math.PI * Math.pow(Math.sin(angle) / angle, 2), within(1e-5));
  }

  @Test
  void aSingleSliceIsSpreadEvenlyUpToTheNyquistFrequency() {
    double nyquist = Math.PI / DURATION;
    assertThat(square(1).shareBelow(nyquist / 4)).isCloseTo(0.25, within(1e-12));
    assertThat(square(1).shareBelow(2 * nyquist)).isEqualTo(1);
  }

  @Test
  void aControlThatIsOffOccupiesNoBand() {
    PulseSpectrum spectrum =
        PulseSpectrum.of(new Pulse(new TimeGrid(DURATION, 4), new double[4]), 0);
    assertThat(spectrum.shareBelow(0.1)).isEqualTo(1);
    assertThat(spectrum.occupiedBandwidth()).isZero();
    assertThat(spectrum.density()).containsOnly(0);
  }
}
