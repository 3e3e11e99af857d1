package org.pulsewright.dynamics.propagator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.Models;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.StepGrid;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.linalg.Doubles;

class PropagatorTest {
  private static final double AMPLE = 1e12;

  @ParameterizedTest
  @MethodSource("org.pulsewright.dynamics.Models#splittable")
  void theWayBackIsTheAdjoint(String name) {
    for (int substeps : new int[] {Objective.EXACT, 2}) {
      Run run = new Run(Models.named(name), substeps, AMPLE);
      assertThat(run.backwardProduct).isCloseTo(run.forwardProduct, within(1e-11));
      assertThat(Math.abs(run.forwardProduct)).isGreaterThan(1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"levels", "coupler"})
  void checkpointsGiveTheGradientOfAFullTape(String name) {
    for (int substeps : new int[] {Objective.EXACT, 1, 2}) {
      Problem problem = Models.named(name);
      assertThat(new Run(problem, substeps, 0).gradient)
          .isEqualTo(new Run(problem, substeps, AMPLE).gradient);
    }
  }

  /** ⟨y, P x⟩ and ⟨Pᵀ y, x⟩ for random x and y. */
  private static final class Run {
    final double forwardProduct;
    final double backwardProduct;
    final double[] gradient;

    Run(Problem problem, int substeps, double tapeBytes) {
      Blocks blocks = Blocks.of(problem, Models.expansion(problem), 1);
      PropagationContext context =
          PropagationContext.of(
              new Generator(
                  problem,
                  StateSpace.DENSITY,
                  new StepGrid(problem, 2, true),
                  ErrorTreatment.SLOPES),
              blocks,
              1,
              ExecutionContext.on(1));
      Propagator propagator =
          new Propagator(
              context,
              TrotterSequence.of(context, substeps, true),
              2 * problem.grid().slices(),
              tapeBytes);
      SplittableRandom random = new SplittableRandom(1);
      for (int block = 0; block < blocks.count(); block++) {
        for (int place : context.layout().offsets(StateSpace.DENSITY.axes(problem.sites().all()))) {
          propagator.input()[context.layout().start(block) + place] = random.nextDouble(-1, 1);
          propagator.cotangent()[context.layout().start(block) + place] = random.nextDouble(-1, 1);
        }
      }
      double[] amplitudes = Models.amplitudes(problem);
      Coefficients coefficients = context.generator().coefficientMap().apply(amplitudes);
      gradient = new double[coefficients.size()];
      propagator.beginRound(0);
      forwardProduct = Doubles.dot(propagator.cotangent(), propagator.forward(coefficients, true));
      backwardProduct =
          Doubles.dot(propagator.backward(coefficients, gradient), propagator.input());
    }
  }
}
