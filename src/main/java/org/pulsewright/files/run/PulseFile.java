package org.pulsewright.files.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.Heading;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The pulse CSV: a header such as {@code time (ns),x1 (MHz)}, then a row per slice. */
public final class PulseFile {
  private static final String TIME = "time";

  /** As a share of the step: room for times that a spreadsheet has rounded. */
  private static final double TIME_TOLERANCE = 0.02;

  private static final int TIME_DIGITS = 13;
  private static final int SHORT_DIGITS = 15;

  private final TextTable table;
  private final String source;
  private final Problem problem;

  private PulseFile(TextTable table, String source, Problem problem) {
    this.table = table;
    this.source = source;
    this.problem = problem;
  }

  public static Pulse read(Path file, Problem problem) {
    return parse(TextFile.read(file), file.toString(), problem);
  }

  /** A pulse whose times and columns fit the problem. Its amplitudes may pass the limits. */
  public static Pulse parse(String text, String source, Problem problem) {
    return new PulseFile(TextTable.parse(text, source), source, problem).pulse();
  }

  public static void write(Path file, Problem problem, Pulse pulse) {
    AtomicFile.write(file, text(problem, pulse));
  }

  public static String text(Problem problem, Pulse pulse) {
    DisplayUnits units = DisplayUnits.of(problem);
    Csv csv = new Csv(header(problem));
    double[] row = new double[1 + pulse.controls()];
    for (int slice = 0; slice < pulse.grid().slices(); slice++) {
      row[0] = rounded(units.time().fromInternal(pulse.grid().start(slice)), TIME_DIGITS);
      for (int control = 0; control < pulse.controls(); control++) {
        row[1 + control] =
            written(pulse.at(control, slice), units.amplitude(problem.controls().get(control)));
      }
      csv.row(row);
    }
    return csv.text();
  }

