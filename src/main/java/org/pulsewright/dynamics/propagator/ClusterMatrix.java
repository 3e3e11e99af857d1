package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.numerics.tensor.SparseMap;

/** A cluster's real matrix as a function of the coefficients: G = G_0 + Σ u_c G_c. */
final class ClusterMatrix {
  private final int[] coefficientIndices;
  private final SparseMap[] maps;

  ClusterMatrix(TermCluster cluster, PropagationContext context) {
    int[] axes = context.generator().space().axes(cluster.sites());
    Map<Integer, List<SparseMap>> byControl = new TreeMap<>();
    for (GeneratorTerm term : cluster.terms()) {
      byControl
          .computeIfAbsent(term.coefficient(), coefficient -> new ArrayList<>())
          .add(context.generator().map(term).on(axes, context.layout()));
    }
    coefficientIndices = byControl.keySet().stream().mapToInt(Integer::intValue).toArray();
    maps = byControl.values().stream().map(SparseMap::sum).toArray(SparseMap[]::new);
  }

  /** The number of matrices. The constant one, if there is one, is first. */
  int count() {
    return maps.length;
  }

  int firstVarying() {
    return coefficientIndices[0] == GeneratorTerm.NONE ? 1 : 0;
  }

  boolean varies() {
    return firstVarying() < count();
  }

  int coefficient(int index) {
    return coefficientIndices[index];
  }

  SparseMap map(int index) {
    return maps[index];
  }

  /** The plain sum of the matrices from one on, which has an entry wherever any of them has. */
  SparseMap from(int first) {
    return SparseMap.sum(Arrays.asList(maps).subList(first, maps.length));
  }
}
