package org.pulsewright.ui.editor.forms;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;

/** Matrices and their entries as users write and read them. */
public final class MatrixText {
  /** Beyond this many rows a matrix is pasted in, not edited entry by entry. */
  private static final int MOST_ROWS = 16;

  private static final int WRITTEN_DIGITS = 12;
  private static final double ROUND_OFF = 1e-14;

  private MatrixText() {}

  /** A matrix with a line to a row, or an empty one if it is large or unreadable. */
  static String of(double rows, Supplier<Matrix> matrix) {
    Optional<Matrix> known =
        rows > 1 && rows <= MOST_ROWS ? Lenient.read(matrix) : Optional.empty();
    return known
        .map(MatrixText::tidy)
        .map(Matrices::text)
        .map(text -> text.replace("], [", "],\n ["))
        .orElse("[[]]");
  }

  /** Takes the round-off out of entries such as 0.5000000000000001. */
  private static Matrix tidy(Matrix matrix) {
    double[] parts =
        Arrays.stream(matrix.toArray())
            .map(
                part ->
                    Math.abs(part) < ROUND_OFF
                        ? 0
                        : Numbers.parse(Numbers.rounded(part, WRITTEN_DIGITS)))
            .toArray();
    return Matrix.of(matrix.rows(), matrix.columns(), parts);
  }

  /** An entry for display: "0.707", "−i" or "0.5+0.5i". */
  static String shown(double re, double im, int digits) {
    String real = Math.abs(re) < ROUND_OFF ? "" : Numbers.rounded(re, digits);
    String imaginary = Math.abs(im) < ROUND_OFF ? "" : Numbers.rounded(im, digits) + "i";
    String plus = im > 0 && !real.isEmpty() && !imaginary.isEmpty() ? "+" : "";
    String text = real + plus + imaginary.replaceFirst("^(-?)1i", "$1i");
    return text.isEmpty() ? "0" : text.replace('-', '−');
  }
}
