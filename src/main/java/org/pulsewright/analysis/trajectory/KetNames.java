package org.pulsewright.analysis.trajectory;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/** Short names for states, written as in problem files where that is possible. */
public final class KetNames {
  /** A ket is named after a product state that holds more than this share of it. */
  private static final double DOMINANT = 0.6;

  private static final int MOST_LEVELS_IN_A_DIGIT = 10;

  private KetNames() {}

  /** The levels of the product state of an index: "01", or "12,0" where levels have two digits. */
  public static String of(int index, Sites sites) {
    boolean digits = Collections.max(sites.levels()) <= MOST_LEVELS_IN_A_DIGIT;
    return sites.all().stream()
        .map(site -> String.valueOf(PartialTrace.level(sites, site, index)))
        .collect(Collectors.joining(digits ? "" : ","));
  }

  /** For each column its dominant product state, as for a dressed ket, or else "ψ1", "ψ2", …. */
  public static List<String> of(Matrix kets, Sites sites) {
    return IntStream.range(0, kets.columns())
        .mapToObj(
            ket ->
                IntStream.range(0, kets.rows())
                    .filter(row -> Math.pow(kets.abs(row, ket), 2) > DOMINANT)
                    .mapToObj(row -> of(row, sites))
                    .findFirst()
                    .orElse("ψ" + (ket + 1)))
        .toList();
  }

  /** A name as a ket, such as |01⟩. */
  public static String ket(String name) {
    return "|" + name + "⟩";
  }
}
