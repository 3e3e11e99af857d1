package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.text.Numbers;

/** A Siemens .pta shape: KEY: value lines, then rows of amplitude up to 1 and phase in rad. */
public final class SiemensCodec extends ShapeCodec {
  private static final int DECIMALS = 12;
  private static final int LONGEST_NAME = 32;
  private static final int MOST_POINTS = 4096;

  private static final Pattern SIGNATURE = Pattern.compile("(?m)^(pulsename|refgrad|ampint)\\s*+:");
  private static final Pattern INTEGRAL = Pattern.compile("(?im)^[ \\t]*+AMPINT[ \\t]*+:(.*)");

  /** A line with a key, a comment, or the "; (index)" that ends a row. */
  private static final Pattern NO_NUMBERS =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:\\p{L}[\\w ]*+:|[#;]).*|;[ \\t]*+(?:\\([ \\t]*+\\d++[ \\t]*+\\)[ \\t]*+)?$");

  public SiemensCodec() {
    super("Siemens", "an amplitude of 1", "(?m)^COMMENT:\\s*+Pulsewright:");
  }

  @Override
  public List<String> endings() {
    return List.of("pta");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return source.headHas(SIGNATURE)
        ? Evidence.SIGNATURE
        : Evidence.NAMES.when(source.endsIn("pta"));
  }

  @Override
  public void write(Export export) {
    super.write(export);
    export.note(
        "REFGRAD, MINSLICE and MAXSLICE are placeholders: set them before selecting a slice.");
    int points = export.pulse().grid().slices();
    if (points > MOST_POINTS) {
      export.warn(
          "The shape has %s points, and Siemens' tools take %s. Resample it."
              .formatted(points, MOST_POINTS));
    }
  }

  @Override
  String text(PolarShape shape, String title, String comment, double angle) {
    String name = title.replaceAll("\\W+", "_").replaceAll("^_|_$", "");
    double[] amplitudes = shape.amplitudes();
    StringBuilder text =
        new StringBuilder(
            """
            PULSENAME:\tPulsewright.%s
            COMMENT:\tPulsewright: %s
            REFGRAD:\t1.0
            MINSLICE:\t1.0
            MAXSLICE:\t200.0
            AMPINT:\t%s
            POWERINT:\t%s
            ABSINT:\t%s

            """
                .formatted(
                    name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                    comment,
                    number(shape.rows() * shape.integral()),
                    number(Arrays.stream(amplitudes).map(a -> a * a).sum()),
                    number(Arrays.stream(amplitudes).sum())));
    for (int k = 0; k < shape.rows(); k++) {
      text.append("%s %s ; (%s)\n".formatted(number(amplitudes[k]), number(shape.phases()[k]), k));
    }
    return text.toString();
  }

  @Override
  Signal signal(ImportSource source, ImportPrompts prompts) {
    TextTable table = amplitudesAndPhases(NO_NUMBERS.matcher(source.text()).replaceAll(""), source);
    PolarShape shape = PolarShape.even(table.column(0), table.column(1));
    checkIntegral(source, "AMPINT", source.find(INTEGRAL), shape.rows(), shape, prompts);
    return scaled(source, shape, askDuration(statedDuration(source), prompts), prompts);
  }

  private static String number(double value) {
    return Numbers.fixed(value, DECIMALS);
  }
}
