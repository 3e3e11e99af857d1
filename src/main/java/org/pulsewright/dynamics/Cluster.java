package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;

/** Parts that are applied together, in one pass over the sites that they touch. */
record Cluster(List<Integer> sites, List<Part> parts) {
  /**
   * Gathers parts, the widest first. A part joins a cluster that holds its sites, or else one that
   * may grow to hold them.
   */
  static List<Cluster> of(List<Part> parts, BiPredicate<Cluster, List<Integer>> mayGrow) {
    List<Part> ordered = new ArrayList<>(parts);
    ordered.sort(
        Comparator.comparingInt((Part part) -> -part.sites().size())
            .thenComparing(part -> part.sites().get(0)));
    List<Cluster> clusters = new ArrayList<>();
    for (Part part : ordered) {
      if (!absorb(clusters, part) && !grow(clusters, part, mayGrow)) {
        clusters.add(new Cluster(part.sites(), List.of(part)));
      }
    }
    return clusters;
  }

  /** Adds a part to the first cluster that holds its sites, and says whether there was one. */
  static boolean absorb(List<Cluster> clusters, Part part) {
    return grow(clusters, part, (cluster, union) -> union.equals(cluster.sites));
  }

  private static boolean grow(
      List<Cluster> clusters, Part part, BiPredicate<Cluster, List<Integer>> mayGrow) {
    for (int i = 0; i < clusters.size(); i++) {
      Cluster cluster = clusters.get(i);
      Set<Integer> sorted = new TreeSet<>(cluster.sites);
      sorted.addAll(part.sites());
      List<Integer> union = List.copyOf(sorted);
      if (mayGrow.test(cluster, union)) {
        List<Part> joined = new ArrayList<>(cluster.parts);
        joined.add(part);
        clusters.set(i, new Cluster(union, joined));
        return true;
      }
    }
    return false;
  }

  /** Sorts clusters into few layers, in each of which no two share a site. */
  static List<List<Cluster>> layers(List<Cluster> clusters) {
    List<List<Cluster>> layers = new ArrayList<>();
    for (Cluster cluster : clusters) {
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

  private boolean touches(Cluster other) {
    return !Collections.disjoint(sites, other.sites);
  }
}
