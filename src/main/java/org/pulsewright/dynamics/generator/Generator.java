package org.pulsewright.dynamics.generator;

import java.util.IdentityHashMap;
import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.numerics.tensor.SparseMap;

/**
 * A problem as propagators see it: d(state)/dt = Σ coefficient · error · term (state), with
 * coefficients that are constant within each step of a grid. Threads may share it.
 */
public final class Generator {
  private final Sites sites;
  private final StateSpace space;
  private final List<GeneratorTerm> terms;
  private final CoefficientMap coefficientMap;
  private final IdentityHashMap<GeneratorTerm, SparseMap> maps = new IdentityHashMap<>();

  /**
   * Keeps the terms that the space can hold.
   *
   * @param stepsPerSlice an even number where the problem is modulated
   * @param point the ε of the uncertainties, from which their terms are measured; none for zero
   */
  public Generator(Problem problem, StateSpace space, int stepsPerSlice, double... point) {
    this.space = space;
    sites = problem.sites();
    terms = GeneratorTerm.of(problem, point).stream().filter(space::holds).toList();
    coefficientMap = new CoefficientMap(problem, stepsPerSlice);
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

  /** The steps, of which a slice of the pulse has one or more. */
  public TimeGrid grid() {
    return coefficientMap.grid();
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
