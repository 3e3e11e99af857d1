package org.pulsewright.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sites of a system. Code counts them from 0; site 0 is the most significant digit.
 *
 * @param levels the number of levels of each site
 */
public record Sites(List<Integer> levels) {
  public Sites {
    levels = List.copyOf(levels);
  }

  public int count() {
    return levels.size();
  }

  public int levels(int site) {
    return levels.get(site);
  }

  public List<Integer> all() {
    return IntStream.range(0, count()).boxed().toList();
  }

  /** The dimension d of the Hilbert space. */
  public int dimension() {
    return dimension(all());
  }

  /** The dimension of the Hilbert space of some sites. */
  public int dimension(List<Integer> sites) {
    return sites.stream().mapToInt(this::levels).reduce(1, Math::multiplyExact);
  }

  /** The level of each site in the product state with this index in the whole space. */
  public List<Integer> levelsAt(int index) {
    Integer[] digits = new Integer[count()];
    int rest = index;
    for (int site = count() - 1; site >= 0; site--) {
      digits[site] = rest % levels(site);
      rest /= levels(site);
    }
    return List.of(digits);
  }

  /**
   * The index in the whole space of the state whose sites hold the binary digits of {@code bits}.
   */
  public int computationalIndex(int bits) {
    int index = 0;
    for (int site = 0; site < count(); site++) {
      index = index * levels(site) + ((bits >> (count() - 1 - site)) & 1);
    }
    return index;
  }
}
