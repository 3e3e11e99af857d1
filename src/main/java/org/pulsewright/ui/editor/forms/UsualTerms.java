package org.pulsewright.ui.editor.forms;

import java.util.Map;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.caption.FieldNames;

/**
 * The operators of the usual terms, with their sites left open, and what those terms are called.
 */
public final class UsualTerms {
  static final String XY = "X[%1$s] X[%2$s] + Y[%1$s] Y[%2$s]";
  static final String ZZ = "Z[%1$s] Z[%2$s]";
  static final String HEISENBERG = XY + " + " + ZZ;
  static final String DETUNING = "N[%1$s]";
  static final String ANHARMONICITY = "0.5 adag[%1$s] adag[%1$s] a[%1$s] a[%1$s]";
  static final String X = "X[%1$s]";
  static final String Y = "Y[%1$s]";
  static final String Z = "Z[%1$s]";

  static final String EXCHANGE = "adag[%1$s] a[%2$s] + a[%1$s] adag[%2$s]";
  static final String CROSS_KERR = "N[%1$s] N[%2$s]";
  static final String SPIN_SQUARED = "Sz[%1$s]^2";

  private UsualTerms() {}

  /** What a table is, in the words of the menus where it is one of the usual terms. */
  public static String titleOf(Table table) {
    String shape = shape(table.get(Keys.OPERATOR));
    Map<String, String> titles =
        switch (table.section()) {
          case DRIFT ->
              Map.of(
                  XY,
                  "XY coupling",
                  ZZ,
                  "ZZ coupling",
                  HEISENBERG,
                  "Heisenberg coupling",
                  EXCHANGE,
                  "Exchange coupling",
                  CROSS_KERR,
                  "Dispersive shift",
                  SPIN_SQUARED,
                  "Zero-field splitting",
                  DETUNING,
                  "Detuning",
                  ANHARMONICITY,
                  "Anharmonicity");
          case CONTROL ->
              Map.of(
                  X,
                  "X drive",
                  Y,
                  "Y drive",
                  Z,
                  "Z drive",
                  XY,
                  "Tunable coupling",
                  DETUNING,
                  "Detuning");
          case NOISE ->
              Map.of(
                  Z,
                  "Dephasing noise",
                  DETUNING,
                  "Dephasing noise",
                  XY,
                  "Coupling noise",
                  ZZ,
                  "Coupling noise");
          case UNCERTAINTY ->
              Map.of(
                  X, "Drive offset",
                  Y, "Drive offset",
                  Z, "Detuning error",
                  DETUNING, "Detuning error",
                  XY, "Coupling error",
                  ZZ, "Coupling error");
          default -> Map.of();
        };
    return titles.entrySet().stream()
        .filter(usual -> shape(usual.getKey()).equals(shape))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseGet(() -> plainTitle(table));
  }

  private static String plainTitle(Table table) {
    return switch (table.section()) {
      case DECOHERENCE ->
          Placement.isLifetimes(table) ? "T1 and T2" : table.isOn(Keys.LOST) ? "Loss" : "Jump";
      case UNCERTAINTY ->
          table.has(Keys.SCALES)
              ? "Amplitude error"
              : table.has(Keys.PARAMETER) ? "Uncertain parameter" : "Uncertainty";
      case CONTROL -> Forms.hasOperator(table) ? "Control" : "Control in formulas";
      case LINE -> table.has(Keys.RESPONSE_SAMPLES) ? "Measured line" : "Line";
      case NOISE ->
          table.has(Keys.SCALES)
              ? "Amplitude noise"
              : table.has(Keys.PARAMETER) ? "Noisy parameter" : "Noise";
      default -> FieldNames.title(table.section());
    };
  }

  /** An operator without its sites and its leading coefficient. */
  private static String shape(String operator) {
    return operator.replaceAll("\\[[^]]*+]|\\s", "").replaceFirst("^[\\d.]++", "");
  }
}
