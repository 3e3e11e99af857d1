package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.TensorLayout;

/** A term on too many sites for a sparse real matrix. It acts on ρ by dense matrix products. */
final class DenseAction implements TermAction {
  private final GeneratorTerm term;
  private final GeneratorTerm adjoint;
  private final PropagationContext context;
  private final BlockPairs pairs;
  private final HermitianBasis basis;
  private final int[] own;
  private final int[] rest;
  private double[] weights;
  private double amplitude = 1;
  private double derivative;

  DenseAction(GeneratorTerm term, PropagationContext context, BlockPairs pairs) {
    this.term = term;
    this.context = context;
    this.pairs = pairs;
    adjoint = term.adjoint();
    basis = new HermitianBasis(context.generator().sites(), term.sites());
    int[] axes = StateSpace.DENSITY.axes(term.sites());
    own = context.layout().offsets(axes);
    rest = context.layout().offsets(TensorLayout.others(axes, 0, context.layout().axes()));
    weights = new double[pairs.count()];
    Arrays.fill(weights, 1);
  }

  @Override
  public void choose(Coefficients coefficients, int step) {
    amplitude = coefficients.at(term.coefficient(), step);
  }

  @Override
  public void weigh(double[] newWeights) {
    weights = newWeights;
  }

  @Override
  public void add(double scale, double[] in, double[] out, boolean transposed) {
    for (int pair = 0; pair < pairs.count(); pair++) {
      int source = context.layout().start(transposed ? pairs.to(pair) : pairs.from(pair));
      int target = context.layout().start(transposed ? pairs.from(pair) : pairs.to(pair));
      double factor = scale * amplitude * weights[pair];
      for (int offset : rest) {
        double[] image = image(transposed ? adjoint : term, in, source + offset);
        for (int i = 0; i < own.length; i++) {
          out[target + offset + own[i]] += factor * image[i];
        }
      }
    }
  }

  @Override
  public void correlate(double scale, double[] left, double[] right) {
    for (int pair = 0; term.varies() && pair < pairs.count(); pair++) {
      int target = context.layout().start(pairs.to(pair));
      for (int offset : rest) {
        double[] image = image(term, right, context.layout().start(pairs.from(pair)) + offset);
        for (int i = 0; i < own.length; i++) {
          derivative += scale * weights[pair] * left[target + offset + own[i]] * image[i];
        }
      }
    }
  }

  @Override
  public void drain(Coefficients coefficients, int step, double[] gradient) {
    if (term.varies()) {
      gradient[coefficients.index(term.coefficient(), step)] += derivative;
      derivative = 0;
    }
  }

  @Override
  public double multiplyAdds() {
    return 4.0 * pairs.count() * rest.length * own.length * term.matrix().rows();
  }

  private double[] image(GeneratorTerm acting, double[] tensor, int start) {
    context.execution().checkCancelled();
    double[] coordinates = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      coordinates[i] = tensor[start + own[i]];
    }
    return basis.coordinates(acting.actOn(basis.matrix(coordinates)));
  }
}
