package org.pulsewright.dynamics.cost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.pulsewright.dynamics.generator.HermitianBasis;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The best {@link FreePhases} for a pulse. Its fidelity at zero error is a Hermitian form z†Qz in
 * the factors z_m = exp(i n_m·θ), which Newton's method maximises from the best of many trial
 * phases.
 */
public final class PhaseCalibration {
  private static final int TRIALS_PER_PHASE = 32;
  private static final int REFINED_TRIALS = 4;
  private static final int MOST_ITERATIONS = 200;

  /** Added to the curvature, relative to Q, since a common phase changes nothing. */
  private static final double LEAST_DAMPING = 1e-10;

  private static final double ROUND_OFF = 1e-14;

  private final Matrix form;
  private final double scale;
  private final int count;

  /** n_m for each m. */
  private final double[][] multiples;

  private final double[] best;

  public PhaseCalibration(FreePhases phases, Matrix form) {
    this.form = form;
    scale = Math.max(form.norm(), Double.MIN_NORMAL / ROUND_OFF);
    count = phases.count();
    multiples =
        phases.multiples().stream()
            .map(n -> n.stream().mapToDouble(i -> i).toArray())
            .toArray(double[][]::new);
    // A phase that every state takes equally is a global one, and stays at zero.
    int[] free =
        IntStream.range(0, count)
            .filter(
                s ->
                    phases.kind() == FreePhases.Kind.ALL
                        ? s > 0
                        : Stream.of(multiples).anyMatch(n -> n[s] != multiples[0][s]))
            .toArray();
    SplittableRandom random = new SplittableRandom(1);
    TreeMap<Double, double[]> trials = new TreeMap<>();
    for (int i = 0; i <= TRIALS_PER_PHASE * free.length; i++) {
      double[] trial = new double[count];
      for (int s : free) {
        trial[s] = random.nextDouble(-Math.PI, Math.PI);
      }
      trials.put(-value(trial), trial);
    }
    best =
        trials.values().stream()
            .limit(REFINED_TRIALS)
            .map(this::ascend)
            .max(Comparator.comparingDouble(this::value))
            .orElseThrow();
    double common = phases.kind() == FreePhases.Kind.ALL ? best[0] : 0;
    Arrays.setAll(best, s -> Math.IEEEremainder(best[s] - common, 2 * Math.PI));
  }

  /** What one group of final states at zero error adds to Q, as by {@link Matrix#toArray}. */
  @FunctionalInterface
  public interface Form {
    double[] of(int first, double[] states);
  }

  /** The {@link Form} for the states of a fidelity's {@link TerminalCost}. */
  public static Form form(Problem problem, FreePhases phases, Matrix outputs, StateSpace space) {
    Matrix bras = phases.states().dagger();
    Matrix amplitudes = bras.times(outputs);
    int k = outputs.columns();
    if (space == StateSpace.KETS) {
      Matrix span = amplitudes.times(amplitudes.dagger());
      return (first, kets) -> {
        Matrix reached = bras.times(Matrix.ofColumns(outputs.rows(), kets));
        Matrix overlaps = reached.times(amplitudes.dagger());
        Matrix diagonal =
            Matrix.of(
                bras.rows(),
                1,
                (m, zero) -> new ComplexNumber(overlaps.re(m, m), overlaps.im(m, m)));
        return diagonal
            .times(diagonal.dagger())
            .plus(entrywise(reached.times(reached.dagger()), span))
            .times(1.0 / k / (k + 1))
            .toArray();
      };
    }
    HermitianBasis basis = new HermitianBasis(problem.sites(), problem.sites().all());
    TrackedStates states =
        new IsometryStates(amplitudes, amplitudes, Settings.GateStates.ALL, List.of(), true);
    return (first, densities) -> {
      Matrix sum = Matrix.zero(bras.rows(), bras.rows());
      for (int state = first, at = 0;
          state < states.count() && at < densities.length;
          state++, at += basis.size()) {
        Matrix rho = basis.matrix(Arrays.copyOfRange(densities, at, at + basis.size()));
        sum =
            sum.plus(
                entrywise(bras.times(rho).times(phases.states()), states.wanted(state))
                    .times(states.weight(state)));
      }
      return sum.toArray();
    };
  }

