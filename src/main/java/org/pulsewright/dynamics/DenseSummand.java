package org.pulsewright.dynamics;

import java.util.Arrays;
import org.pulsewright.numerics.Layout;
import org.pulsewright.numerics.Routes;

/** A part on too many sites for a sparse real matrix. It acts on ρ by dense matrix products. */
final class DenseSummand implements Summand {
  private final Part part;
  private final Part adjoint;
  private final Frame frame;
  private final Routes routes;
  private final HermitianBasis basis;
  private final int[] own;
  private final int[] rest;
  private double[] weights;
  private double amplitude = 1;
  private double derivative;

  DenseSummand(Part part, Frame frame, Routes routes) {
    this.part = part;
    this.frame = frame;
    this.routes = routes;
    adjoint = part.adjoint();
    basis = new HermitianBasis(frame.generator().problem().sites(), part.sites());
    int[] axes = Space.DENSITY.axes(part.sites());
    own = frame.layout().offsets(axes);
    rest = frame.layout().offsets(Layout.others(axes, 0, frame.layout().axes()));
    weights = new double[routes.count()];
    Arrays.fill(weights, 1);
  }

  @Override
  public void choose(Drive drive, int slice) {
    amplitude = drive.at(part.control(), slice);
  }

  @Override
  public void weigh(double[] newWeights) {
    weights = newWeights;
  }

  @Override
  public void add(double scale, double[] in, double[] out, boolean transposed) {
    for (int route = 0; route < routes.count(); route++) {
      int source = frame.layout().start(transposed ? routes.to(route) : routes.from(route));
      int target = frame.layout().start(transposed ? routes.from(route) : routes.to(route));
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
      int target = frame.layout().start(routes.to(route));
      for (int offset : rest) {
        double[] image = image(part, right, frame.layout().start(routes.from(route)) + offset);
        for (int i = 0; i < own.length; i++) {
          derivative += scale * weights[route] * left[target + offset + own[i]] * image[i];
        }
      }
    }
  }

  @Override
  public void drain(Drive drive, int slice, double[] gradient) {
    if (part.controlled()) {
      gradient[drive.index(part.control(), slice)] += derivative;
      derivative = 0;
    }
  }

  @Override
  public double work() {
    return 4.0 * routes.count() * rest.length * own.length * part.drift().rows();
  }

  private double[] image(Part acting, double[] tensor, int start) {
    frame.work().checkCancelled();
    double[] coordinates = new double[own.length];
    for (int i = 0; i < own.length; i++) {
      coordinates[i] = tensor[start + own[i]];
    }
    return basis.coordinates(acting.actOn(basis.matrix(coordinates)));
  }
}
