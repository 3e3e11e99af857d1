package org.pulsewright.dynamics.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;

class NormBoundTest {
  /** The drift and the controls at their limits, against the eigenvalues of their sum. */
  @ParameterizedTest
  @CsvSource({
    "system.sites=2, 1",
    "system.sites=5 & target.gate=i & drift.operator=X[i] X[i+1] + Y[i] Y[i+1] & drift.strength=25 MHz, 0.8",
    "system.sites=4 & target.gate=i & drift.operator=X[i] X[i+1] + 3 X[i] & drift.strength=25 MHz, 1",
    "system.sites=3 & system.levels=3 & target.gate=i & drift.operator=N[i] N[i+1], 1.5"
  })
  void sharingFieldsAmongCouplingsStillBoundsTheSpectrum(String changes, double mostOfPlainBound) {
    Problem problem = Specs.with(changes).closed().withErrors(List.of(), List.of());
    List<GeneratorTerm> terms = GeneratorTerm.of(problem);
    Coefficients limits = Coefficients.atLimits(problem);
    Matrix hamiltonian =
        terms.stream()
            .map(
                term ->
                    new Operator.Term(term.sites(), term.matrix())
                        .on(problem.sites().all(), problem.sites())
                        .times(0, limits.at(term.coefficient(), 0)))
            .reduce(Matrix::plus)
            .orElseThrow();
    var energies = Arrays.stream(Eigensystem.of(hamiltonian).values()).summaryStatistics();

    double onDensities =
        NormBound.byCouplings(terms, StateSpace.DENSITY, problem.sites()).rotation(limits, 0);
    assertThat(onDensities)
        .isBetween(
            energies.getMax() - energies.getMin(),
            mostOfPlainBound * new NormBound(terms, StateSpace.DENSITY).rotation(limits, 0));
    assertThat(NormBound.byCouplings(terms, StateSpace.KETS, problem.sites()).rotation(limits, 0))
        .isGreaterThanOrEqualTo(Math.max(energies.getMax(), -energies.getMin()));
  }
}
