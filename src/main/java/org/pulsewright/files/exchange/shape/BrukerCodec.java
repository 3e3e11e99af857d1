package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A Bruker JCAMP shape: amplitudes in % of the peak Rabi frequency, and phases in degrees. */
public final class BrukerCodec extends ShapeCodec {
  private static final double FULL = 100;
  private static final int LONGEST_TITLE = 70;

  private static final Pattern SIGNATURE = Pattern.compile("(?m)^##(xypoints|jcamp)");
  private static final Pattern POINTS = label("NPOINTS");
  private static final Pattern ORIGIN = label("ORIGIN");
  private static final Pattern LENGTH = label("\\$SHAPE_LENGTH");
  private static final Pattern INTEGRAL = label("\\$SHAPE_INTEGFAC");

  public BrukerCodec() {
    super("Bruker", "100 %", "SHAPE_USER_DEF=");
  }

  @Override
  public List<String> endings() {
    return List.of("pk");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.SIGNATURE.when(source.headHas(SIGNATURE));
  }

  @Override
  String text(PolarShape shape, String title, String comment, double angle) {
    double[] percent = PolarShape.each(shape.amplitudes(), amplitude -> FULL * amplitude);
    double[] degrees = PolarShape.each(shape.phases(), Math::toDegrees);
    StringBuilder text = new StringBuilder();
    BiConsumer<String, String> line =
        (key, value) -> text.append("##").append(key).append("= ").append(value).append('\n');
    // In JCAMP, ## starts a label, $$ starts a comment, and lines have 80 characters.
    line.accept(
        "TITLE",
        title.replaceAll("[#$=]", "_").substring(0, Math.min(title.length(), LONGEST_TITLE)));
    line.accept("JCAMP-DX", "5.00 Bruker JCAMP library");
    line.accept("DATA TYPE", "Shape Data");
    line.accept("ORIGIN", "Pulsewright");
    line.accept("OWNER", "<user>");
    line.accept("MINX", number(Arrays.stream(percent).min().orElseThrow()));
    line.accept("MAXX", number(Arrays.stream(percent).max().orElseThrow()));
    line.accept("MINY", number(Arrays.stream(degrees).min().orElseThrow()));
    line.accept("MAXY", number(Arrays.stream(degrees).max().orElseThrow()));
    line.accept("$SHAPE_EXMODE", "None");
    line.accept("$SHAPE_TOTROT", number(Math.toDegrees(shape.integral() * angle)));
    line.accept("$SHAPE_USER_DEF", comment);
    line.accept("$SHAPE_BWFAC", number(0));
    line.accept("$SHAPE_INTEGFAC", number(shape.integral()));
    line.accept("$SHAPE_MODE", "0");
    line.accept("NPOINTS", Integer.toString(shape.rows()));
    line.accept("XYPOINTS", "(XY..XY)");
    for (int k = 0; k < shape.rows(); k++) {
      text.append(number(percent[k])).append(", ").append(number(degrees[k])).append('\n');
    }
    return text.append("##END=\n").toString();
  }

  @Override
  Signal signal(ImportSource source, ImportPrompts prompts) {
    TextTable table = points(source);
    PolarShape shape =
        PolarShape.even(
            PolarShape.each(table.column(0), percent -> percent / FULL),
            PolarShape.each(table.column(1), Math::toRadians));
    double duration = askDuration(duration(source, prompts), prompts);
    OptionalDouble unit = frequencyUnit(source, shape, prompts);
    if (unit.isPresent()) {
      return shape.signal(source.name(), duration, FULL * unit.getAsDouble());
    }
    checkIntegral(source, "SHAPE_INTEGFAC", source.find(INTEGRAL), 1, shape, prompts);
    return scaled(source, shape, duration, prompts);
  }

  private String duration(ImportSource source, ImportPrompts prompts) {
    String length = source.find(LENGTH);
    if (!statedDuration(source).isEmpty()
        || !Numbers.isDecimal(length)
        || Double.parseDouble(length) <= 0) {
      return statedDuration(source);
    }
    if (!prompts.isGiven(Question.DURATION)) {
      prompts.note("The duration is the file's SHAPE_LENGTH, " + length + " µs.");
    }
    return length + " µs";
  }

  /**
   * The unit in rad/ns, where the amplitudes are Rabi frequencies and not per cent. Spinach writes
   * Hz. A peak from the user still sets the scale, unless a unit comes with it that must be meant.
   */
  private OptionalDouble frequencyUnit(
      ImportSource source, PolarShape shape, ImportPrompts prompts) {
    boolean spinach = Spelling.fold(source.find(ORIGIN)).contains("spinach");
    boolean above = shape.largest() > 1 + ROUNDING;
    boolean unitGiven = prompts.isGiven(Question.AMPLITUDE_UNIT);
    boolean hasPeak = prompts.isGiven(Question.PEAK) || !statedPeak(source).isEmpty();
    if (hasPeak ? !(above && unitGiven) : !(above || spinach || unitGiven)) {
      return OptionalDouble.empty();
    }
    String largest = Numbers.rounded(FULL * shape.largest(), 6);
    Optional<Unit> unit =
        prompts.ask(
            Question.AMPLITUDE_UNIT,
            spinach
                ? "Spinach writes Rabi frequencies in Hz, not per cent."
                : "The amplitudes of %s reach %s, so they are not per cent. They may be Rabi frequencies in Hz."
                    .formatted(source.name(), largest),
            spinach ? Unit.HZ.symbol() : "",
            text -> Unit.parse(text, Unit.Kind.FREQUENCY));
    unit.ifPresent(
        known ->
            prompts.note(
                "The amplitudes of %s are read as Rabi frequencies, up to %s %s, and not as per cent."
                    .formatted(source.name(), largest, known.symbol())));
    return OptionalDouble.of(unit.orElse(Unit.HZ).toInternal(1));
  }

  /** The rows after XYPOINTS. TopSpin 3 writes NPOINTS twice, and the later one counts them. */
  private static TextTable points(ImportSource source) {
    // All else is blanked, so that lines keep their numbers.
    StringBuilder rows = new StringBuilder();
    String declared = "";
    boolean inside = false;
    boolean found = false;
    for (String line : source.text().lines().toList()) {
      String folded = Spelling.fold(line);
      if (folded.startsWith("##")) {
        inside = folded.startsWith("##xypoints");
        found |= inside;
        Matcher count = POINTS.matcher(folded);
        declared = !found && count.find() ? count.group(1).strip() : declared;
      } else if (inside) {
        rows.append(line.replaceFirst("\\$\\$.*", ""));
      }
      rows.append('\n');
    }
    if (!found) {
      throw source.fault("A Bruker shape has its points after ##XYPOINTS=, which is missing.");
    }
    TextTable table = amplitudesAndPhases(rows.toString(), source);
    if (!declared.isEmpty()
        && !(Numbers.isDecimal(declared) && Double.parseDouble(declared) == table.rows())) {
      throw source.fault(
          "NPOINTS is %s, but the file has %s."
              .formatted(Spelling.quote(declared), Spelling.count(table.rows(), "point")));
    }
    return table;
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.12E", value).replace("E+", "E");
  }

  private static Pattern label(String name) {
    return Pattern.compile("(?im)^[ \\t]*##" + name + "[ \\t]*=([^$\\n]*)");
  }
}
