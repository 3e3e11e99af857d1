package org.pulsewright.files.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A Bruker JCAMP shape: magnitudes in % of the peak Rabi frequency, and phases in degrees. */
final class BrukerFile {
  private static final double FULL = 100;
  private static final double TURN = 360;
  private static final int LONGEST_TITLE = 70;
  private static final double INTEGRAL_TOLERANCE = 1e-3;

  private static final Pattern DURATION =
      Pattern.compile("SHAPE_USER_DEF=.*duration (\\S+ [^\\s,]+)");
  private static final Pattern PEAK = Pattern.compile("SHAPE_USER_DEF=.*peak (\\S+ [^\\s,]+)");
  private static final Pattern POINTS = label("NPOINTS");
  private static final Pattern INTEGRAL = label("\\$SHAPE_INTEGFAC");

  private BrukerFile() {}

  /** The shape has no place for its duration and power, so they go in the line for users. */
  static String write(String title, Channel channel, Pulse pulse) {
    double[] x = channel.rates(pulse, DriveAxis.X);
    double[] y = channel.rates(pulse, DriveAxis.Y);
    double peak = channel.peak(pulse);
    double[] magnitudes = new double[x.length];
    double[] phases = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      magnitudes[k] = peak == 0 ? 0 : FULL * (Math.hypot(x[k], y[k]) / peak);
      phases[k] = (Math.toDegrees(Math.atan2(y[k], x[k])) + TURN) % TURN;
    }
    double duration = pulse.grid().duration();
    StringBuilder text = new StringBuilder();
    BiConsumer<String, String> line =
        (key, value) -> text.append("##").append(key).append("= ").append(value).append('\n');
    line.accept("TITLE", title(title));
    line.accept("JCAMP-DX", "5.00 Bruker JCAMP library");
    line.accept("DATA TYPE", "Shape Data");
    line.accept("ORIGIN", "Pulsewright");
    line.accept("OWNER", "<user>");
    line.accept("MINX", number(Arrays.stream(magnitudes).min().orElseThrow()));
    line.accept("MAXX", number(Arrays.stream(magnitudes).max().orElseThrow()));
    line.accept("MINY", number(Arrays.stream(phases).min().orElseThrow()));
    line.accept("MAXY", number(Arrays.stream(phases).max().orElseThrow()));
    line.accept("$SHAPE_EXMODE", "None");
    double integral = integral(cartesian(magnitudes, phases));
    line.accept("$SHAPE_TOTROT", number(Math.toDegrees(integral * peak * duration)));
    line.accept(
        "$SHAPE_USER_DEF",
        "duration %s, peak %s"
            .formatted(
                Unit.suiting(Unit.Kind.TIME, duration).exact(duration),
                Unit.suiting(Unit.Kind.FREQUENCY, peak).exact(peak)));
    line.accept("$SHAPE_BWFAC", number(0));
    line.accept("$SHAPE_INTEGFAC", number(integral));
    line.accept("$SHAPE_MODE", "0");
    line.accept("NPOINTS", Integer.toString(x.length));
    line.accept("XYPOINTS", "(XY..XY)");
    for (int k = 0; k < x.length; k++) {
      text.append(number(magnitudes[k])).append(", ").append(number(phases[k])).append('\n');
    }
    return text.append("##END=\n").toString();
  }

  static Signal read(ImportSource source, ImportPrompts interview) {
    TextTable table = TextTable.parse(pointsOnly(source), source.name());
    if (table.columns() != 2 || !table.header().isEmpty()) {
      throw source.fault(table.line(0), "A row of a shape holds an amplitude and a phase.");
    }
    String declared = source.find(POINTS);
    if (!declared.isEmpty() && !declared.equals(Integer.toString(table.rows()))) {
      throw source.fault(
          "NPOINTS is %s, but the file has %s."
              .formatted(Spelling.quote(declared), Spelling.count(table.rows(), "point")));
    }
    double[][] xy = cartesian(table.column(0), table.column(1));
    String stated = source.find(INTEGRAL);
    if (Numbers.isDecimal(stated)
        && Math.abs(Double.parseDouble(stated) - integral(xy)) > INTEGRAL_TOLERANCE) {
      interview.note(
          "%s states SHAPE_INTEGFAC = %s, but its points give %s."
              .formatted(source.name(), stated, Numbers.rounded(integral(xy), 6)));
    }
    double duration =
        interview.factor(
            Question.DURATION,
            "A Bruker shape does not hold its duration.",
            source.find(DURATION),
            Unit.Kind.TIME::parsePositive);
    double peak =
        interview.factor(
            Question.PEAK,
            "A Bruker shape does not hold its power: the Rabi frequency γB₁/2π at 100 %."
                + calibration(xy, interview.isOpen(Question.DURATION) ? 0 : duration),
            source.find(PEAK),
            Unit.Kind.FREQUENCY::parse);
    return Signal.even(source.name(), duration, xy, peak);
  }

  /** For a shape of one phase or two opposite ones, the area gives the rotation angle. */
  private static String calibration(double[][] xy, double duration) {
    boolean real = Arrays.stream(xy[1]).allMatch(y -> Math.abs(y) < INTEGRAL_TOLERANCE);
    double area = integral(xy) * duration;
    return real && area > INTEGRAL_TOLERANCE * duration
        ? " A rotation by 180° needs " + Unit.Kind.FREQUENCY.format(Math.PI / area) + "."
        : "";
  }

  /** The text with all but the points blanked, so that lines keep their numbers. */
  private static String pointsOnly(ImportSource source) {
    StringBuilder points = new StringBuilder();
    boolean inside = false;
    boolean found = false;
    for (String line : source.text().lines().toList()) {
      String folded = Spelling.fold(line);
      if (folded.startsWith("##")) {
        inside = folded.startsWith("##xypoints");
        found |= inside;
      } else if (inside) {
        points.append(line.replaceFirst("\\$\\$.*", ""));
      }
      points.append('\n');
    }
    if (!found) {
      throw source.fault("A Bruker shape has its points after ##XYPOINTS=, which is missing.");
    }
    return points.toString();
  }

  /** x and y as fractions of the peak. */
  private static double[][] cartesian(double[] percent, double[] degrees) {
    return Signal.cartesian(
        Arrays.stream(percent).map(value -> value / FULL).toArray(),
        Arrays.stream(degrees).map(Math::toRadians).toArray());
  }

  /** |mean(x + iy)|. */
  private static double integral(double[][] xy) {
    return Math.hypot(Arrays.stream(xy[0]).sum(), Arrays.stream(xy[1]).sum()) / xy[0].length;
  }

  /** In JCAMP, ## starts a label, $$ starts a comment, and lines have 80 characters. */
  private static String title(String text) {
    String plain = Escapes.asciiLine(text).replaceAll("[#$=]", "_");
    return plain.substring(0, Math.min(plain.length(), LONGEST_TITLE));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.12E", value).replace("E+", "E");
  }

  private static Pattern label(String name) {
    return Pattern.compile("(?im)^[ \\t]*##" + name + "[ \\t]*=([^$\\n]*)");
  }
}
