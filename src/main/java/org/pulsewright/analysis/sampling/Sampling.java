package org.pulsewright.analysis.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.NoisySamples;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;

/** Samples the error of a pulse over its uncertainties and noises. */
public final class Sampling {
  /** A uniform distribution of standard deviation σ reaches this many σ to each side. */
  public static final double UNIFORM_REACH = Math.sqrt(3);

  private Sampling() {}

  /**
   * Which errors are drawn. Equal draws give equal points for every pulse.
   *
   * @param distribution replaces that of every uncertainty, if present
   */
  public record Draw(int samples, long seed, Optional<Uncertainty.Distribution> distribution) {
    public static final Draw DEFAULT = of(2000);

    public static Draw of(int samples) {
      return new Draw(samples, 1, Optional.empty());
    }

    /** The problem whose uncertainties have this draw's distribution. */
    public Problem appliedTo(Problem problem) {
      return problem.withErrors(
          problem.uncertainties().stream().map(this::appliedTo).toList(), problem.noises());
    }

    private Uncertainty appliedTo(Uncertainty error) {
      return distribution.map(error::withDistribution).orElse(error);
    }
  }

  /** Random points, each one ε per uncertainty and then a trace of each noise. */
  public static double[][] points(Problem problem, Draw draw) {
    Random random = new Random(draw.seed());
    List<Uncertainty> uncertainties = draw.appliedTo(problem).uncertainties();
    double[][] points = new double[draw.samples()][uncertainties.size()];
    for (double[] point : points) {
      for (int j = 0; j < point.length; j++) {
        Uncertainty uncertainty = uncertainties.get(j);
        double inSigmas =
            switch (uncertainty.distribution()) {
              case NORMAL -> random.nextGaussian();
              case UNIFORM -> UNIFORM_REACH * (2 * random.nextDouble() - 1);
            };
        point[j] = inSigmas * uncertainty.sigma();
      }
    }
    NoisySamples noisy = new NoisySamples(problem, NoisySamples.RESULT_ANGLE, points.length);
    SplittableRandom forTraces = new SplittableRandom(draw.seed()).split();
    Arrays.setAll(points, i -> noisy.point(points[i], new double[0], forTraces));
    return points;
  }

  /** The error at each point of a draw, each exact or within the stated error of a shortcut. */
  public static ErrorDistribution run(
      Problem problem, Pulse pulse, Draw draw, ExecutionContext execution) {
    double[][] points = points(problem, draw);
    if (problem.errorCouplings().isEmpty()) {
      double[] errors = new double[points.length];
      Arrays.fill(errors, 1 - Evaluation.fidelity(problem, pulse, execution));
      return new ErrorDistribution(points, errors, OptionalDouble.empty(), 1);
    }
    Problem calibrated = Evaluation.calibrated(problem, pulse, execution.quiet());
    KetShortcut.Result result = KetShortcut.fidelities(calibrated, pulse, points, execution);
    double[] errors = Arrays.stream(result.fidelities()).map(fidelity -> 1 - fidelity).toArray();
    return new ErrorDistribution(points, errors, result.error(), result.simulations());
  }
}
