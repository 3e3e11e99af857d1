package org.pulsewright.files.exchange.shape;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * The two kinds of Varian pattern, which differ in the order of their columns. The gate is the
 * fourth in both, and a row may end after any column.
 */
enum VarianPattern {
  /** A shaped pulse, whose lengths are duration counts. */
  RF(0, 1, 2, "duration count", "a phase, an amplitude, a duration count and a gate"),
  /** A decoupling pattern, whose lengths are turns in degrees. */
  DEC(1, 2, 0, "length", "a length, a phase, an amplitude and a gate");

  static final double FULL = 1023;

  private static final int GATE_COLUMN = 3;

  /** The gate has three bits. The lowest is the transmitter's, and the others are spare lines. */
  private static final int LARGEST_GATE = 7;

  /** The spectrometer keeps a duration count in one byte. */
  private static final int LARGEST_COUNT = 255;

  /** Pbox states the kind, and titles the columns. */
  private static final Pattern RF_HEADER =
      Pattern.compile(
          "(?m)^#\\s*+(type\\s*+=\\s*+r|phase\\b.*\\bamplitude\\b.*\\b(length|duration)\\b)");

  private static final Pattern DEC_HEADER =
      Pattern.compile("(?m)^#\\s*+(type\\s*+=\\s*+d|length\\s++phase\\b)");
  private static final Pattern GRADIENT_HEADER =
      Pattern.compile("(?m)^#\\s*+(type\\s*+=\\s*+g|amplitude\\s++duration$)");

  /** A spreadsheet's #DIV/0! or #N/A is a bad cell, and no comment. */
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("(?<=[\\d.])[ \\t]++#(?![A-Z/0]++[!?]|N/A).*");

  private final int phaseColumn;
  private final int amplitudeColumn;
  private final int lengthColumn;
  private final String lengthName;
  private final String columns;

  VarianPattern(
      int phaseColumn, int amplitudeColumn, int lengthColumn, String lengthName, String columns) {
    this.phaseColumn = phaseColumn;
    this.amplitudeColumn = amplitudeColumn;
    this.lengthColumn = lengthColumn;
    this.lengthName = lengthName;
    this.columns = columns;
  }

  /** The kind that the header states, or else that of the file's ending, or else RF. */
  static VarianPattern of(ImportSource source, ImportPrompts prompts) {
    if (source.endsIn("GRD") || source.headHas(GRADIENT_HEADER)) {
      throw source.fault("This is a gradient pattern. Only .RF and .DEC patterns are read.");
    }
    VarianPattern byEnding = source.endsIn(DEC.name()) ? DEC : RF;
    boolean hasEnding = source.endsIn(byEnding.name());
    boolean decoupling = source.headHas(DEC_HEADER);
    if (decoupling == source.headHas(RF_HEADER)) {
      if (!hasEnding) {
        prompts.warn(
            "%s is read as .RF, with %s in a row. A decoupling pattern needs the ending .DEC."
                .formatted(source.name(), RF.columns));
      }
      return byEnding;
    }
    VarianPattern byHeader = decoupling ? DEC : RF;
    if (hasEnding && byHeader != byEnding) {
      prompts.warn(
          "%s has the header of a .%s pattern and is read as one, but the spectrometer goes by its ending."
              .formatted(source.name(), byHeader));
    }
    return byHeader;
  }

