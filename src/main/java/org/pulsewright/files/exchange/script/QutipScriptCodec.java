package org.pulsewright.files.exchange.script;

import java.util.ArrayList;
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
import org.pulsewright.model.Control;
import org.pulsewright.model.Input;
import org.pulsewright.model.Line;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Target;
import org.pulsewright.model.VaryingDrift;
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
                .filter(d -> d.strength().isConstant())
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
    data.put("IDLE", numbers(problem.controls().stream().map(Control::idle).toList()));
    data.put("SETTLE", Numbers.exact(problem.settle()));
    data.put("SHIFTS", shifts(problem));
    data.put("FORMULAS", formulas(problem, definitions));
    data.put("LINES", lines(problem, definitions));
    data.forEach((name, value) -> definitions.append(name + " = " + value + "\n"));
    export.addFile(Bundled.text(QutipScriptCodec.class, TEMPLATE).replace(DATA_MARK, definitions));
    export.note("The script needs Python with QuTiP 4 or 5, and prints the fidelity.");
    if (!noises.isEmpty()) {
      export.note(
          "The script leaves out the [[noise]] tables, as the fidelity does: %s."
              .formatted(Spelling.listed(noises)));
    }
  }

  private static String shifts(Problem problem) {
    return Stream.concat(
            problem.varyingDrifts().stream()
                .flatMap(drift -> drift.strength().variables().stream()),
            problem.lines().stream().flatMap(line -> line.response().shifts().stream()))
        .flatMap(
            variable ->
                variable instanceof Input.Shift shift
                    ? Stream.of(shift.parameter())
                    : Stream.empty())
        .distinct()
        .map(parameter -> Escapes.python(parameter) + ": 0.0")
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** It adds a function for each strength. */
  private static String formulas(Problem problem, StringBuilder functions) {
    List<String> items = new ArrayList<>();
    for (VaryingDrift drift : problem.varyingDrifts()) {
      if (!drift.strength().isConstant()) {
        String name = "strength_" + (items.size() + 1);
        functions.append(
            "\ndef %s(t: float, v: dict[str, float]) -> float:\n%s    return value\n\n\n"
                .formatted(
                    name, PythonFormula.statements("value", drift.strength(), problem.controls())));
        items.add(tuple(name + ", " + factor(drift.modulation()), drift.operator()));
      }
    }
    return list(items.stream());
  }

  /** It adds a function for each step response. */
  private static String lines(Problem problem, StringBuilder functions) {
    List<String> items = new ArrayList<>();
    for (Line line : problem.lines()) {
      String name = "response_" + (items.size() + 1);
      String body;
      if (line.response() instanceof StepResponse.Analytic formula) {
        body =
            PythonFormula.statements("re", formula.re(), List.of())
                + (formula.isComplex()
                    ? PythonFormula.statements("im", formula.im(), List.of())
                        + "    return re + 1j * im"
                    : "    return re");
      } else {
        StepResponse.Measured measured = (StepResponse.Measured) line.response();
        String samples = "SAMPLES_" + (items.size() + 1);
        functions.append(
            "%s = np.array(%s)\n\n"
                .formatted(
                    samples,
                    list(
                        measured.samples().stream()
                            .map(sample -> complex(sample.re(), sample.im())))));
        body =
            "    return np.interp(t, %s * np.arange(len(%s)), %2$s)"
                .formatted(Numbers.exact(measured.step()), samples);
      }
      functions.append("\ndef %s(t: np.ndarray) -> np.ndarray:\n%s\n\n\n".formatted(name, body));
      items.add("(%s, %s, %s)".formatted(line.controls(), line.quadratures(), name));
    }
    return list(items.stream());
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
