package org.pulsewright.analysis.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.pulsewright.analysis.BalancedErrors;
import org.pulsewright.analysis.ErrorSensitivityBound;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.budget.ErrorBudget.Part;
import org.pulsewright.analysis.noise.NoiseErrors;
import org.pulsewright.analysis.sampling.KetShortcut;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.generator.Strengths;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Matrix;

/** Works out an {@link ErrorBudget}. All parts but decoherence come from kets. */
final class BudgetCalculation {
  static final int QUICK_SAMPLES = 32;

  private static final int SAMPLES = 1024;

  /** An estimate takes decoherence exactly up to this cost, and to first order above it. */
  private static final double QUICK_SECONDS = 0.02;

  /** A normal distribution holds less than 1e-10 beyond this many σ; so does its transform. */
  private static final double NORMAL_REACH = 6.5;

  /**
   * An error that H is not linear in is followed only about as far as samples go, in σ, since a
   * formula may have no value beyond.
   */
  private static final double NON_LINEAR_REACH = 4;

  /** Its slope at zero may vanish, so its nodes resolve this much more, in radians per σ. */
  private static final double NON_LINEAR_FREQUENCY = 16;

  private static final int LEAST_NODES = 8;
  private static final int MOST_NODES = 400;

  /** Below this, the next order of a noise's error is a few per cent of it at most. */
  private static final double LARGEST_LEADING_ORDER = 0.01;

  /** Smaller parts are round-off, and are given as zero. */
  private static final double ROUND_OFF = 1e-13;

  /** A place in units of σ, and its weight in a mean. */
  private record Node(double sigmas, double weight) {}

  private final Problem problem;
  private final Problem closed;
  private final Pulse pulse;
  private final int count;

  BudgetCalculation(Problem problem, Pulse pulse) {
    this.problem = problem;
    this.pulse = pulse;
    closed = problem.closed();
    count = problem.uncertainties().size();
  }

  ErrorBudget run(ExecutionContext execution) {
    double nominal = Evaluation.fidelity(closed, pulse, execution.quiet());
    double[][] points = BalancedErrors.of(problem, SAMPLES);
    double[] sampled = Evaluation.fidelities(closed, pulse, points, execution.part(0, 0.4));
    List<Part> parts = new ArrayList<>();
    if (!problem.jumps().isEmpty()) {
      double[] open =
          KetShortcut.fromClosed(problem, pulse, points, sampled, execution.part(0.4, 0.9))
              .fidelities();
      parts.add(part(Cause.DECOHERENCE, "decoherence", mean(sampled) - mean(open)));
    }
    parts.addAll(nominalParts(nominal, execution.quiet()));
    double joint = nominal - mean(sampled);
    for (int j = 0; j < count; j++) {
      double alone = nominal - meanFidelityAlong(j, execution.quiet());
      parts.add(part(Cause.UNCERTAINTY, problem.uncertainties().get(j).name(), alone));
      joint -= alone;
    }
    for (Noise noise : problem.noises()) {
      double alone = errorOf(noise, nominal, execution.quiet());
      parts.add(part(Cause.NOISE, noise.name(), alone));
      joint -= alone;
    }
    if (problem.errorCouplings().size() > 1) {
      parts.add(part(Cause.JOINT, "joint effects", joint));
    }
    execution.progress().accept(1);
    return new ErrorBudget(parts, Optional.empty());
  }

  ErrorBudget estimate(ExecutionContext execution) {
    Problem still = closed.withoutNoise();
    double nominal = Evaluation.fidelity(still, pulse, execution);
    List<Part> parts = new ArrayList<>();
    if (!problem.jumps().isEmpty()) {
      Problem open = problem.withoutNoise();
      RobustnessModel zero = RobustnessModel.Samples.nominal(open);
      boolean quick = JobSize.of(open).fidelitySeconds() <= QUICK_SECONDS;
      StateSpace space =
          quick || !Objective.ketsSuffice(open)
              ? Objective.exactSpace(open, zero)
              : StateSpace.KETS;
      double fidelity =
          Objective.on(space, open, zero, Objective.EXACT, execution).value(pulse.toArray());
      parts.add(part(Cause.DECOHERENCE, "decoherence", nominal - fidelity));
    }
    parts.addAll(nominalParts(nominal, execution));
    // With the origin, ±√3 σ is the three-point Gauss rule of a normal distribution.
    double[][] points = new double[2 * count][count];
    for (int k = 0; k < points.length; k++) {
      points[k][k / 2] =
          (k % 2 == 0 ? 1 : -1) * Math.sqrt(3) * problem.uncertainties().get(k / 2).sigma();
    }
    double[] along = Evaluation.fidelities(still, pulse, points, execution);
    double joint =
        count == 0
            ? 0
            : nominal
                - mean(
                    Evaluation.fidelities(
                        still, pulse, BalancedErrors.of(still, QUICK_SAMPLES), execution));
    for (int j = 0; j < count; j++) {
      double alone = count == 1 ? joint : (2 * nominal - along[2 * j] - along[2 * j + 1]) / 6;
      parts.add(part(Cause.UNCERTAINTY, problem.uncertainties().get(j).name(), alone));
      joint -= alone;
    }
    NoiseErrors.of(closed, pulse, execution)
        .forEach((name, error) -> parts.add(part(Cause.NOISE, name, error)));
    if (problem.errorCouplings().size() > 1) {
      parts.add(part(Cause.JOINT, "joint effects", joint));
    }
    return new ErrorBudget(parts, Optional.empty());
  }