  /** The rows that are played. */
  PolarShape read(ImportSource source, ImportPrompts prompts) {
    TextTable table =
        TextTable.parseRagged(
            TRAILING_COMMENT.matcher(source.text()).replaceAll(""), source.name());
    if (table.columns() > GATE_COLUMN + 1) {
      throw source.fault(
          "A row holds at most %s, but one has %s."
              .formatted(columns, Spelling.count(table.columns(), "cell")));
    }
    DoubleStream.Builder amplitudes = DoubleStream.builder();
    DoubleStream.Builder phases = DoubleStream.builder();
    DoubleStream.Builder lengths = DoubleStream.builder();
    double fullScale = FULL;
    int gated = 0;
    for (int row = 0; row < table.rows(); row++) {
      double length = cell(table, row, lengthColumn, 1);
      double amplitude = cell(table, row, amplitudeColumn, FULL);
      double phase = cell(table, row, phaseColumn, 0);
      boolean on = isOn(table, row, source);
      if (length < 0) {
        throw source.fault(
            table.line(row),
            "A %s cannot be below zero, but is %s."
                .formatted(lengthName, table.cell(row, lengthColumn)));
      } else if (length == 0) {
        fullScale = fullScale(amplitude, table.line(row), source, prompts);
      } else {
        amplitudes.add(on ? amplitude / fullScale : 0);
        phases.add(Math.toRadians(phase));
        lengths.add(length);
        gated += on ? 0 : 1;
      }
    }
    PolarShape shape =
        new PolarShape(
            amplitudes.build().toArray(), phases.build().toArray(), lengths.build().toArray());
    if (shape.rows() == 0) {
      throw source.fault("Every " + lengthName + " is zero.");
    }
    if (gated > 0) {
      prompts.note(
          "The gate is off in %s of %s, where the amplitude is taken as zero."
              .formatted(Spelling.count(gated, "row"), source.name()));
    }
    noteShortRows(table, source, prompts);
    warnOfUnplayable(shape, source, prompts);
    return shape;
  }

  /** The full scale after a row of no length. VNMRS consoles take it from .RF patterns alone. */
  private double fullScale(double amplitude, int line, ImportSource source, ImportPrompts prompts) {
    if (amplitude == FULL) {
      return FULL;
    }
    String stated = Numbers.exact(amplitude);
    if (this == DEC) {
      prompts.note(
          "Line %s of %s has no length and is skipped. The full scale stays 1023, and is not %s."
              .formatted(line, source.name(), stated));
      return FULL;
    }
    if (amplitude <= 0) {
      throw source.fault(
          line,
          "A row with a duration count of 0 sets the full scale, which must be above zero, but is %s."
              .formatted(stated));
    }
    prompts.note(
        "Line %s of %s has a duration count of 0, so the full scale below it is %s in place of 1023."
            .formatted(line, source.name(), stated));
    return amplitude;
  }

  private void noteShortRows(TextTable table, ImportSource source, ImportPrompts prompts) {
    for (int row = 0; row < table.rows(); row++) {
      if (table.width(row) < GATE_COLUMN) {
        prompts.note(
            "%s has short rows, first on line %s. A missing amplitude is taken as 1023, and a missing %s."
                .formatted(
                    source.name(), table.line(row), this == RF ? "count as 1" : "phase as 0"));
        return;
      }
    }
  }

  private void warnOfUnplayable(PolarShape shape, ImportSource source, ImportPrompts prompts) {
    if (DoubleStream.of(shape.amplitudes()).anyMatch(amplitude -> amplitude < 0)) {
      prompts.warn(
          source.name()
              + " has amplitudes below zero. They are read with their sign, which the spectrometer"
              + " does not play.");
    }
    DoubleStream.of(shape.lengths())
        .filter(count -> this == RF && (count != Math.rint(count) || count > LARGEST_COUNT))
        .findFirst()
        .ifPresent(
            count ->
                prompts.warn(
                    "%s has a duration count of %s. It is read as it stands, but the spectrometer plays only whole counts up to %s."
                        .formatted(source.name(), Numbers.exact(count), LARGEST_COUNT)));
  }

  private static boolean isOn(TextTable table, int row, ImportSource source) {
    double gate = cell(table, row, GATE_COLUMN, 1);
    if (gate != Math.rint(gate) || gate < 0 || gate > LARGEST_GATE) {
      throw source.fault(
          table.line(row),
          "The fourth column is a gate, such as 0 or 1, but holds %s. A gradient there cannot be read."
              .formatted(table.cell(row, GATE_COLUMN)));
    }
    return gate % 2 == 1;
  }

  private static double cell(TextTable table, int row, int column, double absent) {
    return column < table.width(row) ? table.number(row, column) : absent;
  }
}
