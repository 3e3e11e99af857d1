package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.expression.States;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Spelling;

/**
 * A target as it was understood, for the editor to show.
 *
 * @param gate the matrix of a target that keeps its basis's span
 * @param text lines that spell out its states or its observable
 */
public record TargetPreview(Optional<Gate> gate, String text) {
  public static final TargetPreview NONE = new TargetPreview(Optional.empty(), "");

  /** Beyond this many qubits the cells of a gate would be smaller than a few pixels. */
  private static final int MOST_GATE_SITES = 6;

  private static final int MOST_TERMS = 4;
  private static final int MOST_LINES = 6;
  private static final int LONGEST_LABEL = 8;
  private static final int DIGITS = 3;

  /** A gate's matrix, with a label such as "011" for each state. */
  public record Gate(Matrix matrix, List<String> basis) {
    public String entry(int row, int column) {
      return MatrixText.shown(matrix.re(row, column), matrix.im(row, column), DIGITS);
    }

    /** An entry with the states that it joins. */
    public String readOut(int row, int column) {
      return "⟨%s|U|%s⟩ = %s".formatted(basis.get(row), basis.get(column), entry(row, column));
    }
  }

  /** This computes, so call it off the JavaFX thread. */
  public static TargetPreview of(ProblemSpec spec) {
    Table table = spec.table(Section.TARGET, 0);
    Sites sites = new Sites(new Outline(spec).levels());
    boolean isGate = table.has(Keys.GATE) || table.has(Keys.GATE_MATRIX);
    int listed = Lenient.items(table.get(Keys.BASIS)).size();
    if (isGate && (listed > 0 ? listed : 1 << sites.count()) > 1 << MOST_GATE_SITES) {
      return NONE;
    }
    Target.Cases<TargetPreview> cases =
        new Target.Cases<>() {
          @Override
          public TargetPreview isometry(Target.Isometry target) {
            return isGate ? ofGate(target, table, sites) : ofStates(target, table, sites);
          }

          @Override
          public TargetPreview expectation(Target.Expectation target) {
            return ofExpectation(target);
          }
        };
    return spec.target().map(target -> target.match(cases)).orElse(NONE);
  }

  private static TargetPreview ofGate(Target.Isometry target, Table table, Sites sites) {
    Matrix inputs = target.inputs(sites);
    List<String> written = Lenient.items(table.get(Keys.BASIS));
    List<String> labels = new ArrayList<>();
    for (int ket = 0; ket < target.kets(); ket++) {
      String label =
          written.isEmpty()
              ? label(sites.computationalIndex(ket), sites)
              : written.get(ket).strip();
      labels.add(
          written.isEmpty() || (label.length() <= LONGEST_LABEL && !label.matches(".*[|\\[].*"))
              ? label
              : "#" + (ket + 1));
    }
    Gate gate = new Gate(inputs.dagger().times(target.outputs(sites)), labels);
    if (!table.isOn(Keys.DRESSED) || !written.isEmpty()) {
      return new TargetPreview(Optional.of(gate), "");
    }
    int mostMixed =
        IntStream.range(0, target.kets())
            .boxed()
            .min(Comparator.comparingDouble(ket -> inputs.abs(sites.computationalIndex(ket), ket)))
            .orElseThrow();
    return new TargetPreview(
        Optional.of(gate),
        "Dressed |%s⟩ is %s".formatted(labels.get(mostMixed), written(inputs, mostMixed, sites)));
  }

  private static TargetPreview ofStates(Target.Isometry target, Table table, Sites sites) {
    Matrix inputs = target.inputs(sites);
    Matrix outputs = target.outputs(sites);
    String lines =
        IntStream.range(0, Math.min(MOST_LINES, target.kets()))
            .mapToObj(
                ket ->
                    (table.has(Keys.BASIS) ? written(inputs, ket, sites) + " → " : "")
                        + written(outputs, ket, sites))
            .collect(Collectors.joining("\n"));
    return new TargetPreview(Optional.empty(), lines + (target.kets() > MOST_LINES ? "\n…" : ""));
  }

  private static TargetPreview ofExpectation(Target.Expectation target) {
    Matrix kets = target.ensemble();
    double start = kets.dagger().times(target.observable()).times(kets).trace();
    String mixture =
        target.kets() == 1
            ? "a pure state"
            : "a mixture of " + Spelling.count(target.kets(), "state");
    String text =
        target.ofState()
            ? "From %s, whose fidelity is %s".formatted(mixture, shown(start))
            : "⟨O⟩ ranges from %s to %s, and starts at %s in %s"
                .formatted(shown(target.least()), shown(target.greatest()), shown(start), mixture);
    return new TargetPreview(Optional.empty(), text);
  }

  private static String shown(double value) {
    return MatrixText.shown(value, 0, DIGITS);
  }

  /** One column as the sum of its largest terms. */
  private static String written(Matrix kets, int column, Sites sites) {
    Matrix ket = kets.columns(column, column + 1);
    List<Integer> rows = States.occupied(ket);
    String sum =
        rows.stream()
            .sorted(Comparator.comparingDouble(row -> -(float) ket.abs(row, 0)))
            .limit(MOST_TERMS)
            .sorted()
            .map(row -> factor(ket, row) + "|" + label(row, sites) + "⟩")
            .collect(Collectors.joining(" + "));
    return sum.replace("+ −", "− ")
        + (rows.size() > MOST_TERMS ? " + … (" + rows.size() + " terms)" : "");
  }

  private static String factor(Matrix ket, int row) {
    String number = MatrixText.shown(ket.re(row, 0), ket.im(row, 0), DIGITS);
    return number.matches(".+[+−].*i") ? "(" + number + ")" : number.replaceFirst("^(−?)1$", "$1");
  }

  private static String label(int index, Sites sites) {
    String separator = sites.levels().stream().anyMatch(levels -> levels > 10) ? "," : "";
    return sites.levelsAt(index).stream()
        .map(String::valueOf)
        .collect(Collectors.joining(separator));
  }
}