  private List<Part> nominalParts(double fidelity, ExecutionContext execution) {
    OptionalDouble leakage = leakage(execution);
    OptionalDouble bound = Evaluation.fidelityBound(problem);
    List<Part> parts = new ArrayList<>();
    bound.ifPresent(most -> parts.add(part(Cause.BOUND, "beyond any pulse", 1 - most)));
    parts.add(part(Cause.NOMINAL, "nominal pulse", bound.orElse(1) - fidelity - leakage.orElse(0)));
    leakage.ifPresent(leaked -> parts.add(part(Cause.LEAKAGE, "leakage", leaked)));
    return parts;
  }

  /** The leading order where that is small, and else the mean over traces. */
  private double errorOf(Noise noise, double nominal, ExecutionContext execution) {
    Problem alone = closed.withErrors(List.of(), List.of(noise));
    double leading = NoiseErrors.of(alone, pulse, execution).values().iterator().next();
    return Math.abs(leading) < LARGEST_LEADING_ORDER
        ? leading
        : nominal
            - mean(
                Evaluation.fidelities(alone, pulse, BalancedErrors.of(alone, SAMPLES), execution));
  }

  /**
   * The population that ends outside a gate's subspace or, for a state, outside levels 0 and 1.
   * Absent where there is nothing outside, where the wanted state lies there, and for an
   * observable.
   */
  private OptionalDouble leakage(ExecutionContext execution) {
    Sites sites = problem.sites();
    if (!(problem.target() instanceof Target.Isometry target)) {
      return OptionalDouble.empty();
    }
    Matrix outputs = target.outputs(sites);
    int allowed = target.kets() > 1 ? target.kets() : 1 << sites.count();
    if (allowed == sites.dimension() || leaked(outputs, outputs) > ROUND_OFF) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        leaked(
            Evolution.kets(closed, pulse, target.inputs(sites), new double[count], execution),
            outputs));
  }

  private double leaked(Matrix kets, Matrix outputs) {
    Matrix kept =
        kets.columns() > 1
            ? outputs.dagger().times(kets)
            : Matrix.of(
                1 << problem.sites().count(),
                1,
                (bits, zero) -> {
                  int row = problem.sites().computationalIndex(bits);
                  return new ComplexNumber(kets.re(row, 0), kets.im(row, 0));
                });
    return 1 - Math.pow(kept.norm(), 2) / kets.columns();
  }

  /** The mean over one uncertainty with the others at zero, by quadrature. */
  private double meanFidelityAlong(int j, ExecutionContext execution) {
    Uncertainty uncertainty = problem.uncertainties().get(j);
    boolean linear = Strengths.treatment(problem, error -> error == j) != ErrorTreatment.PER_SAMPLE;
    double frequency =
        ErrorSensitivityBound.of(problem, pulse, j) * uncertainty.sigma()
            + (linear ? 0 : NON_LINEAR_FREQUENCY);
    List<Node> nodes =
        switch (uncertainty.distribution()) {
          case NORMAL -> normalNodes(frequency, linear ? NORMAL_REACH : NON_LINEAR_REACH);
          case UNIFORM -> uniformNodes(frequency);
        };
    double[][] points = new double[nodes.size()][count];
    for (int k = 0; k < points.length; k++) {
      points[k][j] = nodes.get(k).sigmas() * uncertainty.sigma();
    }
    double[] fidelities = Evaluation.fidelities(closed, pulse, points, execution);
    return IntStream.range(0, points.length)
            .mapToDouble(k -> nodes.get(k).weight() * fidelities[k])
            .sum()
        / nodes.stream().mapToDouble(Node::weight).sum();
  }

  /** Even steps are exact once they sample faster than the integrand's highest frequency. */
  private static List<Node> normalNodes(double frequency, double reach) {
    double wanted = reach * (frequency + NORMAL_REACH) / (2 * Math.PI);
    int half = (int) Math.ceil(Math.min(MOST_NODES, wanted));
    return IntStream.rangeClosed(-half, half)
        .mapToDouble(k -> k * reach / half)
        .mapToObj(z -> new Node(z, Math.exp(-z * z / 2)))
        .toList();
  }

  private static List<Node> uniformNodes(double frequency) {
    int size = (int) Math.min(MOST_NODES, LEAST_NODES + frequency * Sampling.UNIFORM_REACH);
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(size);
    return IntStream.range(0, size)
        .mapToObj(k -> new Node(rule.getPoint(k) * Sampling.UNIFORM_REACH, rule.getWeight(k)))
        .toList();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static Part part(Cause cause, String name, double error) {
    return new Part(cause, name, Math.abs(error) < ROUND_OFF ? 0 : error);
  }
}