  private static List<String> header(Problem problem) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<String> header = new ArrayList<>(List.of(TIME + " (" + units.time().asciiSymbol() + ")"));
    for (Control control : problem.controls()) {
      String unit = control.plainUnit().orElse(units.amplitude().asciiSymbol());
      // Without a unit of its own, a name such as "bias (left)" would seem to have one.
      boolean bare = unit.isEmpty() && Heading.of(0, control.name()).unit().isEmpty();
      header.add(bare ? control.name() : control.name() + " (" + unit + ")");
    }
    return header;
  }

  /** 100 and not 99.99999999999999, where both read back as the same amplitude. */
  private static double written(double amplitude, Unit unit) {
    double value = unit.fromInternal(amplitude);
    double shorter = rounded(value, SHORT_DIGITS);
    return unit.toInternal(shorter) == amplitude ? shorter : value;
  }

  private static boolean isTime(Heading heading) {
    return List.of(TIME, "t").contains(Spelling.fold(heading.name()))
        && Unit.find(heading.unit()).map(Unit::kind).orElse(Kind.TIME) == Kind.TIME;
  }

  private static double rounded(double value, int digits) {
    return Double.parseDouble(Numbers.rounded(value, digits));
  }

  private Pulse pulse() {
    List<Heading> headings = new ArrayList<>();
    table.header().forEach(text -> headings.add(Heading.of(headings.size(), text)));
    Heading time =
        headings.stream()
            .filter(PulseFile::isTime)
            .findFirst()
            .orElseThrow(
                () ->
                    misfit(
                        headings.isEmpty()
                            ? "The table has no header."
                            : "There is no column for the time."));
    headings.remove(time);
    List<Heading> waveforms = waveforms(headings);
    checkTimes(values(time, Kind.TIME));
    int slices = problem.grid().slices();
    double[] amplitudes = new double[waveforms.size() * slices];
    for (int control = 0; control < waveforms.size(); control++) {
      Heading heading = waveforms.get(control);
      double[] waveform =
          problem
              .controls()
              .get(control)
              .plainUnit()
              .map(label -> plainValues(heading, label))
              .orElseGet(() -> values(heading, Kind.FREQUENCY));
      checkPhase(
          waveform,
          heading,
          problem.controls().get(control).isPlain() ? 1 : problem.grid().duration());
      System.arraycopy(waveform, 0, amplitudes, control * slices, slices);
    }
    return new Pulse(problem.grid(), amplitudes);
  }

  /** The column of each control. Others may be there only if they have no unit, as notes do. */
  private List<Heading> waveforms(List<Heading> headings) {
    List<String> names = problem.controls().stream().map(Control::name).toList();
    Map<Integer, Heading> byControl = new TreeMap<>();
    for (Heading heading : headings) {
      int control = Spelling.indexOf(heading.name(), names);
      if (control < 0 && !heading.unit().isEmpty()) {
        throw misfit(
            "The column " + Spelling.quote(heading.name()) + " is not a control of the problem.");
      }
      if (control >= 0 && byControl.put(control, heading) != null) {
        throw misfit("The column " + Spelling.quote(heading.name()) + " is there twice.");
      }
    }
    List<String> missing =
        IntStream.range(0, names.size())
            .filter(control -> !byControl.containsKey(control))
            .mapToObj(names::get)
            .toList();
    if (!missing.isEmpty()) {
      throw misfit("There is no column for " + Spelling.listed(missing) + ".");
    }
    return List.copyOf(byControl.values());
  }

  private double[] values(Heading heading, Kind kind) {
    if (heading.unit().isEmpty()) {
      throw misfit("The column " + Spelling.quote(heading.name()) + " needs a unit.");
    }
    Unit unit;
    try {
      unit = Unit.parse(heading.unit(), kind);
    } catch (InputException bad) {
      throw new InputException(
          source + ", column " + Spelling.quote(heading.name()) + ": " + bad.getMessage(), bad);
    }
    return Arrays.stream(table.column(heading.column())).map(unit::toInternal).toArray();
  }

  /** A plain control's column has its label or none. That of a phase may be in degrees. */
  private double[] plainValues(Heading heading, String label) {
    String unit = Spelling.plain(heading.unit());
    boolean degrees = label.equals("rad") && Spelling.fold(unit).matches("deg|°");
    if (!unit.isEmpty() && !unit.equals(Spelling.plain(label)) && !degrees) {
      throw misfit(
          "The column %s is in %s, but that control is a plain number%s."
              .formatted(
                  Spelling.quote(heading.name()),
                  Spelling.quote(unit),
                  label.isEmpty() ? "" : " in " + label));
    }
    return Arrays.stream(table.column(heading.column()))
        .map(value -> degrees ? Math.toRadians(value) : value)
        .toArray();
  }

  private void checkTimes(double[] times) {
    TimeGrid grid = problem.grid();
    Unit unit = DisplayUnits.of(problem).time();
    String wanted =
        "the problem has %s of %s"
            .formatted(Spelling.count(grid.slices(), "slice"), unit.format(grid.step()));
    for (int row = 0; row < Math.min(times.length, grid.slices()); row++) {
      if (Math.abs(times[row] - grid.start(row)) > TIME_TOLERANCE * grid.step()) {
        throw new InputException(
            "%s, line %s: The time is %s, but slice %s starts at %s: %s."
                .formatted(
                    source,
                    table.line(row),
                    unit.format(times[row]),
                    row + 1,
                    unit.format(grid.start(row)),
                    wanted));
      }
    }
    if (times.length != grid.slices()) {
      throw new InputException(
          "%s: The pulse has %s, but %s. Each row holds one slice, and its time is that slice's start."
              .formatted(source, Spelling.count(times.length, "row"), wanted));
    }
  }

  private void checkPhase(double[] waveform, Heading heading, double phasePerUnit) {
    for (int row = 0; row < waveform.length; row++) {
      if (Math.abs(waveform[row]) * phasePerUnit > Limits.PHASE) {
        throw new InputException(
            "%s, line %s: %s is too large an amplitude to simulate. Check the unit of %s."
                .formatted(
                    source,
                    table.line(row),
                    Spelling.quote(table.cell(row, heading.column())),
                    heading.name()));
      }
    }
  }

  private InputException misfit(String what) {
    return new InputException(
        source
            + ": "
            + what
            + " This problem's columns are "
            + Spelling.listed(header(problem))
            + ".");
  }
}
