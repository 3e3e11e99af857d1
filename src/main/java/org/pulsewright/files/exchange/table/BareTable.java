package org.pulsewright.files.exchange.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Spelling;

/**
 * A table that holds no units, and at most a header of names.
 *
 * @param header a name per column, or none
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
      List<BareTable> tables, Rows rows, Problem problem, ImportPrompts prompts) {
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

  /** Tells the times from the amplitudes: by the header, or else by the numbers. */
  private Columns split(
      boolean alone, Map<Question, String> usual, Problem problem, ImportPrompts prompts) {
    List<double[]> columns = IntStream.range(0, width).mapToObj(column).toList();
    Map<Question, String> known = new EnumMap<>(usual);
    int time =
        header.stream().map(name -> TIME_NAME.matcher(name).matches()).toList().indexOf(true);
    boolean timeNamed = time >= 0 && width > 1;
    List<String> names = timeNamed ? without(header, time) : header;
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
