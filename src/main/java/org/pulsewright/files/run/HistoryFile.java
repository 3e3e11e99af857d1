package org.pulsewright.files.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * {@code history.csv}: a row per iteration, whose exact objective and errors are empty where they
 * are not known.
 */
public final class HistoryFile {
  private static final List<String> HEADER =
      List.of("iteration", "seconds", "start", "stage", "estimate", "exact");

  /** Older files lack these columns. */
  private static final String INFIDELITY = "infidelity";

  private static final String MEAN_ERROR = "mean_error";

  private final TextTable table;

  private HistoryFile(TextTable table) {
    this.table = table;
  }

  public static String text(List<HistoryPoint> history) {
    Csv csv = new Csv(Stream.concat(HEADER.stream(), Stream.of(INFIDELITY, MEAN_ERROR)).toList());
    for (HistoryPoint point : history) {
      csv.row(
          point.iteration(),
          point.seconds(),
          point.start(),
          point.stage(),
          point.estimate(),
          point.exact(),
          point.errors().map(PulseErrors::infidelity).orElse(null),
          point.errors().map(PulseErrors::meanError).orElse(null));
    }
    return csv.text();
  }

  public static List<HistoryPoint> parse(String text, String source) {
    if (text.strip().lines().count() <= 1) {
      if (HEADER.stream().allMatch(text::contains)) {
        return List.of();
      }
      throw new InputException(source + ": The file holds neither a header nor rows.");
    }
    TextTable table = TextTable.parse(text, source);
    for (String name : HEADER) {
      if (Spelling.indexOf(name, table.header()) < 0) {
        throw new InputException(source + ": There is no column " + Spelling.quote(name) + ".");
      }
    }
    return IntStream.range(0, table.rows()).mapToObj(new HistoryFile(table)::point).toList();
  }

  private HistoryPoint point(int row) {
    return new HistoryPoint(
        (int) number(row, "iteration"),
        number(row, "seconds"),
        (int) number(row, "start"),
        cell(row, "stage"),
        objective(row, "estimate"),
        cell(row, "exact").isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(objective(row, "exact")),
        has(row, INFIDELITY) && has(row, MEAN_ERROR)
            ? Optional.of(new PulseErrors(objective(row, INFIDELITY), objective(row, MEAN_ERROR)))
            : Optional.empty());
  }

  private boolean has(int row, String name) {
    return Spelling.indexOf(name, table.header()) >= 0 && !cell(row, name).isEmpty();
  }

  /** An objective that is not finite must not keep its run from being read. */
  private double objective(int row, String name) {
    String cell = cell(row, name);
    return List.of("NaN", "Infinity", "-Infinity").contains(cell)
        ? Double.parseDouble(cell)
        : number(row, name);
  }

  private double number(int row, String name) {
    return table.number(row, Spelling.indexOf(name, table.header()));
  }

  private String cell(int row, String name) {
    return table.cell(row, Spelling.indexOf(name, table.header()));
  }
}
