package org.pulsewright.files.exchange;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A table whose amplitudes multiply the controls' operators as they stand, as those of QuTiP,
 * Krotov and NumPy do.
 *
 * @param times of the rows, in the file's unit; empty where the file has none
 * @param amplitudes column by column, in the file's unit
 * @param known the answers that the file or its format gives
 */
record Columns(
    ImportSource source,
    Optional<double[]> times,
    List<double[]> amplitudes,
    Map<Question, String> known) {

  /** Times may stray from an even grid by this share of the last, for they may have six digits. */
  private static final double EVENNESS = 1e-5;

  /** What a row of a table is. */
  enum Rows {
    /** A slice, at its start: N rows are N slices. */
    SLICES,
    /** A sample. Both ends have one, so N rows are N − 1 slices, each the mean of its two ends. */
    POINTS
  }

  /** Splits a bare table. Its first column holds times if it rises or is one too many. */
  static Columns of(
      ImportSource source,
      List<double[]> columns,
      Problem problem,
      Map<Question, String> known,
      ImportPrompts interview) {
    double[] first = columns.get(0);
    int controls = problem.controls().size();
    boolean named = known.containsKey(Question.CONTROLS);
    boolean timed =
        !named && columns.size() > 1 && (rises(first) || columns.size() == controls + 1);
    if (timed && columns.size() == controls) {
      // A ramp looks like a column of times, so the number of named controls has to decide.
      String reason =
          "The first of the %s in %s may be times or amplitudes. Name the control of each column of amplitudes."
              .formatted(Spelling.count(columns.size(), "column"), source.name());
      timed =
          interview
              .ask(Question.CONTROLS, reason, "", text -> ControlList.parse(text, problem).size())
              .map(count -> count < columns.size())
              .orElse(true);
    }
    return timed
        ? new Columns(source, Optional.of(first), columns.subList(1, columns.size()), known)
        : new Columns(source, Optional.empty(), columns, known);
  }

  /** The amplitudes in rad/ns, by index of the control. */
  Map<Integer, Steps> lanes(Problem problem, ImportPrompts interview) {
    double unit =
        interview.factor(
            Question.AMPLITUDE_UNIT,
            source.name() + " does not hold the unit of its amplitudes. Hz to GHz include 2π.",
            known(Question.AMPLITUDE_UNIT),
            text -> Unit.parse(text, Unit.Kind.FREQUENCY).toInternal(1));
    List<Steps> columns = steps(problem, interview);
    List<String> names = ControlList.names(problem);
    List<Integer> controls =
        interview.require(
            Question.CONTROLS,
            "%s has %s of amplitudes, and the problem has %s. Name the control of each column."
                .formatted(
                    source.name(),
                    Spelling.count(columns.size(), "column"),
                    Spelling.listed(names)),
            known.getOrDefault(
                Question.CONTROLS, columns.size() == names.size() ? ControlList.text(names) : ""),
            text -> onePerColumn(ControlList.parse(text, problem)));
    Map<Integer, Steps> lanes = new TreeMap<>();
    for (int column = 0; column < columns.size(); column++) {
      lanes.put(controls.get(column), columns.get(column).times(unit));
    }
    return lanes;
  }

  /** Each column as a function of time in ns. */
  List<Steps> steps(Problem problem, ImportPrompts interview) {
    int count = amplitudes.get(0).length;
    boolean timed = times.isPresent() && count > 1 && known(Question.DURATION).isEmpty();
    double step = timed ? step(times.orElseThrow(), interview) : 0;
    Rows rows = rows(step, count, problem.grid().duration(), interview);
    int slices = rows == Rows.POINTS ? count - 1 : count;
    if (slices == 0) {
      throw source.fault("Samples at both ends need at least two rows, but there is one.");
    }
    double duration =
        timed
            ? step * slices
            : interview.factor(
                Question.DURATION,
                source.name() + " does not hold its duration.",
                known(Question.DURATION),
                Unit.Kind.TIME::parsePositive);
    if (rows == Rows.POINTS) {
      interview.note(
          "The %s rows are samples that include both ends: each of the %s is the mean of two."
              .formatted(count, Spelling.count(slices, "slice")));
    }
    return amplitudes.stream()
        .map(column -> Steps.even(duration, rows == Rows.POINTS ? means(column) : column))
        .toList();
  }

  /** The format's custom holds, unless only the other reading gives the problem's duration. */
  private Rows rows(double step, int count, double duration, ImportPrompts interview) {
    Rows custom = Keywords.parse(known(Question.ROWS), Rows.values());
    double asSlices = step * count;
    double asPoints = step * (count - 1);
    boolean doubtful =
        GridFit.same(custom == Rows.POINTS ? asSlices : asPoints, duration)
            && !GridFit.same(custom == Rows.POINTS ? asPoints : asSlices, duration);
    String reason =
        doubtful
            ? "%s lasts %s if its rows are slices, and %s if they are points that include both ends."
                .formatted(
                    source.name(), Unit.Kind.TIME.format(asSlices), Unit.Kind.TIME.format(asPoints))
            : "A row is a slice, or a point of a curve that includes both ends.";
    return interview
        .ask(
            Question.ROWS,
            reason,
            doubtful ? "" : known(Question.ROWS),
            text -> Keywords.parse(text, Rows.values()))
        .orElse(Rows.SLICES);
  }

  private double step(double[] values, ImportPrompts interview) {
    int last = values.length - 1;
    double step = (values[last] - values[0]) / last;
    for (int row = 1; row <= last; row++) {
      double expected = values[0] + row * step;
      double slack = Math.min(EVENNESS * Math.abs(values[last]), step / 4);
      if (!(step > 0 && Math.abs(values[row] - expected) <= slack)) {
        throw source.fault(
            "The times in the first column must rise in equal steps, but row %s has %s after %s."
                .formatted(row + 1, Numbers.exact(values[row]), Numbers.exact(values[row - 1])));
      }
    }
    if (values[0] != 0) {
      interview.note("The times start at " + Numbers.exact(values[0]) + ", which is taken as 0.");
    }
    return step
        * interview.factor(
            Question.TIME_UNIT,
            source.name() + " does not hold the unit of its times.",
            known(Question.TIME_UNIT),
            text -> Unit.parse(text, Unit.Kind.TIME).toInternal(1));
  }

  private List<Integer> onePerColumn(List<Integer> controls) {
    if (controls.size() != amplitudes.size()) {
      throw new InputException(
          "This names %s, but %s has %s of amplitudes."
              .formatted(
                  Spelling.count(controls.size(), "control"),
                  source.name(),
                  Spelling.count(amplitudes.size(), "column")));
    }
    return controls;
  }

  private String known(Question question) {
    return known.getOrDefault(question, "");
  }

  private static boolean rises(double[] values) {
    return values.length > 1
        && IntStream.range(1, values.length).allMatch(row -> values[row] > values[row - 1]);
  }

  private static double[] means(double[] points) {
    return IntStream.range(1, points.length)
        .mapToDouble(row -> (points[row - 1] + points[row]) / 2)
        .toArray();
  }
}
