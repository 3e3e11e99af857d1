package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/** A Varian or Agilent pattern. Either {@link VarianPattern} is read, and .RF is written. */
public final class VarianCodec extends ShapeCodec {
  private static final int DECIMALS = 10;
  private static final int WIDTH_DECIMALS = 4;

  /** VnmrJ's Pulsetool reads lines of less than 99 characters. */
  private static final int LONGEST_TITLE = 70;

  /** What VnmrJ's own shapes state for a width that they do not have. */
  private static final double NO_WIDTH = -1;

  private static final Pattern KEYS =
      Pattern.compile("(?m)^#\\s*+(excitewidth|invertwidth|pbox|varian \\.rf)\\b");

  /** Pbox counts lengths in steps of a clock, which has no tie to the power. */
  private static final Pattern PBOX = Pattern.compile("\\bpbox\\b|(?m)^#\\s*+type\\s*+=");

  public VarianCodec() {
    super("Varian", "1023", "(?m)^# Pulsewright:");
  }

  @Override
  public List<String> endings() {
    return List.of("RF", "DEC");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return source.headHas(KEYS)
        ? Evidence.SIGNATURE
        : Evidence.NAMES.when(endings().stream().anyMatch(source::endsIn));
  }

  @Override
  public void write(Export export) {
    super.write(export);
    export.note(
        "VnmrJ's imaging sequences set the power by a flip angle. The header says which to give.");
  }

  /**
   * The widths of a shape about one axis are those at 90° and at 180°, as in VnmrJ's library. Any
   * other shape has only its own power, and so one width. The keys stand above the title, since
   * VnmrJ takes the first word that contains a key for that key.
   */
  @Override
  String text(PolarShape shape, String title, String comment, double angle) {
    double integral = shape.integral();
    boolean oneAxis = shape.hasOneAxis(ROUNDING);
    boolean scalable = oneAxis && integral > ROUNDING;
    StringBuilder text =
        new StringBuilder(
            """
            # VERSION     1.0
            # TYPE        selective
            # MODULATION  %s
            # EXCITEWIDTH %s
            # INVERTWIDTH %s
            # INTEGRAL    %s
            # RF_FRACTION 0.5
            # Varian .RF pattern of %s
            # Pulsewright: %s
            # An imaging sequence gives that power for a flip angle of %s degrees.
            # phase (degrees), amplitude (0 to 1023), duration count
            """
                .formatted(
                    oneAxis ? "amplitude" : "adiabatic",
                    width(shape, scalable ? Math.PI / 2 / integral : angle),
                    width(shape, scalable ? Math.PI / integral : angle),
                    Numbers.fixed(integral, DECIMALS),
                    title.substring(0, Math.min(title.length(), LONGEST_TITLE)),
                    comment,
                    Numbers.rounded(Math.toDegrees(integral * angle), 6)));
    for (int k = 0; k < shape.rows(); k++) {
      text.append(
          "%14s %15s 1.0\n"
              .formatted(
                  Numbers.fixed(Math.toDegrees(shape.phases()[k]), DECIMALS),
                  Numbers.fixed(VarianPattern.FULL * shape.amplitudes()[k], DECIMALS)));
    }
    return text.toString();
  }

  private static String width(PolarShape shape, double angle) {
    return Numbers.fixed(new OffsetProfile(shape, angle).width().orElse(NO_WIDTH), WIDTH_DECIMALS);
  }

  @Override
  Signal signal(ImportSource source, ImportPrompts prompts) {
    VarianPattern pattern = VarianPattern.of(source, prompts);
    PolarShape shape = pattern.read(source, prompts);
    return pattern == VarianPattern.DEC && !source.headHas(PBOX)
        ? byTurns(source, shape, prompts)
        : scaled(source, shape, askDuration(statedDuration(source), prompts), prompts);
  }

  /** The lengths add up to the peak times the duration, so either of the two gives the other. */
  private Signal byTurns(ImportSource source, PolarShape shape, ImportPrompts prompts) {
    double degrees = Arrays.stream(shape.lengths()).sum();
    double angle = Math.toRadians(degrees);
    String knownDuration =
        prompts
            .offer(Question.PEAK, "", Unit.Kind.FREQUENCY::parsePositive)
            .filter(peak -> !prompts.isGiven(Question.DURATION))
            .map(peak -> Unit.suiting(Unit.Kind.TIME, angle / peak).exact(angle / peak))
            .orElse("");
    double duration = askDuration(knownDuration, prompts);
    if (prompts.isOpen(Question.DURATION)) {
      return scaled(source, shape, duration, prompts);
    }
    double peak = angle / duration;
    prompts.note(
        "The lengths in %s add up to %s°, which take %s at a Rabi frequency of %s."
            .formatted(
                source.name(),
                Numbers.rounded(degrees, 6),
                Unit.Kind.TIME.format(duration),
                Unit.Kind.FREQUENCY.format(peak)));
    return scaled(
        source, shape, duration, Unit.suiting(Unit.Kind.FREQUENCY, peak).exact(peak), prompts);
  }
}
