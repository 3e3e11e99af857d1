package org.pulsewright.dynamics.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pulsewright.RandomProblems;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.paper.PaperCost;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;

/** What must hold for the exact dynamics of any problem and pulse. */
class PhysicsPropertiesTest {
  private static final ExecutionContext WORK = ExecutionContext.on(1);

  private static Matrix randomState(int size, long seed) {
    double[] entries = new SplittableRandom(seed).doubles(2L * size, -1, 1).toArray();
    Matrix ket = Matrix.of(size, 1, entries);
    return ket.times(ket.dagger()).times(1 / (ket.norm() * ket.norm()));
  }

  private static double[] sigmas(Problem problem, double multiple) {
    return problem.uncertainties().stream().mapToDouble(u -> multiple * u.sigma()).toArray();
  }

  private static List<Matrix> finalBlocks(Problem problem, long seed, double[] point, int order) {
    List<List<Matrix>> seen = new ArrayList<>();
    Matrix initial = randomState(problem.sites().dimension(), seed);
    Pulse pulse = RandomProblems.pulse(problem, seed);
    Evolution.observe(
        problem, pulse, initial, point, order, WORK, (at, blocks) -> seen.add(blocks));
    return seen.get(problem.grid().slices());
  }

  @Property(tries = 25, seed = "1")
  void theStateStaysADensityMatrixAndItsTermsHaveNoTrace(@ForAll long seed) {
    Problem problem = RandomProblems.spec(seed).resolve();
    List<Matrix> blocks = finalBlocks(problem, seed, sigmas(problem, 2), 2);
    assertThat(blocks.get(0).trace()).isCloseTo(1, within(1e-12));
    assertThat(Eigensystem.of(blocks.get(0)).values()[0]).isGreaterThan(-1e-12);
    assertThat(blocks).allMatch(block -> block.minus(block.dagger()).norm() < 1e-12);
    assertThat(blocks.subList(1, blocks.size())).allMatch(block -> Math.abs(block.trace()) < 1e-12);
  }

  @Property(tries = 15, seed = "2")
  void withoutDecoherenceAPureStateStaysPure(@ForAll long seed) {
    Problem problem = RandomProblems.spec(seed).resolve().closed();
    assertThat(finalBlocks(problem, seed, sigmas(problem, 1), 0).get(0).norm())
        .isCloseTo(1, within(1e-12));
  }

  @Property(tries = 15, seed = "3")
  void theTaylorTermsSumToTheStateUnderSmallErrors(@ForAll long seed) {
    double multiple = 0.01;
    int order = 3;
    Problem problem = RandomProblems.spec(seed).resolve();
    TaylorIndices terms = new TaylorIndices(problem.uncertainties().size(), order);
    List<Matrix> blocks = finalBlocks(problem, seed, sigmas(problem, 0), order);
    Matrix rest = finalBlocks(problem, seed, sigmas(problem, multiple), 0).get(0);
    for (int term = 0; term < terms.count(); term++) {
      rest = rest.minus(blocks.get(term).times(Math.pow(multiple, terms.degree(term))));
    }
    assertThat(rest.norm()).isLessThan(10 * Math.pow(multiple, order + 1));
  }

  @Property(tries = 15, seed = "4")
  void theExactObjectiveIsThatOfAnOdeSolverOnDenseMatrices(@ForAll long seed) {
    Problem problem = RandomProblems.spec(seed).with(Keys.METHOD, "grape").resolve();
    Pulse pulse = RandomProblems.pulse(problem, seed);
    double cost =
        new PaperCost(problem, TaylorWeights.of(problem), WORK)
            .evaluate(pulse.toArray(), pulse.toArray());
    assertThat(Evaluation.objective(problem, pulse, WORK)).isCloseTo(1 - cost, within(1e-8));
  }
}
