package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.pulsewright.dynamics.generator.GeneratorTerm;

/** Parts that are applied together, in one pass over the sites that they touch. */
record TermCluster(List<Integer> sites, List<GeneratorTerm> parts) {
  /**
   * Gathers parts, the widest first. A part joins a cluster that holds its sites, or else one that
   * may grow to hold them.
   */
  static List<TermCluster> of(
      List<GeneratorTerm> parts, BiPredicate<TermCluster, List<Integer>> mayGrow) {
    List<GeneratorTerm> ordered = new ArrayList<>(parts);
    ordered.sort(
        Comparator.comparingInt((GeneratorTerm part) -> -part.sites().size())
            .thenComparing(part -> part.sites().get(0)));
    List<TermCluster> clusters = new ArrayList<>();
    for (GeneratorTerm part : ordered) {
      if (!absorb(clusters, part) && !grow(clusters, part, mayGrow)) {
        clusters.add(new TermCluster(part.sites(), List.of(part)));
      }
    }
    return clusters;
  }

  /** Adds a part to the first cluster that holds its sites, and says whether there was one. */
  static boolean absorb(List<TermCluster> clusters, GeneratorTerm part) {
    return grow(clusters, part, (cluster, union) -> union.equals(cluster.sites));
  }

  private static boolean grow(
      List<TermCluster> clusters,
      GeneratorTerm part,
      BiPredicate<TermCluster, List<Integer>> mayGrow) {
    for (int i = 0; i < clusters.size(); i++) {
      TermCluster cluster = clusters.get(i);
      Set<Integer> sorted = new TreeSet<>(cluster.sites);
      sorted.addAll(part.sites());
      List<Integer> union = List.copyOf(sorted);
      if (mayGrow.test(cluster, union)) {
        List<GeneratorTerm> joined = new ArrayList<>(cluster.parts);
        joined.add(part);
        clusters.set(i, new TermCluster(union, joined));
        return true;
      }
    }
    return false;
  }

  /** Sorts clusters into few layers, in each of which no two share a site. */
  static List<List<TermCluster>> layers(List<TermCluster> clusters) {
    List<List<TermCluster>> layers = new ArrayList<>();
    for (TermCluster cluster : clusters) {
      int layer = 0;
      while (layer < layers.size() && layers.get(layer).stream().anyMatch(cluster::touches)) {
        layer++;
      }
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(cluster);
    }
    return layers;
  }

  private boolean touches(TermCluster other) {
    return !Collections.disjoint(sites, other.sites);
  }
}
