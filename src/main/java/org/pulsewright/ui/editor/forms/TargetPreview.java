package org.pulsewright.ui.editor.forms;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.expression.States;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * A target in numbers, for its picture.
 *
 * @param matrix a gate, or the wanted state as a column
 * @param basis the label of each row, such as "011"
 */
public record TargetPreview(Matrix matrix, List<String> basis) {
  /** Beyond this many rows the cells of a gate would be smaller than a few pixels. */
  private static final int MOST_GATE_SITES = 6;

  private static final int MOST_WRITTEN_TERMS = 4;
  private static final double NEGLIGIBLE = 1e-9;
  private static final int DIGITS = 3;

  /** This computes. It needs only the system and the target to be right. */
  public static Optional<TargetPreview> of(List<Integer> levels, Table target) {
    int count = levels.size();
    if (TargetForms.Kind.of(target) == TargetForms.Kind.STATE) {
      double dimension = levels.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b);
      return count == 0 || dimension > Limits.DIMENSION
          ? Optional.empty()
          : Lenient.read(() -> States.parse(target.get("state"), new Sites(levels)))
              .map(ket -> new TargetPreview(ket, basis(levels)));
    }
    if (count == 0 || count > MOST_GATE_SITES) {
      return Optional.empty();
    }
    return Lenient.read(
            () ->
                target.has("gate")
                    ? Gates.parse(target.get("gate"), count)
                    : Gates.parseMatrix(target.get("matrix"), count))
        .map(gate -> new TargetPreview(gate, basis(Collections.nCopies(count, 2))));
  }

  public boolean isState() {
    return matrix.columns() == 1;
  }

  public String entry(int row, int column) {
    return MatrixText.shown(matrix.re(row, column), matrix.im(row, column), DIGITS);
  }

  public double size(int row, int column) {
    return Math.hypot(matrix.re(row, column), matrix.im(row, column));
  }

  /** An entry with the states that it joins. */
  public String readOut(int row, int column) {
    return "⟨%s|U|%s⟩ = %s".formatted(basis.get(row), basis.get(column), entry(row, column));
  }

  /** A state as the sum of its first few terms. */
  public String written() {
    List<Integer> rows =
        IntStream.range(0, matrix.rows()).filter(row -> size(row, 0) > NEGLIGIBLE).boxed().toList();
    String sum =
        rows.stream().limit(MOST_WRITTEN_TERMS).map(this::term).collect(Collectors.joining(" + "));
    String rest = rows.size() > MOST_WRITTEN_TERMS ? " + … (" + rows.size() + " terms)" : "";
    return sum.replace("+ −", "− ") + rest;
  }

  private String term(int row) {
    String number = entry(row, 0);
    boolean compound = number.matches(".+[+−].*i");
    String factor = compound ? "(" + number + ")" : number.replaceFirst("^(−?)1$", "$1");
    return factor + "|" + basis.get(row) + "⟩";
  }

  private static List<String> basis(List<Integer> levels) {
    List<String> labels = List.of("");
    for (int count : levels) {
      labels =
          labels.stream()
              .flatMap(label -> IntStream.range(0, count).mapToObj(level -> label + level))
              .toList();
    }
    return labels;
  }
}
