package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A Varian or Agilent .RF pattern. A row holds a phase in degrees, an amplitude up to 1023, a
 * duration count and a gate. It may end after any of them, and the rest are then 1023, 1 and on.
 */
public final class VarianCodec extends ShapeCodec {
  private static final double FULL = 1023;
  private static final int COLUMNS = 4;
  private static final int DECIMALS = 10;

  /** The gate has three bits. The lowest is the transmitter's, and the others are spare lines. */
  private static final int LARGEST_GATE = 7;

  private static final Pattern KEYS =
      Pattern.compile("(?m)^#\\s*+(excitewidth|invertwidth|pbox|varian \\.rf)\\b");

  /** A spreadsheet's #DIV/0! or #N/A is a bad cell, and no comment. */
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("(?<=[\\d.])[ \\t]++#(?![A-Z/0]++[!?]|N/A).*");

  public VarianCodec() {
    super("Varian", "1023", "(?m)^# Pulsewright:");
  }

  @Override
  public List<String> endings() {
    return List.of("RF");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return source.headHas(KEYS) ? Evidence.SIGNATURE : Evidence.NAMES.when(source.endsIn("rf"));
  }

  @Override
  String text(PolarShape shape, String title, String comment, double angle) {
    StringBuilder text =
        new StringBuilder(
            """
            # Varian .RF pattern of %s
            # Pulsewright: %s
            # INTEGRAL %s
            # phase (degrees), amplitude (0 to 1023), duration count
            """
                .formatted(title, comment, Numbers.fixed(shape.integral(), DECIMALS)));
    for (int k = 0; k < shape.rows(); k++) {
      text.append(
          "%14s %15s 1.0\n"
              .formatted(
                  Numbers.fixed(Math.toDegrees(shape.phases()[k]), DECIMALS),
                  Numbers.fixed(FULL * shape.amplitudes()[k], DECIMALS)));
    }
    return text.toString();
  }

  @Override
  Signal signal(ImportSource source, ImportPrompts prompts) {
    TextTable table =
        TextTable.parseRagged(
            TRAILING_COMMENT.matcher(source.text()).replaceAll(""), source.name());
    if (table.columns() > COLUMNS) {
      throw source.fault(
          "A row holds at most a phase, an amplitude, a duration count and a gate, but one has %s."
              .formatted(Spelling.count(table.columns(), "cell")));
    }
    double[] amplitudes = new double[table.rows()];
    double[] counts = new double[table.rows()];
    int gated = 0;
    for (int row = 0; row < table.rows(); row++) {
      counts[row] = cell(table, row, 2, 1);
      if (counts[row] < 0) {
        throw source.fault(
            table.line(row),
            "A duration count cannot be below zero, but is " + table.cell(row, 2) + ".");
      }
      boolean on = isOn(table, row, source);
      amplitudes[row] = on ? cell(table, row, 1, FULL) / FULL : 0;
      gated += on ? 0 : 1;
    }
    if (Arrays.stream(counts).sum() == 0) {
      throw source.fault("Every duration count is zero.");
    }
    if (gated > 0) {
      prompts.note(
          "The gate is off in %s of %s, where the amplitude is taken as zero."
              .formatted(Spelling.count(gated, "row"), source.name()));
    }
    IntStream.range(0, table.rows())
        .filter(row -> table.width(row) < COLUMNS - 1)
        .findFirst()
        .ifPresent(
            row ->
                prompts.note(
                    "%s has short rows, first on line %s. A missing amplitude is taken as 1023, and a missing count as 1."
                        .formatted(source.name(), table.line(row))));
    PolarShape shape =
        new PolarShape(amplitudes, PolarShape.each(table.column(0), Math::toRadians), counts);
    return scaled(source, shape, askDuration(statedDuration(source), prompts), prompts);
  }

  private static boolean isOn(TextTable table, int row, ImportSource source) {
    double gate = cell(table, row, 3, 1);
    if (gate != Math.rint(gate) || gate < 0 || gate > LARGEST_GATE) {
      throw source.fault(
          table.line(row),
          "The fourth column is a gate, such as 0 or 1, but holds %s. A gradient there cannot be read."
              .formatted(table.cell(row, 3)));
    }
    return gate % 2 == 1;
  }

  private static double cell(TextTable table, int row, int column, double absent) {
    return column < table.width(row) ? table.number(row, column) : absent;
  }
}
