package org.pulsewright.dynamics.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.optim.FiniteDifferences;

/** The contract of every terminal cost, on final states that no dynamics made. */
class TerminalCostTest {
  @ParameterizedTest
  @MethodSource("org.pulsewright.dynamics.Models#names")
  void theCotangentMatchesFiniteDifferences(String name) {
    Problem problem = Models.named(name);
    for (StateSpace space : StateSpace.values()) {
      for (RobustnessModel robustness :
          List.of(Models.expansion(problem), RobustnessModel.Samples.nominal(problem))) {
        TerminalCost cost = TerminalCost.of(problem, space, robustness);
        int blocks = Blocks.of(problem, robustness, 1).count();
        int length = cost.initial(0).length * (space == StateSpace.KETS ? cost.states() : 1);
        double[] states =
            new SplittableRandom(2).doubles((long) blocks * length, -0.3, 0.3).toArray();
        FiniteDifferences.assertGradient(
            (point, gradient) -> {
              double[][] last = new double[blocks][];
              Arrays.setAll(
                  last, block -> Arrays.copyOfRange(point, block * length, (block + 1) * length));
              double[][] cotangent = new double[blocks][length];
              double value = cost.evaluate(0, last, cotangent);
              Arrays.setAll(gradient, i -> cotangent[i / length][i % length]);
              return value;
            },
            states,
            1e-7);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "levels", "chain", "encode"})
  void theWantedKetsHaveTheFidelityOne(String name) {
    Problem problem = Models.named(name);
    double[] wanted =
        ((Target.Isometry) problem.target()).outputs(problem.sites()).times(0.6, 0.8).toColumns();
    TerminalCost cost =
        TerminalCost.of(problem, StateSpace.KETS, RobustnessModel.Samples.nominal(problem));
    assertThat(cost.evaluate(0, new double[][] {wanted}, null)).isCloseTo(1, within(1e-13));
  }
}
