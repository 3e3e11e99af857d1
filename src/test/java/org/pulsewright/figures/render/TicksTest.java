package org.pulsewright.figures.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.figures.spec.Axis;

class TicksTest {
  @ParameterizedTest
  @CsvSource({"0.00105, 0.0049, 6", "2.1, 9.9, 2", "0.0002, 0.09, 2"})
  void aLogScaleHasAtLeastTwoLabels(double min, double max, int wanted) {
    assertThat(new Scale(Axis.log("", ""), min, max).ticks(wanted))
        .filteredOn(tick -> !tick.label().isEmpty())
        .hasSizeGreaterThan(1);
  }

  @Test
  void givenTicksLoseOnlyTheLabelsThatWouldCollide() {
    assertThat(new Scale(Axis.linear("", "").withTicks(30, 31, 60, 120, 240), 15, 150).ticks(6))
        .extracting(Scale.Tick::label)
        .containsExactly("30", "", "60", "120");
  }
}
