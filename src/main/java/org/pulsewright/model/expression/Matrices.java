package org.pulsewright.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Matrices and lists of amplitudes as text, with entries such as {@code 0.5+0.5j}. */
public final class Matrices {
  private static final String SIGNED = "[-+]?" + Numbers.UNSIGNED;
  private static final Pattern IMAGINARY =
      Pattern.compile(
          "(?:(" + SIGNED + ")\\s*+(?=[-+]))?([-+]?)\\s*+(" + Numbers.UNSIGNED + ")?\\s*+[ij]");

  /** Far above any entry that makes sense, and far below where its square would overflow. */
  private static final double LARGEST_ENTRY = 1e100;

  /** On the real and imaginary parts of the entries of U†U − 1. */
  private static final double ORTHONORMAL_TOLERANCE = 1e-3;

  private static final double ROUND_OFF = 1e-14;
  private static final int POLISHING_STEPS = 8;

  /** Two columns, and how far their inner product is from that of orthonormal ones. */
  public record Overlap(int first, int second, double excess) {}

  private Matrices() {}

  /** A list of rows: {@code [[0, -1j], [1j, 0]]}. */
  public static Matrix parse(String text) {
    List<String> rows = Lists.split(text);
    if (rows.isEmpty() || !rows.stream().allMatch(Lists::isList)) {
      throw new InputException(
          "A matrix is a list of rows, such as [[0, 1], [1, 0]], but found "
              + Spelling.quote(text)
              + ".");
    }
    if (rows.size() > Limits.TERM_DIMENSION) {
      throw new InputException(
          "A matrix may have %s rows, but this has %s."
              .formatted(Limits.TERM_DIMENSION, rows.size()));
    }
    List<String> entries = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      List<String> inRow = Lists.split(rows.get(row));
      if (inRow.size() != rows.size()) {
        throw new InputException(
            "The matrix must be square, but it has %s and row %s has %s."
                .formatted(
                    Spelling.count(rows.size(), "row"),
                    row + 1,
                    Spelling.count(inRow.size(), "number")));
      }
      entries.addAll(inRow);
    }
    return Matrix.of(rows.size(), rows.size(), interleave(entries));
  }

  /** A list of amplitudes, as a column. */
  static Matrix parseKet(List<String> amplitudes) {
    return Matrix.of(amplitudes.size(), 1, interleave(amplitudes));
  }

  /** A real, imaginary or complex number, with j or i for the imaginary unit. */
  public static Complex parseEntry(String text) {
    String plain = Spelling.fold(text);
    if (plain.startsWith("(") && plain.endsWith(")")) {
      plain = plain.substring(1, plain.length() - 1).strip();
    }
    Matcher parts = IMAGINARY.matcher(plain);
    Complex entry;
    if (parts.matches()) {
      entry =
          new Complex(
              Numbers.parse(Objects.requireNonNullElse(parts.group(1), "0")),
              Numbers.parse(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1")));
    } else if (Numbers.isDecimal(plain.replace(',', '.'))) {
      entry = new Complex(Numbers.parse(plain));
    } else {
      throw new InputException(
          "Expected a finite number such as 0.5 or 0.5+0.5j, but found "
              + Spelling.quote(text)
              + ".");
    }
    if (entry.abs() > LARGEST_ENTRY) {
      throw new InputException(Spelling.quote(text) + " is too large.");
    }
    return entry;
  }

  /**
   * The nearest orthonormal columns to ones that are so but for rounding, as with 0.707 for 1/√2.
   *
   * @param complaint words the refusal of columns that are further off
   */
  public static Matrix orthonormal(Matrix columns, Function<Overlap, String> complaint) {
    Matrix polished = columns;
    for (int step = 0; step < POLISHING_STEPS; step++) {
      Matrix excess = polished.dagger().times(polished).minus(Matrix.identity(columns.columns()));
      Overlap worst = largestEntry(excess);
      if (!(worst.excess() <= ORTHONORMAL_TOLERANCE)) {
        throw new InputException(complaint.apply(worst));
      }
      if (worst.excess() < ROUND_OFF) {
        break;
      }
      // A Newton–Schulz step towards the polar factor.
      polished = polished.minus(polished.times(excess).times(0.5));
    }
    return polished;
  }

  private static Overlap largestEntry(Matrix excess) {
    Overlap worst = new Overlap(0, 0, 0);
    for (int row = 0; row < excess.rows(); row++) {
      for (int column = row; column < excess.rows(); column++) {
        double size = Math.max(Math.abs(excess.re(row, column)), Math.abs(excess.im(row, column)));
        if (!(size <= worst.excess())) {
          worst = new Overlap(row, column, size);
        }
      }
    }
    return worst;
  }

  /** Text that {@link #parse} reads as the same matrix. */
  public static String text(Matrix matrix) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < matrix.rows(); row++) {
      List<String> entries = new ArrayList<>();
      for (int column = 0; column < matrix.columns(); column++) {
        entries.add(entryText(matrix.re(row, column), matrix.im(row, column)));
      }
      rows.add(Lists.join(entries));
    }
    return Lists.nest(rows);
  }

  private static String entryText(double re, double im) {
    if (im == 0) {
      return Numbers.exact(re);
    }
    String imaginary = Numbers.exact(im) + "j";
    return re == 0 ? imaginary : Numbers.exact(re) + (im > 0 ? "+" : "") + imaginary;
  }

  private static double[] interleave(List<String> entries) {
    double[] parts = new double[2 * entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      Complex entry = parseEntry(entries.get(i));
      parts[2 * i] = entry.getReal();
      parts[2 * i + 1] = entry.getImaginary();
    }
    return parts;
  }
}
