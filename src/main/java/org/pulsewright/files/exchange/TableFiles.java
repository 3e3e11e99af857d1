package org.pulsewright.files.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Plain tables of numbers: ours, and those of QuTiP, Krotov and Quandary. */
final class TableFiles {
  private static final Pattern TIME_HEADER =
      Pattern.compile("(?:t|time)\\s*[(\\[](.*)[)\\]]", Pattern.CASE_INSENSITIVE);

  private static final Pattern TIME_NAME = Pattern.compile("(?i)(t|times?|tlist)\\b.*");

  /** Quandary writes t, p and q, and usually the lab-frame f. */
  private static final int QUANDARY_COLUMNS = 3;

  private TableFiles() {}

  /** The layout of QuTiP's {@code save_amps}, in ns and rad/ns and with every digit. */
  static String writeQutip(Pulse pulse) {
    StringBuilder text = new StringBuilder();
    for (int slice = 0; slice < pulse.grid().slices(); slice++) {
      text.append(Numbers.exact(pulse.grid().start(slice)));
      for (int control = 0; control < pulse.controls(); control++) {
        text.append('\t').append(Numbers.exact(pulse.at(control, slice)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  static Map<Integer, Steps> readBare(
      ImportSource source, Columns.Rows rows, Problem problem, ImportPrompts interview) {
    TextTable table = source.table();
    List<double[]> columns = IntStream.range(0, table.columns()).mapToObj(table::column).toList();
    Map<Question, String> known = new EnumMap<>(Map.of(Question.ROWS, Keywords.of(rows)));
    List<String> header = table.header();
    int time =
        header.stream().map(name -> TIME_NAME.matcher(name).matches()).toList().indexOf(true);
    if (time < 0 || header.size() != columns.size() || columns.size() == 1) {
      nameControls(header, columns.size(), problem, known);
      return Columns.of(source, columns, problem, known, interview).lanes(problem, interview);
    }
    nameControls(without(header, time), columns.size() - 1, problem, known);
    return new Columns(source, Optional.of(columns.get(time)), without(columns, time), known)
        .lanes(problem, interview);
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

  /** Quandary has H = 2π(p X − q Y), with p and q in GHz, at points in ns. */
  static Signal readQuandary(ImportSource source, Problem problem, ImportPrompts interview) {
    TextTable table = source.table();
    if (table.columns() < QUANDARY_COLUMNS) {
      throw source.fault(
          "A Quandary control file has the columns t, p and q, but this has %s. Its params.dat holds spline coefficients and no waveform: import control0.dat."
              .formatted(Spelling.count(table.columns(), "column")));
    }
    Map<Question, String> known = Map.of(Question.ROWS, "points", Question.TIME_UNIT, "ns");
    List<Steps> pq =
        new Columns(
                source,
                Optional.of(table.column(0)),
                List.of(table.column(1), table.column(2)),
                known)
            .steps(problem, interview);
    double rate = 2 * Unit.GHZ.toInternal(1);
    interview.note("Quandary's p and q are in GHz, and multiply X and −Y.");
    return new Signal(
        source.name(),
        Map.of(DriveAxis.X, pq.get(0).times(rate), DriveAxis.Y, pq.get(1).times(-rate)));
  }

  /** Our own CSV, which may have been made for other slices than the problem's. */
  static Map<Integer, Steps> readCsv(ImportSource source, Problem problem) {
    Pulse pulse;
    try {
      pulse = PulseFile.parse(source.text(), source.name(), problem);
    } catch (InputException misfit) {
      TimeGrid own = ownGrid(source.table()).orElseThrow(() -> misfit);
      pulse = PulseFile.parse(source.text(), source.name(), problem.withGrid(own));
    }
    Map<Integer, Steps> lanes = new TreeMap<>();
    for (int control = 0; control < pulse.controls(); control++) {
      lanes.put(control, Steps.even(pulse.grid().duration(), pulse.waveform(control)));
    }
    return lanes;
  }

  private static Optional<TimeGrid> ownGrid(TextTable table) {
    int rows = table.rows();
    for (int column = 0; column < table.header().size() && rows > 1; column++) {
      Matcher header = TIME_HEADER.matcher(table.header().get(column).strip());
      if (header.matches()) {
        double last =
            Unit.parse(header.group(1), Unit.Kind.TIME).toInternal(table.column(column)[rows - 1]);
        return last > 0
            ? Optional.of(new TimeGrid(last * rows / (rows - 1), rows))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
