package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.pulsewright.dynamics.generator.GeneratorTerm;

/** Terms that are applied together, in one pass over the sites that they touch. */
record TermCluster(List<Integer> sites, List<GeneratorTerm> terms) {
  /**
   * Gathers terms, the widest first. A term joins a cluster that holds its sites, or else one that
   * may grow to hold them.
   */
  static List<TermCluster> of(List<GeneratorTerm> terms, Predicate<List<Integer>> mayGrow) {
    return of(terms, 1, mayGrow);
  }

  /** The same from the last site backwards. */
  static List<TermCluster> fromLastSite(
      List<GeneratorTerm> terms, Predicate<List<Integer>> mayGrow) {
    return of(terms, -1, mayGrow);
  }

  private static List<TermCluster> of(
      List<GeneratorTerm> terms, int direction, Predicate<List<Integer>> mayGrow) {
    List<GeneratorTerm> ordered = new ArrayList<>(terms);
    ordered.sort(
        Comparator.comparingInt((GeneratorTerm term) -> -term.sites().size())
            .thenComparing(term -> direction * term.sites().get(0)));
    List<TermCluster> clusters = new ArrayList<>();
    for (GeneratorTerm term : ordered) {
      if (!absorb(clusters, term)
          && !grow(clusters, term, (cluster, union) -> mayGrow.test(union))) {
        clusters.add(new TermCluster(term.sites(), List.of(term)));
      }
    }
    return clusters;
  }

  /** Adds a term to the first cluster that holds its sites, and says whether there was one. */
  static boolean absorb(List<TermCluster> clusters, GeneratorTerm term) {
    return grow(clusters, term, (cluster, union) -> union.equals(cluster.sites));
  }

  private static boolean grow(
      List<TermCluster> clusters,
      GeneratorTerm term,
      BiPredicate<TermCluster, List<Integer>> mayGrow) {
    for (int i = 0; i < clusters.size(); i++) {
      TermCluster cluster = clusters.get(i);
      Set<Integer> sorted = new TreeSet<>(cluster.sites);
      sorted.addAll(term.sites());
      List<Integer> union = List.copyOf(sorted);
      if (mayGrow.test(cluster, union)) {
        List<GeneratorTerm> joined = new ArrayList<>(cluster.terms);
        joined.add(term);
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
