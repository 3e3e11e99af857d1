package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.numerics.tensor.SparseMap;

/** A cluster's real matrix as a function of the amplitudes: G = G_0 + Σ u_c G_c. */
final class ClusterMatrix {
  private final int[] controls;
  private final SparseMap[] maps;

  ClusterMatrix(TermCluster cluster, PropagationContext context) {
    int[] axes = context.generator().space().axes(cluster.sites());
    Map<Integer, List<SparseMap>> byControl = new TreeMap<>();
    for (GeneratorTerm part : cluster.parts()) {
      byControl
          .computeIfAbsent(part.control(), control -> new ArrayList<>())
          .add(context.generator().map(part).on(axes, context.layout()));
    }
    controls = byControl.keySet().stream().mapToInt(Integer::intValue).toArray();
    maps = byControl.values().stream().map(SparseMap::sum).toArray(SparseMap[]::new);
  }

  /** The number of summands. The constant one, if there is one, is first. */
  int count() {
    return maps.length;
  }

  int firstControlled() {
    return controls[0] == GeneratorTerm.NONE ? 1 : 0;
  }

  boolean controlled() {
    return firstControlled() < count();
  }

  int control(int summand) {
    return controls[summand];
  }

  SparseMap map(int summand) {
    return maps[summand];
  }

  /** The plain sum of the summands from one on, which has an entry wherever any of them has. */
  SparseMap from(int first) {
    return SparseMap.sum(Arrays.asList(maps).subList(first, maps.length));
  }
}
