package org.pulsewright.design.library;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The pulses of the library. */
public enum PulseShape {
  SQUARE("Square", "Constant amplitude: the fastest, and robust against nothing."),
  GAUSSIAN("Gaussian", "A smooth bell with a narrow spectrum, σ being a quarter of its length."),
  DRAG("DRAG", "A Gaussian with its derivative in quadrature, for a qubit with a third level."),
  BB1("BB1", "The rotation, then three more that cancel amplitude errors to second order."),
  SK1("SK1", "The rotation, then two full turns that cancel amplitude errors to first order."),
  CORPSE("CORPSE", "Forward, back and forward again, which cancels detuning to first order."),
  SCROFULOUS("SCROFULOUS", "Three short segments that cancel amplitude errors to first order.");

  private static final double FULL_TURN = 2 * Math.PI;
  private static final int BISECTIONS = 60;

  private final String title;
  private final String description;

  PulseShape(String title, String description) {
    this.title = title;
    this.description = description;
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  /** Whether each segment is a bell rather than a rectangle. */
  boolean isSmooth() {
    return this == GAUSSIAN || this == DRAG;
  }

  /** The segments that play a turn, in time order. */
  List<EquatorialRotation> segments(EquatorialRotation turn) {
    return switch (this) {
      case SQUARE, GAUSSIAN, DRAG -> List.of(turn);
      case BB1 -> inParts(turn, 2 * FULL_TURN, PulseShape::bb1);
      case SK1 -> inParts(turn, 2 * FULL_TURN, PulseShape::sk1);
      case CORPSE -> corpse(turn);
      case SCROFULOUS -> inParts(turn, Math.PI, PulseShape::scrofulous);
    };
  }

  /** Repeats a sequence whose formula holds only up to some angle. */
  private static List<EquatorialRotation> inParts(
      EquatorialRotation turn,
      double most,
      Function<EquatorialRotation, List<EquatorialRotation>> sequence) {
    int parts = (int) Math.ceil(turn.angle() / most * (1 - 1e-12));
    List<EquatorialRotation> part =
        sequence.apply(turn.beside(Math.min(most, turn.angle() / parts), 0));
    return Collections.nCopies(parts, part).stream().flatMap(List::stream).toList();
  }

  /** Wimperis's sequence: θ₀, π_φ, 2π_3φ, π_φ. */
  private static List<EquatorialRotation> bb1(EquatorialRotation turn) {
    double phi = correctionPhase(turn);
    EquatorialRotation half = turn.beside(Math.PI, phi);
    return List.of(turn, half, turn.beside(FULL_TURN, 3 * phi), half);
  }

  /** Brown, Harrow and Chuang's sequence: θ₀, 2π_−φ, 2π_φ. */
  private static List<EquatorialRotation> sk1(EquatorialRotation turn) {
    double phi = correctionPhase(turn);
    return List.of(turn, turn.beside(FULL_TURN, -phi), turn.beside(FULL_TURN, phi));
  }

  private static double correctionPhase(EquatorialRotation turn) {
    return Math.acos(-turn.angle() / (2 * FULL_TURN));
  }

  /** Cummins, Llewellyn and Jones's sequence, which is 420°, −300°, 60° for a half turn. */
  private static List<EquatorialRotation> corpse(EquatorialRotation turn) {
    double half = turn.angle() / 2;
    double k = Math.asin(Math.sin(half) / 2);
    return List.of(
        turn.beside(FULL_TURN + half - k, 0),
        turn.beside(FULL_TURN - 2 * k, Math.PI),
        turn.beside(half - k, 0));
  }

  /** Cummins, Llewellyn and Jones's sequence, which is π_60°, π_300°, π_60° for a half turn. */
  private static List<EquatorialRotation> scrofulous(EquatorialRotation turn) {
    double half = turn.angle() / 2;
    double outer = inverseSinc(2 * Math.cos(half) / Math.PI);
    double phi = safeAcos(-Math.PI * Math.cos(outer) / (2 * outer * Math.sin(half)));
    EquatorialRotation side = turn.beside(outer, phi);
    return List.of(side, turn.beside(Math.PI, phi - safeAcos(-Math.PI / (2 * outer))), side);
  }

  /** The x in [π/2, π] with sin x / x = value. */
  private static double inverseSinc(double value) {
    double low = Math.PI / 2;
    double high = Math.PI;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (Math.sin(middle) / middle > value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double safeAcos(double cosine) {
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }
}