  /** a_mn · conj(b_mn). */
  private static Matrix entrywise(Matrix a, Matrix b) {
    return Matrix.of(
        a.rows(),
        a.columns(),
        (m, n) ->
            new ComplexNumber(
                a.re(m, n) * b.re(m, n) + a.im(m, n) * b.im(m, n),
                a.im(m, n) * b.re(m, n) - a.re(m, n) * b.im(m, n)));
  }

  /** θ, from −π to π. */
  public double[] phases() {
    return best.clone();
  }

  /** The fidelity at those phases. */
  public double fidelity() {
    return value(best);
  }

  /** (−∂²F/∂θ²)⁻¹ · slope: how the best phases move when ∂F/∂θ changes by a slope. */
  public double[] response(double[] slope) {
    return solve(terms(best), slope, LEAST_DAMPING);
  }

  /** Newton's method, with the damping of Levenberg and Marquardt. */
  private double[] ascend(double[] start) {
    double[] point = start;
    double damping = 1;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      ComplexNumber[][] terms = terms(point);
      double[] slope = new double[count];
      for (int m = 0; m < terms.length; m++) {
        Doubles.addScaled(
            slope, 2 * Stream.of(terms[m]).mapToDouble(ComplexNumber::im).sum(), multiples[m]);
      }
      if (Math.sqrt(Doubles.dot(slope, slope)) <= ROUND_OFF * scale) {
        break;
      }
      double[] trial = solve(terms, slope, damping);
      Doubles.addScaled(trial, 1, point);
      boolean rises = value(trial) >= value(point) - ROUND_OFF * scale;
      point = rises ? trial : point;
      damping = Math.max(LEAST_DAMPING, rises ? damping / 8 : damping * 16);
    }
    return point;
  }

  /** −∂²F/∂θ² = 2 Σ_mn Re(term_mn) n_m (n_m − n_n)ᵀ. */
  private double[] solve(ComplexNumber[][] terms, double[] slope, double damping) {
    double[][] curvature = new double[count][count];
    for (int m = 0; m < terms.length; m++) {
      double[] row = new double[count];
      for (int n = 0; n < terms.length; n++) {
        for (int s = 0; s < count; s++) {
          row[s] += 2 * terms[m][n].re() * (multiples[m][s] - multiples[n][s]);
        }
      }
      for (int s = 0; s < count; s++) {
        Doubles.addScaled(curvature[s], multiples[m][s], row);
      }
    }
    for (int s = 0; s < count; s++) {
      curvature[s][s] += damping * scale;
    }
    return new LUDecomposition(new Array2DRowRealMatrix(curvature, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(slope))
        .toArray();
  }

  private double value(double[] theta) {
    double sum = 0;
    for (ComplexNumber[] row : terms(theta)) {
      for (ComplexNumber term : row) {
        sum += term.re();
      }
    }
    return sum;
  }

  /** conj(z_m) Q_mn z_n. */
  private ComplexNumber[][] terms(double[] theta) {
    ComplexNumber[] z = new ComplexNumber[multiples.length];
    Arrays.setAll(z, m -> ComplexNumber.ofPhase(Doubles.dot(multiples[m], theta)));
    ComplexNumber[][] terms = new ComplexNumber[z.length][z.length];
    for (int m = 0; m < z.length; m++) {
      for (int n = 0; n < z.length; n++) {
        terms[m][n] =
            z[m].conjugate().times(z[n]).times(new ComplexNumber(form.re(m, n), form.im(m, n)));
      }
    }
    return terms;
  }
}
