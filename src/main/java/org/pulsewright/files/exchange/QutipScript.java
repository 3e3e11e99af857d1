package org.pulsewright.files.exchange;

import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.io.Bundled;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;

/** A Python script that holds a problem and a pulse as data, and simulates them with QuTiP. */
final class QutipScript {
  private static final String TEMPLATE = "simulate.py";
  private static final String DATA_MARK = "# DATA\n";
  private static final int NUMBERS_PER_LINE = 4;

  private QutipScript() {}

  static String write(Problem problem, Pulse pulse) {
    Sites sites = problem.sites();
    StringBuilder data = new StringBuilder();
    BiConsumer<String, String> define =
        (name, value) -> data.append(name).append(" = ").append(value).append('\n');
    define.accept("NAME", Escapes.python(problem.name()));
    define.accept("LEVELS", sites.levels().toString());
    define.accept("DURATION", Numbers.exact(pulse.grid().duration()));
    define.accept("DRIFT", list(problem.drift().terms().stream().map(QutipScript::term)));
    define.accept(
        "CONTROLS",
        list(problem.controls().stream().map(c -> pair(Escapes.python(c.name()), c.operator()))));
    define.accept(
        "JUMPS",
        list(problem.jumps().stream().map(j -> pair(Numbers.exact(j.rate()), j.operator()))));
    define.accept("KETS", Integer.toString(problem.target().kets()));
    define.accept("INPUTS", entries(problem.target().inputs(sites)));
    define.accept("WANTED", entries(((Target.Isometry) problem.target()).outputs(sites)));
    define.accept(
        "AMPLITUDES",
        list(IntStream.range(0, pulse.grid().slices()).mapToObj(slice -> row(pulse, slice))));
    return Bundled.text(QutipScript.class, TEMPLATE).replace(DATA_MARK, data);
  }

  private static String row(Pulse pulse, int slice) {
    return IntStream.range(0, pulse.controls())
        .mapToObj(control -> Numbers.exact(pulse.at(control, slice)))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String pair(String first, Operator operator) {
    String terms =
        operator.terms().stream().map(QutipScript::term).collect(Collectors.joining(", "));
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
