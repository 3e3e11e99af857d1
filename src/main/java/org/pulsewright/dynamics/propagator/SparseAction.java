package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.SparseMap;

/** A cluster applied as one sparse real matrix. */
final class SparseAction implements TermAction {
  private final ClusterMatrix matrix;
  private final StencilPair stencils;
  private final double[] values;
  private final int[][] places;

  /** The entries that controls touch, which are all that a gradient needs. */
  private final StencilPair probe;

  private final double[] derivatives;
  private final int[][] probePlaces;

  SparseAction(TermCluster cluster, PropagationContext context, BlockPairs pairs) {
    matrix = new ClusterMatrix(cluster, context);
    SparseMap whole = matrix.from(0);
    SparseMap driven = matrix.varies() ? matrix.from(matrix.firstVarying()) : whole;
    stencils = new StencilPair(context.layout(), whole, pairs);
    probe = new StencilPair(context.layout(), driven, pairs);
    values = new double[whole.count()];
    derivatives = new double[driven.count()];
    places = new int[matrix.count()][];
    probePlaces = new int[matrix.count()][];
    for (int i = 0; i < matrix.count(); i++) {
      places[i] = matrix.map(i).placesIn(whole);
      probePlaces[i] = matrix.map(i).placesIn(driven);
    }
  }

  @Override
  public void choose(Coefficients coefficients, int step) {
    if (!matrix.varies()) {
      return;
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < places.length; i++) {
      double amplitude = coefficients.at(matrix.coefficient(i), step);
      SparseMap map = matrix.map(i);
      int[] place = places[i];
      for (int entry = 0; entry < place.length; entry++) {
        values[place[entry]] += amplitude * map.value(entry);
      }
    }
    stencils.use(values, 0, 1);
  }

  @Override
  public void weigh(double[] weights) {
    stencils.weigh(weights);
    probe.weigh(weights);
  }

  @Override
  public void add(double scale, double[] in, double[] out, boolean transposed) {
    stencils.loaded(transposed).add(scale, in, out);
  }

  @Override
  public void correlate(double scale, double[] left, double[] right) {
    if (matrix.varies()) {
      probe.stencil(false).correlate(scale, left, right);
    }
  }

  @Override
  public void drain(Coefficients coefficients, int step, double[] gradient) {
    if (!matrix.varies()) {
      return;
    }
    Arrays.fill(derivatives, 0);
    probe.stencil(false).drain(derivatives, 0, 1);
    for (int i = matrix.firstVarying(); i < matrix.count(); i++) {
      SparseMap map = matrix.map(i);
      int[] place = probePlaces[i];
      double derivative = 0;
      for (int entry = 0; entry < place.length; entry++) {
        derivative += derivatives[place[entry]] * map.value(entry);
      }
      gradient[coefficients.index(matrix.coefficient(i), step)] += derivative;
    }
  }

  @Override
  public double multiplyAdds() {
    return stencils.stencil(false).multiplyAdds();
  }
}
