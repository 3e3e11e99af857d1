package org.pulsewright.files.exchange.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Tables that hold no units, and at most a header of names. */
final class BareTables {
  private static final Pattern TIME_NAME = Pattern.compile("(?i)(t|times?|tlist)\\b.*");

  private BareTables() {}

  static Map<Integer, Steps> read(
      ImportSource source, Rows rows, Problem problem, ImportPrompts prompts) {
    TextTable table = source.table();
    List<double[]> columns = IntStream.range(0, table.columns()).mapToObj(table::column).toList();
    Map<Question, String> known = new EnumMap<>(Map.of(Question.ROWS, Keywords.of(rows)));
    List<String> header = table.header();
    int time =
        header.stream().map(name -> TIME_NAME.matcher(name).matches()).toList().indexOf(true);
    if (time < 0 || header.size() != columns.size() || columns.size() == 1) {
      nameControls(header, columns.size(), problem, known);
      return Columns.of(source, columns, problem, known, prompts).waveforms(problem, prompts);
    }
    nameControls(without(header, time), columns.size() - 1, problem, known);
    return new Columns(source, Optional.of(columns.get(time)), without(columns, time), known)
        .waveforms(problem, prompts);
  }

  /** A header that names controls says which column is which. */
  private static void nameControls(
      List<String> header, int columns, Problem problem, Map<Question, String> known) {
    List<String> names = ControlList.names(problem);
    if (header.size() == columns
        && header.stream().allMatch(name -> Spelling.indexOf(name, names) >= 0)) {
      known.put(Question.CONTROLS, ControlList.text(header));
    }
  }

  private static <T> List<T> without(List<T> items, int index) {
    List<T> rest = new ArrayList<>(items);
    rest.remove(index);
    return rest;
  }
}
