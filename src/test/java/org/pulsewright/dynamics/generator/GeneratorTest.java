package org.pulsewright.dynamics.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.dynamics.Models;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.tensor.SparseMap;

/** The contract of every generator term: its real matrix acts as the dense operators do. */
class GeneratorTest {
  @ParameterizedTest
  @MethodSource("org.pulsewright.dynamics.Models#names")
  void theLiouvillianActsAsDenseProductsDo(String name) {
    Problem problem = Models.named(name);
    Generator generator =
        new Generator(
            problem, StateSpace.DENSITY, new StepGrid(problem, 2, true), ErrorTreatment.SLOPES);
    assertThat(generator.terms()).isNotEmpty();
    for (GeneratorTerm term : generator.terms()) {
      HermitianBasis basis = new HermitianBasis(problem.sites(), term.sites());
      double[] rho = new SplittableRandom(5).doubles(basis.size(), -1, 1).toArray();
      SparseMap map = generator.map(term);
      double[] image = new double[rho.length];
      for (int entry = 0; entry < map.count(); entry++) {
        image[map.row(entry)] += map.value(entry) * rho[map.column(entry)];
      }
      assertThat(image)
          .containsExactly(basis.coordinates(term.actOn(basis.matrix(rho))), within(1e-12));
    }
  }
}
