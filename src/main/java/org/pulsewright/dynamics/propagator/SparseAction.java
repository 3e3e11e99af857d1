package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.numerics.tensor.BlockPairs;
import org.pulsewright.numerics.tensor.SparseMap;

/** A cluster applied as one sparse real matrix. */
final class SparseAction implements TermAction {
  private final ClusterMatrix sum;
  private final StencilPair passes;
  private final double[] values;
  private final int[][] places;

  /** The entries that controls touch, which are all that a gradient needs. */
  private final StencilPair probe;

  private final double[] derivatives;
  private final int[][] probePlaces;

  SparseAction(TermCluster cluster, PropagationContext context, BlockPairs routes) {
    sum = new ClusterMatrix(cluster, context);
    SparseMap whole = sum.from(0);
    SparseMap driven = sum.controlled() ? sum.from(sum.firstControlled()) : whole;
    passes = new StencilPair(context.layout(), whole, routes);
    probe = new StencilPair(context.layout(), driven, routes);
    values = new double[whole.count()];
    derivatives = new double[driven.count()];
    places = new int[sum.count()][];
    probePlaces = new int[sum.count()][];
    for (int i = 0; i < sum.count(); i++) {
      places[i] = sum.map(i).placesIn(whole);
      probePlaces[i] = sum.map(i).placesIn(driven);
    }
  }

  @Override
  public void choose(Coefficients coefficients, int slice) {
    if (!sum.controlled()) {
      return;
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < places.length; i++) {
      double amplitude = coefficients.at(sum.control(i), slice);
      SparseMap map = sum.map(i);
      int[] place = places[i];
      for (int entry = 0; entry < place.length; entry++) {
        values[place[entry]] += amplitude * map.value(entry);
      }
    }
    passes.use(values, 0, 1);
  }

  @Override
  public void weigh(double[] weights) {
    passes.weigh(weights);
    probe.weigh(weights);
  }

  @Override
  public void add(double scale, double[] in, double[] out, boolean transposed) {
    passes.loaded(transposed).add(scale, in, out);
  }

  @Override
  public void correlate(double scale, double[] left, double[] right) {
    if (sum.controlled()) {
      probe.stencil(false).correlate(scale, left, right);
    }
  }

  @Override
  public void drain(Coefficients coefficients, int slice, double[] gradient) {
    if (!sum.controlled()) {
      return;
    }
    Arrays.fill(derivatives, 0);
    probe.stencil(false).drain(derivatives, 0, 1);
    for (int i = sum.firstControlled(); i < sum.count(); i++) {
      SparseMap map = sum.map(i);
      int[] place = probePlaces[i];
      double derivative = 0;
      for (int entry = 0; entry < place.length; entry++) {
        derivative += derivatives[place[entry]] * map.value(entry);
      }
      gradient[coefficients.index(sum.control(i), slice)] += derivative;
    }
  }

  @Override
  public double multiplyAdds() {
    return passes.stencil(false).multiplyAdds();
  }
}
