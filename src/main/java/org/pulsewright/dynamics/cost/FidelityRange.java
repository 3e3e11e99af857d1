package org.pulsewright.dynamics.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The fidelities to which unitaries can take the start. They keep the eigenvalues p of ρ, so by von
 * Neumann's trace inequality tr(Wρ) lies between Σ p↓ w↑ and Σ p↓ w↓, with w those of W.
 *
 * @param bound the upper end, which no pulse can pass
 */
public record FidelityRange(double least, double bound) {
  public static final FidelityRange FULL = new FidelityRange(0, 1);

  /** The bound is reached within this share of the range, which a weak polarisation makes small. */
  private static final double REACHED_SHARE = 1e-7;

  private static final double ROUND_OFF = 1e-12;

  /** That of a mixed start where there is one, and else {@link #FULL}. */
  public static FidelityRange of(Problem problem) {
    return ofMixedStart(problem).orElse(FULL);
  }

  /** Empty for a pure start, and where decoherence may take a mixed one beyond the bound. */
  public static Optional<FidelityRange> ofMixedStart(Problem problem) {
    if (!(problem.target() instanceof Target.Expectation target)
        || target.kets() == 1
        || canPurify(problem)) {
      return Optional.empty();
    }
    double[] p = target.populations();
    Arrays.sort(p);
    double[] w = target.wantedEigenvalues();
    int top = w.length - p.length;
    return Optional.of(
        new FidelityRange(
            IntStream.range(0, p.length).mapToDouble(i -> p[p.length - 1 - i] * w[i]).sum(),
            Math.min(1, IntStream.range(0, p.length).mapToDouble(i -> p[i] * w[top + i]).sum())));
  }

  /**
   * Whether 𝓛(1) has a positive eigenvalue. If not, as under dephasing or loss, no sum of the
   * largest eigenvalues of ρ can grow, so the bound holds.
   */
  private static boolean canPurify(Problem problem) {
    if (!problem.mixesStates()) {
      return false;
    }
    List<GeneratorTerm> jumps =
        GeneratorTerm.of(problem).stream()
            .filter(term -> term.kind() != GeneratorTerm.Kind.HAMILTONIAN)
            .toList();
    Operator image =
        new Operator(
            jumps.stream()
                .map(
                    term ->
                        new Operator.Term(
                            term.sites(), term.actOn(Matrix.identity(term.matrix().rows()))))
                .toList());
    double rate = jumps.stream().mapToDouble(term -> term.matrix().norm()).sum();
    return Arrays.stream(Eigensystem.of(image.on(image.support(), problem.sites())).values())
        .anyMatch(value -> value > ROUND_OFF * rate);
  }

  /** Whether the bound is below 1. */
  public boolean isLimited() {
    return bound < 1 - ROUND_OFF;
  }

  /** The value from which a bound below 1 counts as reached. Without one, that is infinite. */
  public double reachedAt() {
    return isLimited()
        ? bound - Math.max(ROUND_OFF, REACHED_SHARE * (bound - least))
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a goal lies at or above a bound below 1. */
  public boolean excludes(double goal) {
    return isLimited() && goal > bound - ROUND_OFF;
  }

  /** A difference of fidelities as a share of the range. */
  public double share(double difference) {
    return difference / Math.max(ROUND_OFF, bound - least);
  }
}
