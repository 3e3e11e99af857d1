package org.pulsewright.files.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.GridFit;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Control;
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
 * @param times of the rows or, if there is one more, of the slices' edges; in the file's unit
 * @param amplitudes column by column, in the file's unit
 * @param known the answers that the file or its format gives
 */
public record Columns(
    ImportSource source,
    Optional<double[]> times,
    List<double[]> amplitudes,
    Map<Question, String> known) {

  /** Times may stray from an even grid by this share of the last, for they may have six digits. */
  private static final double EVENNESS = 1e-5;

  /** Splits a bare table. Its first column holds times if it rises or is one too many. */
  public static Columns of(
      ImportSource source,
      List<double[]> columns,
      Problem problem,
      Map<Question, String> known,
      ImportPrompts prompts) {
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
          prompts
              .ask(Question.CONTROLS, reason, "", text -> ControlList.parse(text, problem).size())
              .map(count -> count < columns.size())
              .orElse(true);
    }
    return timed
        ? new Columns(source, Optional.of(first), columns.subList(1, columns.size()), known)
        : new Columns(source, Optional.empty(), columns, known);
  }

  /** The amplitudes of one or more files in rad/ns, by index of the control. */
  public static Map<Integer, Steps> waveforms(
      List<Columns> files, Problem problem, ImportPrompts prompts) {
    List<Steps> columns = new ArrayList<>();
    List<Columns> origins = new ArrayList<>();
    for (Columns file : files) {
      for (Steps column : file.steps(problem, prompts)) {
        columns.add(column);
        origins.add(file);
      }
    }
    List<String> names = ControlList.names(problem);
    String input = files.size() == 1 ? files.get(0).source.name() : "The input";
    String count = Spelling.count(columns.size(), "column");
    List<String> stated = files.stream().map(file -> file.known(Question.CONTROLS)).toList();
    String fromFiles = stated.contains("") ? "" : String.join(", ", stated);
    boolean inOrder = stated.stream().allMatch(String::isEmpty) && columns.size() == names.size();
    Optional<List<Integer>> answer =
        prompts.ask(
            Question.CONTROLS,
            "%s has %s of amplitudes, and the problem has %s. Name the control of each column."
                .formatted(input, count, Spelling.listed(names)),
            inOrder ? ControlList.text(names) : fromFiles,
            text -> {
              List<Integer> named = ControlList.parse(text, problem);
              if (named.size() != columns.size()) {
                throw new InputException(
                    "This names %s, for %s of amplitudes."
                        .formatted(Spelling.count(named.size(), "control"), count));
              }
              return named;
            });
    if (answer.isEmpty() && problem.controls().stream().noneMatch(Control::isPlain)) {
      // So that both gaps are told at once.
      files.forEach(file -> file.amplitudeUnit(prompts));
    }
    Map<Integer, Steps> waveforms = new TreeMap<>();
    List<Integer> controls = answer.orElse(List.of());
    for (int column = 0; column < controls.size(); column++) {
      int control = controls.get(column);
      waveforms.put(
          control,
          origins
              .get(column)
              .inUnitOf(problem.controls().get(control), columns.get(column), prompts));
    }
    prompts.requireAnswers();
    prompts.warnIfContradicted(
        Question.CONTROLS,
        fromFiles,
        (own, theirs) -> !controls.equals(ControlList.parse(theirs, problem)));
    if (files.size() > 1) {
      prompts.note(
          "In their order, the files fill %s."
              .formatted(Spelling.listed(controls.stream().map(names::get).toList())));
    }
    return waveforms;
  }

  /** A column in rad/ns, or as it stands for a plain control. */
  Steps inUnitOf(Control control, Steps column, ImportPrompts prompts) {
    if (control.isPlain()) {
      prompts.note(ControlList.labelled(control) + " is a plain number, and is read as it stands.");
      return column;
    }
    return column.times(amplitudeUnit(prompts));
  }

  /** The unit of the amplitudes, in rad/ns. */
  private double amplitudeUnit(ImportPrompts prompts) {
    return prompts.factor(
        Question.AMPLITUDE_UNIT,
        source.name() + " does not hold the unit of its amplitudes. Hz to GHz include 2π.",
        known(Question.AMPLITUDE_UNIT),
        text -> Unit.parse(text, Unit.Kind.FREQUENCY).toInternal(1));
  }

  /** Each column as a function of time in ns, where the rows have lengths in the file's unit. */
  List<Steps> lasting(double[] lengths, ImportPrompts prompts) {
    double unit = timeUnit(0, prompts);
    double[] ns = Arrays.stream(lengths).map(length -> length * unit).toArray();
    return amplitudes.stream().map(column -> Steps.of(ns, column)).toList();
  }

  /** Each column as a function of time in ns. */
  List<Steps> steps(Problem problem, ImportPrompts prompts) {
    int count = amplitudes.get(0).length;
    if (times.isPresent() && times.get().length == count + 1) {
      return betweenEdges(times.get(), prompts);
    }
    boolean timed = times.isPresent() && count > 1 && known(Question.DURATION).isEmpty();
    double step = timed ? step(times.orElseThrow(), prompts) : 0;
    Rows rows = rows(step, count, problem.grid().duration(), prompts);
    int slices = rows == Rows.SLICES ? count : count - 1;
    if (slices == 0) {
      throw source.fault("Samples at both ends need at least two rows, but there is one.");
    }
    double duration =
        timed
            ? step * slices
            : prompts.factor(
                Question.DURATION,
                source.name() + " does not hold its duration.",
                known(Question.DURATION),
                Unit.Kind.TIME::parsePositive);
    UnaryOperator<double[]> reading = reading(rows, count, prompts);
    return amplitudes.stream().map(column -> Steps.even(duration, reading.apply(column))).toList();
  }

  /** How a column becomes slices. */
  private UnaryOperator<double[]> reading(Rows rows, int count, ImportPrompts prompts) {
    String slices = Spelling.count(count - 1L, "slice");
    if (rows == Rows.SLICES) {
      return column -> column;
    }
    if (rows == Rows.MEANS
        || (rows == Rows.POINTS && amplitudes.stream().allMatch(KrotovMeans::shownBy))) {
      prompts.note(
          "The %s rows are read as Krotov writes them, as means of the slices beside them, and the mean is inverted to give the %s. For samples of a curve, give --rows samples."
              .formatted(count, slices));
      return KrotovMeans::slices;
    }
    prompts.note(
        "The %s rows are samples that include both ends: each of the %s is the mean of two."
            .formatted(count, slices));
    return Columns::means;
  }

  /** N + 1 times for N rows are the edges of the slices, which then need not be equally long. */
  private List<Steps> betweenEdges(double[] edges, ImportPrompts prompts) {
    double[] lengths = new double[edges.length - 1];
    double unit = timeUnit(edges[0], prompts);
    Arrays.setAll(lengths, k -> (edges[k + 1] - edges[k]) * unit);
    if (!rises(edges)) {
      throw source.fault("The times must rise from each edge of a slice to the next.");
    }
    prompts.note(
        "The %s times are the edges of %s."
            .formatted(edges.length, Spelling.count(lengths.length, "slice")));
    double duration = (edges[lengths.length] - edges[0]) * unit;
    boolean even = firstUneven(edges).isEmpty();
    return amplitudes.stream()
        .map(column -> even ? Steps.even(duration, column) : Steps.of(lengths, column))
        .toList();
  }

  /**
   * The format's usual reading holds, unless only the other reading gives the problem's duration.
   */
  private Rows rows(double step, int count, double duration, ImportPrompts prompts) {
    Rows usual = Keywords.parse(known(Question.ROWS), Rows.values());
    double asSlices = step * count;
    double asPoints = step * (count - 1);
    boolean doubtful =
        GridFit.same(usual == Rows.SLICES ? asPoints : asSlices, duration)
            && !GridFit.same(usual == Rows.SLICES ? asSlices : asPoints, duration);
    String reason =
        doubtful
            ? "%s lasts %s if its rows are slices, and %s if they are points that include both ends."
                .formatted(
                    source.name(), Unit.Kind.TIME.format(asSlices), Unit.Kind.TIME.format(asPoints))
            : "A row is a slice, or a point of a curve that includes both ends.";
    Rows rows =
        prompts
            .ask(
                Question.ROWS,
                reason,
                doubtful ? "" : known(Question.ROWS),
                text -> Keywords.parse(text, Rows.values()))
            .orElse(Rows.SLICES);
    return rows == Rows.POINTS && usual == Rows.SAMPLES ? usual : rows;
  }

  private double step(double[] values, ImportPrompts prompts) {
    OptionalInt uneven = firstUneven(values);
    if (uneven.isPresent()) {
      int row = firstUnusualStep(values).orElse(uneven.getAsInt());
      throw source.fault(
          "The times must rise in equal steps, but row %s has %s after %s. %s"
              .formatted(
                  row + 1,
                  Numbers.exact(values[row]),
                  Numbers.exact(values[row - 1]),
                  prompts.isGiven(Question.COLUMNS)
                      ? "Rows that differ in length need a column of lengths in place of the times."
                      : "If these are no times, name the columns with --columns."));
    }
    int last = values.length - 1;
    return (values[last] - values[0]) / last * timeUnit(values[0], prompts);
  }

  private static OptionalInt firstUneven(double[] times) {
    int last = times.length - 1;
    double step = (times[last] - times[0]) / last;
    double slack = Math.min(EVENNESS * Math.abs(times[last]), step / 4);
    return IntStream.rangeClosed(1, last)
        .filter(row -> !(step > 0 && Math.abs(times[row] - (times[0] + row * step)) <= slack))
        .findFirst();
  }

  /** The row to blame: the first that does not follow the one before by the median step. */
  private static OptionalInt firstUnusualStep(double[] times) {
    double[] steps = new double[times.length - 1];
    Arrays.setAll(steps, k -> times[k + 1] - times[k]);
    double median = Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
    double slack = 2 * EVENNESS * Math.abs(times[steps.length]);
    return IntStream.range(1, times.length)
        .filter(
            row -> steps[row - 1] <= 0 || (median > 0 && Math.abs(steps[row - 1] - median) > slack))
        .findFirst();
  }

  private double timeUnit(double start, ImportPrompts prompts) {
    if (start != 0) {
      prompts.note("The times start at " + Numbers.exact(start) + ", which is taken as 0.");
    }
    return prompts.factor(
        Question.TIME_UNIT,
        source.name() + " does not hold the unit of its times.",
        known(Question.TIME_UNIT),
        text -> Unit.parse(text, Unit.Kind.TIME).toInternal(1));
  }

  private String known(Question question) {
    return known.getOrDefault(question, "");
  }

  public static boolean rises(double[] values) {
    return values.length > 1
        && IntStream.range(1, values.length).allMatch(row -> values[row] > values[row - 1]);
  }

  private static double[] means(double[] points) {
    return IntStream.range(1, points.length)
        .mapToDouble(row -> (points[row - 1] + points[row]) / 2)
        .toArray();
  }
}
