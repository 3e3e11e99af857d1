package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.TensorLayout;

/** A part on too many sites for a sparse real matrix. It acts on ρ by dense matrix products. */
final class DenseAction implements TermAction {
  private final GeneratorTerm part;
  private final GeneratorTerm adjoint;
  private final PropagationContext context;
  private final BlockPairs routes;
  private final HermitianBasis basis;
  private final int[] own;
  private final int[] rest;
  private double[] weights;
  private double amplitude = 1;
  private double derivative;

  DenseAction(GeneratorTerm part, PropagationContext context, BlockPairs routes) {
    this.part = part;
    this.context = context;
    this.routes = routes;
    adjoint = part.adjoint();
    basis = new HermitianBasis(context.generator().problem().sites(), part.sites());
    int[] axes = StateSpace.DENSITY.axes(part.sites());
    own = context.layout().offsets(axes);
    rest = context.layout().offsets(TensorLayout.others(axes, 0, context.layout().axes()));
    weights = new double[routes.count()];
    Arrays.fill(weights, 1);
  }

  @Override
  public void choose(Coefficients coefficients, int slice) {
    amplitude = coefficients.at(part.control(), slice);
  }

  @Override
  public void weigh(double[] newWeights) {
    weights = newWeights;
  }

  @Override
  public void add(double scale, double[] in, double[] out, boolean transposed) {
    for (int route = 0; route < routes.count(); route++) {
      int source = context.layout().start(transposed ? routes.to(route) : routes.from(route));
      int target = context.layout().start(transposed ? routes.from(route) : routes.to(route));
      double factor = scale * amplitude * weights[route];
      for (int offset : rest) {
        double[] image = image(transposed ? adjoint : part, in, source + offset);
        for (int i = 0; i < own.length; i++) {
          out[target + offset + own[i]] += factor * image[i];
        }
      }
    }
  }

  @Override
  public void correlate(double scale, double[] left, double[] right) {
    for (int route = 0; part.controlled() && route < routes.count(); route++) {
      int target = context.layout().start(routes.to(route));
      for (int offset : rest) {
        double[] image = image(part, right, context.layout().start(routes.from(route)) + offset);
        for (int i = 0; i < own.length; i++) {
          derivative += scale * weights[route] * left[target + offset + own[i]] * image[i];
        }
      }
    }
  }

  @Override
  public void drain(Coefficients coefficients, int slice, double[] gradient) {
    if (part.controlled()) {
      gradient[coefficients.index(part.control(), slice)] += derivative;
      derivative = 0;
    }
  }

  @Override
  public double multiplyAdds() {
    return 4.0 * routes.count() * rest.length * own.length * part.drift().rows();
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
