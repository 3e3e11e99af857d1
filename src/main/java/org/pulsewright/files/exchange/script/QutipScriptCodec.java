package org.pulsewright.files.exchange.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.Escapes;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.io.Bundled;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Feature;

/** A Python script that holds a problem and a pulse as data, and simulates them with QuTiP. */
public final class QutipScriptCodec implements PulseWriter {
  private static final String TEMPLATE = "simulate.py";
  private static final String DATA_MARK = "# DATA\n";
  private static final int NUMBERS_PER_LINE = 4;

  @Override
  public List<String> endings() {
    return List.of("py");
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  @Override
  public void write(Export export) {
    Problem problem = export.problem();
    Pulse pulse = export.pulse();
    List<String> noises = problem.noises().stream().map(Noise::name).toList();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("NAME", Escapes.python(problem.name()));
    data.put("LEVELS", problem.sites().levels());
    data.put("DURATION", Numbers.exact(pulse.grid().duration()));
    data.put("DRIFT", list(problem.drift().terms().stream().map(QutipScriptCodec::term)));
    data.put(
        "MODULATED",
        list(
            problem.varyingDrifts().stream()
                .map(d -> tuple(factor(d.modulation()), d.operator()))));
    data.put(
        "CONTROLS",
        list(
            problem.controls().stream()
                .map(
                    c ->
                        tuple(
                            Escapes.python(c.name()) + ", " + factor(c.modulation()),
                            c.operator()))));
    data.put(
        "JUMPS",
        list(
            problem.jumps().stream()
                .map(
                    j ->
                        tuple(
                            Numbers.exact(j.rate()) + (j.lost() ? ", True" : ", False"),
                            j.operator()))));
    data.put("NOISES_LEFT_OUT", noises.stream().map(Escapes::python).toList());
    data.put("KETS", problem.target().kets());
    data.put("INPUTS", entries(problem.target().inputs(problem.sites())));
    data.putAll(target(export));
    data.put(
        "AMPLITUDES",
        list(IntStream.range(0, pulse.grid().slices()).mapToObj(slice -> row(pulse, slice))));
    StringBuilder definitions = new StringBuilder();
    data.forEach((name, value) -> definitions.append(name + " = " + value + "\n"));
    export.addFile(Bundled.text(QutipScriptCodec.class, TEMPLATE).replace(DATA_MARK, definitions));
    export.note("The script needs Python with QuTiP 4 or 5, and prints the fidelity.");
    if (!noises.isEmpty()) {
      export.note(
          "The script leaves out the [[noise]] tables, as the fidelity does: %s."
              .formatted(Spelling.listed(noises)));
    }
  }

  private static Map<String, Object> target(Export export) {
    return export
        .problem()
        .target()
        .match(
            new Target.Cases<>() {
              @Override
              public Map<String, Object> isometry(Target.Isometry target) {
                Map<String, Object> data = new LinkedHashMap<>();
                data.put("OBSERVABLE", "None");
                data.put("WANTED", entries(target.outputs(export.problem().sites())));
                data.put("PHASES", numbers(export.phases()));
                target
                    .freePhases()
                    .ifPresent(
                        free -> {
                          data.put("PHASE_STATES", entries(free.states()));
                          data.put("PHASE_MULTIPLES", free.multiples());
                        });
                return data;
              }

              @Override
              public Map<String, Object> expectation(Target.Expectation target) {
                return new TreeMap<>(
                    Map.of(
                        "OBSERVABLE", entries(target.observable()),
                        "EIGENVALUES", numbers(List.of(target.least(), target.greatest()))));
              }
            });
  }

  private static String factor(Modulation modulation) {
    return modulation.isNone()
        ? "None"
        : "(%s, %s, %s)"
            .formatted(
                Numbers.exact(modulation.frequency()),
                Numbers.exact(modulation.phase()),
                numbers(modulation.envelope()));
  }

  private static String numbers(List<Double> values) {
    return values.stream().map(Numbers::exact).toList().toString();
  }

  private static String row(Pulse pulse, int slice) {
    return IntStream.range(0, pulse.controls())
        .mapToObj(control -> Numbers.exact(pulse.at(control, slice)))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String tuple(String first, Operator operator) {
    String terms =
        operator.terms().stream().map(QutipScriptCodec::term).collect(Collectors.joining(", "));
    return "(" + first + ", [" + terms + "])";
  }

  private static String term(Operator.Term term) {
    return "(" + term.sites() + ", " + entries(term.matrix()) + ")";
  }

  /** A dictionary from (row, column) to each entry that is not zero. */
  private static String entries(Matrix matrix) {
    StringBuilder text = new StringBuilder("{");
    int count = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        double re = matrix.re(row, column);
        double im = matrix.im(row, column);
        if (re != 0 || im != 0) {
          text.append(count == 0 ? "" : count % NUMBERS_PER_LINE == 0 ? ",\n        " : ", ");
          text.append("(%s, %s): %s".formatted(row, column, complex(re, im)));
          count++;
        }
      }
    }
    return text.append('}').toString();
  }

  private static String complex(double re, double im) {
    return im == 0
        ? Numbers.exact(re)
        : Numbers.exact(re) + (im < 0 ? "-" : "+") + Numbers.exact(Math.abs(im)) + "j";
  }

  private static String list(Stream<String> items) {
    return items.map(item -> "    " + item + ",\n").collect(Collectors.joining("", "[\n", "]"));
  }
}
