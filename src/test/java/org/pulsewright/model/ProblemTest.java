package org.pulsewright.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pulsewright.model.spec.Specs;

class ProblemTest {
  /** A part that is left out would let a run be resumed on another problem. */
  @Test
  void allPartsButTheNameAndTheSettingsAreCompared() {
    Problem problem = Specs.PAIR.resolve();
    assertThat(problem.physics()).hasSize(Problem.class.getRecordComponents().length - 2);
    assertThat(problem.difference(Specs.with("optimize.seed=3 & top.name=other"))).isEmpty();
    assertThat(problem.difference(problem.closed())).contains("decoherence");
  }
}
