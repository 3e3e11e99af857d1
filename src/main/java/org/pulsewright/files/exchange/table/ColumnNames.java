package org.pulsewright.files.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** What each column of some bare tables holds, as the answer to {@link Question#COLUMNS}. */
public final class ColumnNames {
  private static final String TIME = "time";
  private static final String LENGTH = "length";
  private static final String SKIP = "-";

  /**
   * The columns of one table, by their places in it.
   *
   * @param controls the column of each control that the table fills
   * @param time the column of the rows' times, or −1
   * @param length the column of how long each row lasts, or −1
   */
  private record Places(BareTable table, Map<Integer, Integer> controls, int time, int length) {
    boolean uses(int column) {
      return controls.containsValue(column) || column == time || column == length;
    }
  }

  private final List<Places> tables = new ArrayList<>();
  private final Problem problem;

  private ColumnNames(String text, List<BareTable> bare, Problem problem) {
    this.problem = problem;
    List<String> names = Lists.split(text);
    if (names.size() != bare.stream().mapToInt(BareTable::width).sum()) {
      throw new InputException(
          "This names %s, but %s.".formatted(Spelling.count(names.size(), "column"), widths(bare)));
    }
    int from = 0;
    for (BareTable table : bare) {
      tables.add(places(table, names.subList(from, from + table.width())));
      from += table.width();
    }
  }

  /** The sentence on what an answer holds. */
  public static String help(Problem problem) {
    return "Name each column: a control (%s), %s, %s for how long a row lasts, or %s to skip it."
        .formatted(Spelling.listed(ControlList.names(problem)), TIME, LENGTH, SKIP);
  }

  /** The user's names, or those of headers with a length, which nothing else would tell. */
  static Optional<ColumnNames> ask(List<BareTable> tables, Problem problem, ImportPrompts prompts) {
    String reason = widths(tables) + ". " + help(problem);
    Function<String, ColumnNames> parser = text -> new ColumnNames(text, tables, problem);
    List<String> header = tables.stream().flatMap(table -> table.names().stream()).toList();
    boolean hasLength =
        Spelling.indexOf(LENGTH, header) >= 0
            && Spelling.indexOf(LENGTH, ControlList.names(problem)) < 0;
    Optional<ColumnNames> names =
        hasLength
            ? prompts.ask(Question.COLUMNS, reason, ControlList.text(header), parser)
            : prompts.offer(Question.COLUMNS, reason, parser);
    prompts.requireAnswers();
    return names;
  }

  private static String widths(List<BareTable> tables) {
    return tables.stream()
        .map(table -> table.source().name() + " has " + Spelling.count(table.width(), "column"))
        .collect(Collectors.joining(", and "));
  }

  /** A control that is itself called time or length comes first. */
  private Places places(BareTable table, List<String> names) {
    List<String> controls = ControlList.names(problem);
    List<String> choices = choices();
    int skip = choices.size() - 1;
    Map<Integer, Integer> columns = new TreeMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = Spelling.plain(names.get(column));
      int choice = Spelling.require(name, choices, "control or kind of column");
      if (choice != skip
          && (columns.put(choice, column) != null
              || tables.stream().anyMatch(earlier -> earlier.controls().containsKey(choice)))) {
        throw new InputException(Spelling.quote(name) + " is named twice.");
      }
    }
    int time = columns.getOrDefault(controls.size(), -1);
    int length = columns.getOrDefault(controls.size() + 1, -1);
    columns.keySet().removeIf(choice -> choice >= controls.size());
    if (time >= 0 && length >= 0) {
      throw new InputException("Name either time or length, and skip the other with -.");
    }
    if (columns.isEmpty()) {
      throw new InputException("No column of " + table.source().name() + " is named as a control.");
    }
    return new Places(table, columns, time, length);
  }

  /** The amplitudes in rad/ns, by index of the control. */
  Map<Integer, Steps> waveforms(Map<Question, String> known, ImportPrompts prompts) {
    Map<Integer, Steps> waveforms = new TreeMap<>();
    for (Places places : tables) {
      BareTable table = places.table();
      warnOfOtherHeadings(places, prompts);
      Columns columns =
          new Columns(
              table.source(),
              Optional.of(places.time()).filter(time -> time >= 0).map(table.column()::apply),
              places.controls().values().stream().map(table.column()::apply).toList(),
              table.withUnits(known, places::uses, prompts));

      List<Steps> steps =
          places.length() < 0
              ? columns.steps(problem, prompts)
              : columns.lasting(lengths(table, places.length()), prompts);
      List<Integer> controls = List.copyOf(places.controls().keySet());
      IntStream.range(0, steps.size())
          .forEach(
              i ->
                  waveforms.put(
                      controls.get(i),
                      columns.inUnitOf(
                          problem.controls().get(controls.get(i)), steps.get(i), prompts)));
    }
    prompts.requireAnswers();
    return waveforms;
  }

  /** A heading contradicts a name only if it is one of the names that a column can have. */
  private void warnOfOtherHeadings(Places places, ImportPrompts prompts) {
    BareTable table = places.table();
    List<String> choices = choices();
    int time = problem.controls().size();
    Map<Integer, Integer> columns = new TreeMap<>(places.controls());
    columns.putAll(Map.of(time, places.time(), time + 1, places.length()));
    List<String> names = table.names();
    columns.forEach(
        (choice, column) -> {
          if (column < 0 || names.isEmpty()) {
            return;
          }
          int named = Spelling.indexOf(names.get(column), choices.subList(0, time + 2));
          int stated = named < 0 && table.namesTime(column) ? time : named;
          if (stated >= 0 && stated != choice) {
            prompts.warn(
                "Column %s of %s is read as %s, but its heading is %s."
                    .formatted(
                        column + 1,
                        table.source().name(),
                        choices.get(choice),
                        Spelling.quote(table.header().get(column))));
          }
        });
  }

  private List<String> choices() {
    return Stream.concat(ControlList.names(problem).stream(), Stream.of(TIME, LENGTH, SKIP))
        .toList();
  }

  private static double[] lengths(BareTable table, int column) {
    double[] lengths = table.column().apply(column);
    for (int row = 0; row < lengths.length; row++) {
      if (lengths[row] < 0) {
        throw table
            .source()
            .fault(
                "A length cannot be below zero, but row %s has %s."
                    .formatted(row + 1, Numbers.exact(lengths[row])));
      }
    }
    if (Arrays.stream(lengths).sum() == 0) {
      throw table.source().fault("Every length is zero.");
    }
    return lengths;
  }
}
