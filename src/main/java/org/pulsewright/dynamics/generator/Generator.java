package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.tensor.SparseMap;

/**
 * A problem as propagators see it: d(state)/dt = Σ coefficient · error · term (state), with
 * coefficients that are constant within each step of a grid. Threads may share it.
 */
public final class Generator {
  private final Sites sites;
  private final StateSpace space;
  private final List<GeneratorTerm> terms;
  private final StepGrid grid;
  private final CoefficientMap coefficientMap;
  private final Coefficients limits;
  private final IdentityHashMap<GeneratorTerm, SparseMap> maps = new IdentityHashMap<>();

  /**
   * Keeps the terms that the space can hold.
   *
   * @param point the ε of the uncertainties, from which their terms are measured; none for zero
   */
  public Generator(
      Problem problem, StateSpace space, StepGrid grid, ErrorTreatment treatment, double... point) {
    this.space = space;
    this.grid = grid;
    sites = problem.sites();
    terms = GeneratorTerm.of(problem, treatment, point).stream().filter(space::holds).toList();
    coefficientMap =
        CoefficientMap.of(
            problem, grid, treatment, Arrays.copyOf(point, problem.uncertainties().size()));
    limits = Coefficients.atLimits(problem, treatment);
  }

  public Sites sites() {
    return sites;
  }

  public StateSpace space() {
    return space;
  }

  public List<GeneratorTerm> terms() {
    return terms;
  }

  public CoefficientMap coefficientMap() {
    return coefficientMap;
  }

  /** One step, with every coefficient at its largest magnitude. */
  public Coefficients limits() {
    return limits;
  }

  public StepGrid grid() {
    return grid;
  }

  /** The doubles in a state of some sites. */
  public double size(List<Integer> some) {
    return space.size(sites, some);
  }

  /** The real matrix of a term that the space {@link StateSpace#tabulates}. */
  public synchronized SparseMap map(GeneratorTerm term) {
    return maps.computeIfAbsent(term, missing -> space.map(missing, sites));
  }
}
