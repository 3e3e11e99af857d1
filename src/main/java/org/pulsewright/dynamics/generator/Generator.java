package org.pulsewright.dynamics.generator;

import java.util.IdentityHashMap;
import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.tensor.SparseMap;

/** The parts of a problem's generator with their real matrices. Threads may share it. */
public final class Generator {
  private final Problem problem;
  private final StateSpace space;
  private final List<GeneratorTerm> parts;
  private final IdentityHashMap<GeneratorTerm, SparseMap> maps = new IdentityHashMap<>();

  /** Measures each uncertainty's ε from a point. Kets leave decoherence out. */
  public Generator(Problem problem, StateSpace space, double[] point) {
    this.problem = problem;
    this.space = space;
    parts = GeneratorTerm.of(space == StateSpace.KETS ? problem.closed() : problem, point);
  }

  public Generator(Problem problem, StateSpace space) {
    this(problem, space, new double[problem.uncertainties().size()]);
  }

  public Problem problem() {
    return problem;
  }

  public StateSpace space() {
    return space;
  }

  public List<GeneratorTerm> parts() {
    return parts;
  }

  /** The doubles in a state of some sites. */
  public double size(List<Integer> sites) {
    return space.size(problem.sites(), sites);
  }

  public boolean tabulates(List<Integer> sites) {
    return space.tabulates(problem.sites(), sites);
  }

  public synchronized SparseMap map(GeneratorTerm part) {
    return maps.computeIfAbsent(part, missing -> space.map(missing, problem.sites()));
  }
}
