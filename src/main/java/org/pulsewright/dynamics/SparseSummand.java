package org.pulsewright.dynamics;

import java.util.Arrays;
import org.pulsewright.numerics.Routes;
import org.pulsewright.numerics.SparseMap;

/** A cluster applied as one sparse real matrix. */
final class SparseSummand implements Summand {
  private final LocalSum sum;
  private final Passes passes;
  private final double[] values;
  private final int[][] places;

  /** The entries that controls touch, which are all that a gradient needs. */
  private final Passes probe;

  private final double[] derivatives;
  private final int[][] probePlaces;

  SparseSummand(Cluster cluster, Frame frame, Routes routes) {
    sum = new LocalSum(cluster, frame);
    SparseMap whole = sum.from(0);
    SparseMap driven = sum.controlled() ? sum.from(sum.firstControlled()) : whole;
    passes = new Passes(frame.layout(), whole, routes);
    probe = new Passes(frame.layout(), driven, routes);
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
  public void choose(Drive drive, int slice) {
    if (!sum.controlled()) {
      return;
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < places.length; i++) {
      double amplitude = drive.at(sum.control(i), slice);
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
  public void drain(Drive drive, int slice, double[] gradient) {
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
      gradient[drive.index(sum.control(i), slice)] += derivative;
    }
  }

  @Override
  public double work() {
    return passes.stencil(false).work();
  }
}
