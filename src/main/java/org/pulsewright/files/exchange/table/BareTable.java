package org.pulsewright.files.exchange.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.Heading;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Spelling;

/**
 * A table of numbers, with at most a header of names and their units.
 *
 * @param header a heading per column, or none
 * @param column the numbers of a column, which are parsed only if it is used
 */
public record BareTable(
    ImportSource source, List<String> header, int width, IntFunction<double[]> column) {
  private static final Pattern TIME_NAME = Pattern.compile("(?i)(t|times?|tlist)\\b.*");

  static BareTable of(ImportSource source) {
    TextTable table = source.table();
    List<String> header = table.header().size() == table.columns() ? table.header() : List.of();
    return new BareTable(source, header, table.columns(), table::column);
  }

  /**
   * The amplitudes of one table, or of several that each hold some of the controls.
   *
   * @param rows the format's usual reading
   */
  public static Map<Integer, Steps> read(
      List<BareTable> headed, Rows rows, Problem problem, ImportPrompts prompts) {
    List<BareTable> tables = headed.stream().map(table -> table.withoutLabels(problem)).toList();
    Map<Question, String> known = Map.of(Question.ROWS, Keywords.of(rows));
    Optional<ColumnNames> names = ColumnNames.ask(tables, problem, prompts);
    if (names.isPresent()) {
      return names.get().waveforms(known, prompts);
    }
    List<Columns> parts =
        tables.stream()
            .map(table -> table.split(tables.size() == 1, known, problem, prompts))
            .toList();
    return Columns.waveforms(parts, problem, prompts);
  }

  /** With the headings of plain controls cut to their names, since their labels are no units. */
  private BareTable withoutLabels(Problem problem) {
    return new BareTable(
        source, headings().map(heading -> withoutLabel(heading, problem)).toList(), width, column);
  }

  private String withoutLabel(Heading heading, Problem problem) {
    int control = Spelling.indexOf(heading.name(), ControlList.names(problem));
    Optional<String> label =
        control < 0 ? Optional.empty() : problem.controls().get(control).plainUnit();
    if (label.isPresent()
        && !heading.unit().isBlank()
        && !Spelling.plain(heading.unit()).equals(Spelling.plain(label.get()))) {
      throw source.fault(
          "The column %s is in %s, but %s is a plain number that is read as it stands."
              .formatted(
                  Spelling.quote(heading.name()),
                  Spelling.quote(heading.unit()),
                  ControlList.labelled(problem.controls().get(control))));
    }
    return label.isPresent() ? heading.name() : header.get(heading.column());
  }

  /** The header's names, without their units. */
  List<String> names() {
    return headings()
        .map(heading -> unit(heading).isPresent() ? heading.name() : header.get(heading.column()))
        .toList();
  }

  /** Whether a column's heading says that it holds times. */
  boolean namesTime(int place) {
    return TIME_NAME.matcher(header.get(place)).matches();
  }

  /** The usual answers, and the units that the header gives for the columns that are used. */
  Map<Question, String> withUnits(
      Map<Question, String> usual, IntPredicate used, ImportPrompts prompts) {
    Map<Question, String> known = new EnumMap<>(usual);
    for (Question question : List.of(Question.TIME_UNIT, Question.AMPLITUDE_UNIT)) {
      Unit.Kind kind = question == Question.TIME_UNIT ? Unit.Kind.TIME : Unit.Kind.FREQUENCY;
      List<String> units =
          headings()
              .filter(heading -> used.test(heading.column()))
              .flatMap(heading -> unit(heading).stream())
              .filter(unit -> unit.kind() == kind)
              .map(Unit::symbol)
              .distinct()
              .toList();
      if (units.size() == 1) {
        known.put(question, units.get(0));
      } else if (units.size() > 1) {
        prompts.warn(
            "The header of %s has the units %s, but all those columns are read in one unit."
                .formatted(source.name(), Spelling.listed(units)));
      }
    }
    return known;
  }

  private Stream<Heading> headings() {
    return IntStream.range(0, header.size())
        .mapToObj(place -> Heading.of(place, header.get(place)));
  }

  private static Optional<Unit> unit(Heading heading) {
    return heading.unit().isBlank() ? Optional.empty() : Unit.find(heading.unit());
  }

  /** Tells the times from the amplitudes: by the header, or else by the numbers. */
  private Columns split(
      boolean alone, Map<Question, String> usual, Problem problem, ImportPrompts prompts) {
    List<double[]> columns = IntStream.range(0, width).mapToObj(column).toList();
    Map<Question, String> known = withUnits(usual, place -> true, prompts);
    int time = IntStream.range(0, header.size()).filter(this::namesTime).findFirst().orElse(-1);
    boolean timeNamed = time >= 0 && width > 1;
    List<String> names = timeNamed ? without(names(), time) : names();
    if (areControls(names, problem)) {
      known.put(Question.CONTROLS, ControlList.text(names));
    } else if (alone && !timeNamed) {
      return Columns.of(source, columns, problem, known, prompts);
    } else if (!timeNamed && width > 1 && Columns.rises(columns.get(0))) {
      prompts.note("The first column of " + source.name() + " rises, and is read as the times.");
      time = 0;
    }
    boolean timed = time >= 0 && width > 1;
    List<double[]> amplitudes = timed ? without(columns, time) : columns;
    if (!alone && amplitudes.size() == 1 && areControls(List.of(source.stem()), problem)) {
      known.putIfAbsent(Question.CONTROLS, ControlList.text(List.of(source.stem())));
    }
    return new Columns(
        source, timed ? Optional.of(columns.get(time)) : Optional.empty(), amplitudes, known);
  }

  private static boolean areControls(List<String> names, Problem problem) {
    List<String> controls = ControlList.names(problem);
    return !names.isEmpty()
        && names.stream().allMatch(name -> Spelling.indexOf(name, controls) >= 0);
  }

  private static <T> List<T> without(List<T> items, int index) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(index);
    return rest;
  }
}
