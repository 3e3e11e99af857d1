package org.pulsewright.files.exchange.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.Escapes;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;

/**
 * What the shape formats share. A shape holds neither its duration nor its power, so an export
 * states them in a comment, and an import asks for them where there is no such comment.
 */
abstract class ShapeCodec implements PulseReader, PulseWriter {
  /** How far a shape's numbers may stray by rounding, as a share of the full scale. */
  static final double ROUNDING = 1e-3;

  private final String maker;
  private final String fullScale;
  private final Pattern duration;
  private final Pattern peak;

  /**
   * Names the format's parts.
   *
   * @param fullScale the greatest amplitude, as the format writes it
   * @param comment a regular expression for what stands before our comment on its line
   */
  ShapeCodec(String maker, String fullScale, String comment) {
    this.maker = maker;
    this.fullScale = fullScale;
    duration = Pattern.compile(comment + ".*duration (\\S+ [^\\s,]+)");
    peak = Pattern.compile(comment + ".*peak (\\S+ [^\\s,]+)");
  }

  abstract Signal signal(ImportSource source, ImportPrompts prompts);

  /**
   * One channel's file.
   *
   * @param title in printable ASCII
   * @param comment the duration and the peak
   * @param angle the peak times the duration, in rad
   */
  abstract String text(PolarShape shape, String title, String comment, double angle);

  @Override
  public final boolean hasFilePerChannel() {
    return true;
  }

  @Override
  public final Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    List<Signal> signals = sources.stream().map(source -> signal(source, prompts)).toList();
    return Signal.waveforms(signals, problem, DriveAxis.IN_PLANE, prompts);
  }

  @Override
  public void write(Export export) {
    export.refusePlainControls();
    double length = export.pulse().grid().duration();
    List<String> peaks = new ArrayList<>();
    for (Channel channel : export.channels(DriveAxis.IN_PLANE, "File")) {
      double rate = channel.peak(export.pulse());
      export.addFile(
          text(
              PolarShape.of(channel, export.pulse()),
              Escapes.asciiLine(export.problem().name() + " (" + channel.label() + ")"),
              "duration %s, peak %s"
                  .formatted(
                      Unit.suiting(Unit.Kind.TIME, length).exact(length),
                      Unit.suiting(Unit.Kind.FREQUENCY, rate).exact(rate)),
              rate * length));
      peaks.add(Unit.Kind.FREQUENCY.format(rate));
    }
    export.note(
        "On the spectrometer, set the length to %s and the power for a Rabi frequency of %s at %s."
            .formatted(Unit.Kind.TIME.format(length), String.join(", ", peaks), fullScale));
  }

  final String statedDuration(ImportSource source) {
    return source.find(duration);
  }

  final String statedPeak(ImportSource source) {
    return source.find(peak);
  }

  final double askDuration(String known, ImportPrompts prompts) {
    return prompts.factor(
        Question.DURATION,
        "A " + maker + " shape does not hold its duration.",
        known,
        Unit.Kind.TIME::parsePositive);
  }

  final Signal scaled(ImportSource source, PolarShape shape, double length, ImportPrompts prompts) {
    return scaled(source, shape, length, statedPeak(source), prompts);
  }

  /** Asks for the power. Amplitudes above the full scale are scaled down to it, with a warning. */
  final Signal scaled(
      ImportSource source,
      PolarShape shape,
      double length,
      String knownPeak,
      ImportPrompts prompts) {
    double excess = shape.largest() > 1 + ROUNDING / 10 ? shape.largest() : 1;
    if (excess > 1) {
      prompts.warn(
          "%s has amplitudes up to %s times the full scale. The largest is taken as the peak."
              .formatted(source.name(), Numbers.rounded(excess, 6)));
    }
    // For a shape of one phase or two opposite ones, the area gives the rotation angle.
    double integral = shape.integral() / excess;
    String calibration =
        shape.hasOneAxis(ROUNDING) && integral > ROUNDING && !prompts.isOpen(Question.DURATION)
            ? " A rotation by 180° needs %s."
                .formatted(Unit.Kind.FREQUENCY.format(Math.PI / (integral * length)))
            : "";
    double rate =
        prompts.factor(
            Question.PEAK,
            "A %s shape does not hold its power: the Rabi frequency γB₁/2π at %s.%s"
                .formatted(maker, fullScale, calibration),
            knownPeak,
            Unit.Kind.FREQUENCY::parse);
    return shape.signal(source.name(), length, rate / excess);
  }

  /** Notes where the header's integral, which is a multiple of the shape's, is not the rows'. */
  static void checkIntegral(
      ImportSource source,
      String key,
      String stated,
      double multiple,
      PolarShape shape,
      ImportPrompts prompts) {
    if (Numbers.isDecimal(stated)
        && Math.abs(Double.parseDouble(stated) / multiple - shape.integral()) > ROUNDING) {
      prompts.note(
          "%s states %s = %s, but its points give %s."
              .formatted(
                  source.name(), key, stated, Numbers.rounded(multiple * shape.integral(), 6)));
    }
  }

  /** A table of two columns, from a text in which all else is blank. */
  static TextTable amplitudesAndPhases(String rows, ImportSource source) {
    TextTable table = TextTable.parse(rows, source.name());
    if (table.columns() != 2 || !table.header().isEmpty()) {
      throw source.fault(table.line(0), "A row of a shape holds an amplitude and a phase.");
    }
    return table;
  }
}
