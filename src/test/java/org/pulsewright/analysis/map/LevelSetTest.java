package org.pulsewright.analysis.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.pulsewright.analysis.SquarePulse;
import org.pulsewright.model.Problem;

class LevelSetTest {
  private static final Problem PROBLEM =
      SquarePulse.problem(SquarePulse.DETUNING + SquarePulse.GAIN);

  private static FidelityMap map(int points, boolean plane, DoubleBinaryOperator fidelity) {
    MapAxis x = new MapAxis(0, -1, 1, points);
    Optional<MapAxis> y = plane ? Optional.of(new MapAxis(1, -2, 2, points)) : Optional.empty();
    double[] ys = y.map(MapAxis::values).orElse(new double[1]);
    double[][] values =
        Arrays.stream(x.values())
            .mapToObj(at -> Arrays.stream(ys).map(up -> fidelity.applyAsDouble(at, up)).toArray())
            .toArray(double[][]::new);
    return new FidelityMap(PROBLEM, new MapRegion(x, y, List.of(0.0, 0.0)), values, false, 0, 0);
  }

  @Test
  void anEllipseHasItsAreaAndOneClosedLine() {
    LevelSet set = map(101, true, (x, y) -> 1 - x * x - y * y / 4).levelSet(0.7);

    assertThat(set.area()).isCloseTo(Math.PI * 2 * 0.3, withinPercentage(0.1));
    assertThat(set.clipped()).isFalse();
    assertThat(set.lines()).hasSize(1);
    Polyline line = set.lines().get(0);
    assertThat(line.x()[line.size() - 1]).isEqualTo(line.x()[0]);
    for (int i = 0; i < line.size(); i++) {
      assertThat(Math.hypot(line.x()[i], line.y()[i] / 2)).isCloseTo(Math.sqrt(0.3), within(2e-4));
    }
  }

  @Test
  void aBandThatRunsOffTheGridSaysSo() {
    LevelSet set = map(101, true, (x, y) -> 1 - Math.abs(x)).levelSet(0.75);

    assertThat(set.clipped()).isTrue();
    assertThat(set.area()).isCloseTo(0.5 * 4, within(1e-12));
    assertThat(set.lines()).extracting(Polyline::size).containsExactly(101, 101);
  }

  @Test
  void aHoleIsLeftOutOfTheArea() {
    LevelSet ring = map(201, true, (x, y) -> 1 - Math.abs(Math.hypot(x, y) - 0.6)).levelSet(0.8);

    assertThat(ring.lines()).hasSize(2);
    assertThat(ring.area()).isCloseTo(Math.PI * (0.64 - 0.16), withinPercentage(0.1));
  }

  @Test
  void aSaddleIsPartedOrJoinedByItsMiddle() {
    FidelityMap saddle = map(2, true, (x, y) -> x * y > 0 ? 1 : 0);
    double twoCorners = 8 * 0.25 * 0.25;

    assertThat(saddle.levelSet(0.75).area()).isCloseTo(twoCorners, within(1e-12));
    assertThat(saddle.levelSet(0.25).area()).isCloseTo(8 - twoCorners, within(1e-12));
  }

  @Test
  void aLevelAboveTheMapIsEmpty() {
    assertThat(map(5, true, (x, y) -> 0.5).levelSet(0.9))
        .isEqualTo(new LevelSet(0.9, List.of(), 0, false));
  }

  @Test
  void aCurveHasAWidth() {
    FidelityMap curve = map(11, false, (x, y) -> 1 - Math.abs(x - 0.2));

    assertThat(curve.levelSet(0.75).area()).isCloseTo(0.5, within(1e-12));
    assertThat(curve.levelSet(0.75).clipped()).isFalse();
    assertThat(curve.levelSet(0.1).clipped()).isTrue();
  }
}
