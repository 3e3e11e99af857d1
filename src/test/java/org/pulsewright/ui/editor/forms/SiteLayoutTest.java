package org.pulsewright.ui.editor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.spec.Specs;

class SiteLayoutTest {
  private static Outline outline(int count, String drift) {
    return new Outline(
        Specs.change(Specs.PAIR, "system.sites=" + count + " & drift.operator=" + drift));
  }

  private static SiteLayout layout(int count, String drift) {
    return SiteLayout.of(count, outline(count, drift).couplings());
  }

  private static double distance(SiteLayout layout, int a, int b) {
    return Math.hypot(
        layout.points().get(a).x() - layout.points().get(b).x(),
        layout.points().get(a).y() - layout.points().get(b).y());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "X1 + X2 + X3;[]",
        "Z1 Z2 + Z2 Z3 + Z1 I3;[[0, 1], [1, 2]]",
        "Z[i] Z[last];[[0, 2], [1, 2]]",
        "Z1 Z2 Z3;[[0, 1, 2]]"
      })
  void eachProductMakesItsOwnCoupling(String drift, String couplings) {
    assertThat(outline(3, drift).couplings()).hasToString(couplings);
  }

  @Test
  void aChainIsARowInItsOwnOrder() {
    assertThat(layout(3, "X1 X3 + X3 X2").points())
        .extracting(SiteLayout.Point::x)
        .containsExactly(-1.0, 1.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "6;X1 X4 + X4 X2 + X2 X6 + X6 X3 + X3 X5 + X5 X1",
        "6;X[i] X3",
        "6;X1 X2 + X2 X3 + X4 X5 + X5 X6 + X1 X4 + X2 X5 + X3 X6",
        "16;X[i] X[i+1] + X1 X[last]"
      })
  void inARingAStarOrAGridCouplingsAreEquallyLongAndNoSitesTouch(int count, String drift) {
    SiteLayout layout = layout(count, drift);

    var lengths =
        outline(count, drift).couplings().stream()
            .mapToDouble(pair -> distance(layout, pair.get(0), pair.get(1)))
            .summaryStatistics();
    assertThat(layout.isRow()).isFalse();
    assertThat(lengths.getMax() / lengths.getMin()).isLessThan(1.15);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(distance(layout, a, b)).isGreaterThan(0.8);
      }
    }
  }
}
