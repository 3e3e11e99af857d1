package org.pulsewright.dynamics.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The Taylor terms ρ_p with |p| ≤ order, numbered by rising |p|. Term 0 is the nominal state, and
 * term 1 + j is first order in uncertainty j. Every block is scaled by Π σ_j^p_j.
 */
public final class TaylorIndices {
  private final int order;
  private final List<List<Integer>> powers = new ArrayList<>();
  private final Map<List<Integer>, Integer> indices = new HashMap<>();

  public TaylorIndices(int uncertainties, int order) {
    this.order = uncertainties == 0 ? 0 : order;
    add(Collections.nCopies(uncertainties, 0));
    for (int term = 0; term < count() && degree(term) < this.order; term++) {
      for (int j = 0; j < uncertainties; j++) {
        add(shifted(term, j));
      }
    }
  }

  /** The number of terms, (m + n)! / (m! n!), without listing them. */
  public static double count(int uncertainties, int order) {
    double count = 1;
    for (int j = 1; j <= uncertainties; j++) {
      count = count * ((double) order + j) / j;
    }
    return count;
  }

  public int count() {
    return powers.size();
  }

  public int order() {
    return order;
  }

  /** The power of each uncertainty in a term. */
  public List<Integer> powers(int term) {
    return powers.get(term);
  }

  public int degree(int term) {
    return powers(term).stream().mapToInt(Integer::intValue).sum();
  }

  /** The term with these powers, or −1 where the order leaves it out. */
  public int indexOf(List<Integer> wanted) {
    return indices.getOrDefault(wanted, -1);
  }

  /** The term with one more power of an uncertainty, or −1: the paper's R_j. */
  public int raised(int term, int uncertainty) {
    return indexOf(shifted(term, uncertainty));
  }

  /** Every way to write each term's powers as a sum of two: entry [p] lists pairs of terms q, r. */
  int[][] splits() {
    List<List<Integer>> pairs = new ArrayList<>();
    powers.forEach(term -> pairs.add(new ArrayList<>()));
    for (int q = 0; q < count(); q++) {
      for (int r = 0; r < count() && degree(q) + degree(r) <= order; r++) {
        List<Integer> sum = new ArrayList<>(powers(q));
        for (int j = 0; j < sum.size(); j++) {
          sum.set(j, sum.get(j) + powers(r).get(j));
        }
        Collections.addAll(pairs.get(indexOf(sum)), q, r);
      }
    }
    return pairs.stream()
        .map(list -> list.stream().mapToInt(i -> i).toArray())
        .toArray(int[][]::new);
  }

  private List<Integer> shifted(int term, int uncertainty) {
    List<Integer> shifted = new ArrayList<>(powers(term));
    shifted.set(uncertainty, shifted.get(uncertainty) + 1);
    return List.copyOf(shifted);
  }

  private void add(List<Integer> term) {
    if (indices.putIfAbsent(term, count()) == null) {
      powers.add(term);
    }
  }
}
