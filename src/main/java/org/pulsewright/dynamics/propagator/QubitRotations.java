package org.pulsewright.dynamics.propagator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.linalg.Quaternions;

/**
 * The exponentials exp(−i v·σ) of one qubit's Hamiltonian for half a sub-step, in every step and in
 * each of some lanes. They are quaternions, whose parts multiply 1, −iX, −iY and −iZ. A torque is
 * the derivative of a cost by a small rotation −i ω·σ of the kets.
 *
 * <p>Arrays hold step n in lane l at n · lanes + l, and end with one more step, in which v = 0. Two
 * halves make a whole: with a lag of 0 both are a step's own, and with a lag of 1 the first is that
 * of the step before.
 */
final class QubitRotations {
  private final GeneratorTerm[] terms;
  private final int steps;
  private final int lanes;

  /** What each term adds to v, for a coefficient and an error of 1. */
  private final double[][] axes;

  private final double[][] amplitudes;
  private final double[][] errors;
  private final Quaternions halves;
  private final double[][] torques;
  private final double[] slopes;
  private @Nullable Coefficients loaded;

  QubitRotations(TermCluster cluster, double halfTime, int steps, int lanes) {
    this.steps = steps;
    this.lanes = lanes;
    terms = cluster.terms().toArray(new GeneratorTerm[0]);
    // Terms with the same coefficient are neighbours, and share its array.
    Arrays.sort(terms, Comparator.comparingInt(GeneratorTerm::coefficient));
    int length = (steps + 1) * lanes;
    double[] ones = new double[length];
    Arrays.fill(ones, 0, steps * lanes, 1);
    axes = new double[terms.length][];
    amplitudes = new double[terms.length][];
    errors = new double[terms.length][];
    for (int i = 0; i < terms.length; i++) {
      Matrix a = terms[i].matrix().times(-halfTime);
      axes[i] = new double[] {a.im(0, 1), a.re(0, 1), a.im(0, 0)};
      amplitudes[i] =
          !terms[i].varies() ? ones : isFirst(i) ? new double[length] : amplitudes[i - 1];
      errors[i] = terms[i].error() == GeneratorTerm.NONE ? ones : new double[length];
    }
    halves = new Quaternions(length);
    torques = allocate(3);
    slopes = new double[length];
  }

  /** Whether it is the first term with its coefficient. */
  private boolean isFirst(int term) {
    return term == 0 || terms[term].coefficient() != terms[term - 1].coefficient();
  }

  double[][] allocate(int parts) {
    return new double[parts][(steps + 1) * lanes];
  }

  /**
   * @param byError each error's value in every lane, for one step or for all
   */
  void useErrors(Map<Integer, double[]> byError) {
    for (int i = 0; i < terms.length; i++) {
      double[] values = byError.get(terms[i].error());
      if (values != null) {
        System.arraycopy(values, 0, errors[i], 0, values.length);
        for (int done = values.length; done < steps * lanes; done *= 2) {
          System.arraycopy(errors[i], 0, errors[i], done, Math.min(done, steps * lanes - done));
        }
      }
    }
  }

  void exponentiate(Coefficients coefficients) {
    double[][] v = halves.exponents();
    clear(v);
    for (int i = 0; i < terms.length; i++) {
      if (coefficients != loaded && terms[i].varies() && isFirst(i)) {
        spread(coefficients, terms[i].coefficient(), amplitudes[i]);
      }
      for (int part = 0; part < 3; part++) {
        if (axes[i][part] != 0) {
          Doubles.addProduct(v[part], axes[i][part], amplitudes[i], errors[i]);
        }
      }
    }
    loaded = coefficients;
    for (double[] part : v) {
      shorten(coefficients, part);
    }
    halves.exponentiate();
  }

  /** Scales the steps that are cut short, which are the last, by their share. */
  private void shorten(Coefficients coefficients, double[] values) {
    for (int at = steps * lanes - 1; at >= 0 && coefficients.share(at / lanes) < 1; at--) {
      values[at] *= coefficients.share(at / lanes);
    }
  }

  private void spread(Coefficients coefficients, int coefficient, double[] out) {
    for (int step = 0, at = 0; step < steps; step++) {
      double value = coefficients.at(coefficient, step);
      for (int end = at + lanes; at != end; at++) {
        out[at] = value;
      }
    }
  }

  /** Writes the four parts of the wholes. */
  void wholes(int lag, double[][] quaternions) {
    halves.timesEarlier(lag * lanes, quaternions);
  }

  /** Takes the torques after the wholes, for {@link #flush}, and sets them to zero. */
  void collect(int lag, double[][] after) {
    for (int part = 0; part < 3; part++) {
      Doubles.addScaled(torques[part], 1, after[part]);
    }
    halves.turnBack(after);
    for (int part = 0; part < 3; part++) {
      System.arraycopy(after[part], lag * lanes, after[part], 0, after[part].length - lag * lanes);
      Doubles.addScaled(torques[part], 1, after[part]);
    }
    clear(after);
  }

  /** Adds the derivative by the coefficients to the gradient, and starts afresh. */
  void flush(Coefficients coefficients, double[] gradient) {
    halves.meanTurnBack(torques);
    for (int i = terms.length - 1; i >= 0 && terms[i].varies(); i--) {
      for (int part = 0; part < 3; part++) {
        if (axes[i][part] != 0) {
          Doubles.addProduct(slopes, axes[i][part], torques[part], errors[i]);
        }
      }
      if (isFirst(i)) {
        shorten(coefficients, slopes);
        gather(gradient, coefficients.index(terms[i].coefficient(), 0));
      }
    }
    clear(torques);
  }

  private void gather(double[] gradient, int first) {
    for (int lane = 0; lane < lanes; lane++) {
      for (int step = 0, at = lane; step < steps; step++, at += lanes) {
        gradient[first + step] += slopes[at];
      }
    }
    Arrays.fill(slopes, 0);
  }

  private static void clear(double[][] parts) {
    for (double[] part : parts) {
      Arrays.fill(part, 0);
    }
  }
}
