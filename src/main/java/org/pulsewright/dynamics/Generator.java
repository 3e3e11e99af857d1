package org.pulsewright.dynamics;

import java.util.IdentityHashMap;
import java.util.List;
import org.pulsewright.model.Problem;
import org.pulsewright.numerics.SparseMap;

/** The parts of a problem's generator with their real matrices. Threads may share it. */
final class Generator {
  private final Problem problem;
  private final Space space;
  private final List<Part> parts;
  private final IdentityHashMap<Part, SparseMap> maps = new IdentityHashMap<>();

  /** Measures each uncertainty's ε from a point. Kets leave decoherence out. */
  Generator(Problem problem, Space space, double[] point) {
    this.problem = problem;
    this.space = space;
    parts = Part.of(space == Space.KETS ? problem.closed() : problem, point);
  }

  Generator(Problem problem, Space space) {
    this(problem, space, new double[problem.uncertainties().size()]);
  }

  Problem problem() {
    return problem;
  }

  Space space() {
    return space;
  }

  List<Part> parts() {
    return parts;
  }

  /** The doubles in a state of some sites. */
  double size(List<Integer> sites) {
    return space.size(problem.sites(), sites);
  }

  boolean tabulates(List<Integer> sites) {
    return space.tabulates(problem.sites(), sites);
  }

  synchronized SparseMap map(Part part) {
    return maps.computeIfAbsent(part, missing -> space.map(missing, problem.sites()));
  }
}
