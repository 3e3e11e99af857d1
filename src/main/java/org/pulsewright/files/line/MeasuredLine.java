package org.pulsewright.files.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.model.Limits;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/**
 * A line's step response from a file: a table of times and values, or S21 of a Touchstone file.
 * Reading may take a second or two.
 *
 * @param step between the samples, in ns
 * @param samples at 0, step, 2·step, … after the delay, and no more than a problem takes. The last
 *     is the gain
 * @param delay the pure delay that was taken out, in ns
 * @param notes sentences on what was read
 * @param warnings sentences on what may be wrong
 */
public record MeasuredLine(
    double step,
    List<ComplexNumber> samples,
    double delay,
    List<String> notes,
    List<String> warnings) {
  /** No value or frequency of a line is beyond this. */
  static final double LARGEST = 1e6;

  private static final int DIGITS = 10;

  /** These are parts of the response's peak. */
  private static final double LEAST_GAIN = 0.01;

  private static final double COARSE = 0.02;

  /**
   * How a file is read.
   *
   * @param step in ns; empty for one that resolves the response
   * @param carrier in rad/ns, for the complex response about it; 0 for none
   * @param normalize whether the gain is made 1
   */
  public record Options(OptionalDouble step, double carrier, boolean normalize) {
    public static final Options DEFAULT = new Options(OptionalDouble.empty(), 0, false);
  }

  public MeasuredLine {
    samples = List.copyOf(samples);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  public static MeasuredLine read(Path file, Options options) {
    return parse(TextFile.read(file), file.toString(), options);
  }

  /**
   * The same from text. The source names the file in messages, and its ending tells the ports of a
   * Touchstone file.
   */
  public static MeasuredLine parse(String text, String source, Options options) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean swept = Touchstone.isOne(text, source);
    List<Point> points =
        swept ? Touchstone.transmission(text, source) : StepTable.read(text, source, warnings);
    Unit.Kind kind = swept ? Unit.Kind.FREQUENCY : Unit.Kind.TIME;
    notes.add(
        "Read %s at %s points from %s to %s."
            .formatted(
                swept ? "S21" : "the response",
                points.size(),
                kind.format(points.get(0).at()),
                kind.format(points.get(points.size() - 1).at())));
    try {
      if (Point.peak(points) < 1 / (LARGEST * LARGEST)) {
        throw new InputException("The response is zero throughout.");
      }
      Measurement measurement =
          swept
              ? new SweptResponse(new Transmission(points), options.carrier(), warnings)
              : new RecordedResponse(points, options.carrier(), warnings);
      double step =
          options
              .step()
              .orElseGet(() -> Math.max(measurement.naturalStep(), fittingStep(measurement)));
      List<ComplexNumber> samples = sampled(measurement, step, warnings);
      notes.add(
          "The gain %s %s."
              .formatted(
                  options.normalize() ? "was made 1 from" : "is",
                  describe(samples.get(samples.size() - 1))));
      return new MeasuredLine(
          step,
          options.normalize() ? normalized(samples) : samples,
          measurement.delay(),
          notes,
          warnings);
    } catch (InputException bad) {
      throw new InputException(source + ": " + bad.getMessage(), bad);
    }
  }

  /** The least of 1, 2 or 5 times a power of ten that is not below a time. */
  static double roundStep(double time) {
    int exponent = (int) Math.floor(Math.log10(time));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(digit -> Double.parseDouble(digit + "e" + exponent))
        .filter(step -> step >= time)
        .findFirst()
        .orElse(time);
  }

  /** A step at which a problem holds the whole response. */
  private static double fittingStep(Measurement measurement) {
    double least = measurement.length() / (Limits.POINTS - 1);
    return least <= measurement.naturalStep() ? least : roundStep(least);
  }

  private static List<ComplexNumber> sampled(
      Measurement measurement, double step, List<String> warnings) {
    double steps = Math.max(1, Math.ceil(measurement.length() / step - 1e-6));
    int count = (int) Math.min(Limits.POINTS, steps + 1);
    List<ComplexNumber> halves = measurement.samples(step / 2, 2 * count - 1);
    List<ComplexNumber> samples =
        new ArrayList<>(IntStream.range(0, count).mapToObj(k -> halves.get(2 * k)).toList());
    if (count > steps) {
      samples.set(count - 1, measurement.gain());
    } else {
      warnings.add(
          "A problem takes %s samples, so the response was cut at %s of its %s. A step of %s holds all of it."
              .formatted(
                  Limits.POINTS,
                  Unit.Kind.TIME.format((count - 1) * step),
                  Unit.Kind.TIME.format(measurement.length()),
                  Unit.Kind.TIME.format(roundStep(fittingStep(measurement)))));
    }
    double missed =
        IntStream.range(1, count)
                .mapToDouble(
                    k ->
                        samples
                            .get(k - 1)
                            .plus(samples.get(k))
                            .times(0.5)
                            .minus(halves.get(2 * k - 1))
                            .abs())
                .max()
                .orElse(0)
            / peak(halves);
    if (missed > COARSE && step > measurement.naturalStep()) {
      warnings.add(
          "Straight lines between the samples miss the response by up to %s %%. A step of %s resolves it."
              .formatted(
                  Numbers.rounded(100 * missed, 2),
                  Unit.Kind.TIME.format(measurement.naturalStep())));
    }
    return samples;
  }

  private static List<ComplexNumber> normalized(List<ComplexNumber> samples) {
    ComplexNumber gain = samples.get(samples.size() - 1);
    if (gain.abs() <= LEAST_GAIN * peak(samples)) {
      throw new InputException(
          "The gain cannot be made 1, since the response dies away, from %s to %s."
              .formatted(Numbers.rounded(peak(samples), 3), Numbers.rounded(gain.abs(), 3)));
    }
    return samples.stream().map(sample -> sample.over(gain)).toList();
  }

  private static double peak(List<ComplexNumber> samples) {
    return samples.stream().mapToDouble(ComplexNumber::abs).max().orElseThrow();
  }

  private static String describe(ComplexNumber gain) {
    return gain.im() == 0
        ? Numbers.rounded(gain.re(), 4)
        : "%s at a phase of %s°"
            .formatted(
                Numbers.rounded(gain.abs(), 4), Numbers.fixed(Math.toDegrees(gain.phase()), 1));
  }

  public StepResponse.Measured response() {
    return new StepResponse.Measured(step, samples);
  }

  /** Whether it mixes I and Q, and so needs {@code iq = true}. */
  public boolean isComplex() {
    return response().isComplex();
  }

  /** The samples as a problem holds them: 0.9, or 0.9+0.1j where the line is complex. */
  public List<String> texts() {
    boolean complex = isComplex();
    return samples.stream()
        .map(
            sample ->
                Numbers.rounded(sample.re(), DIGITS)
                    + (complex
                        ? (sample.im() < 0 ? "-" : "+")
                            + Numbers.rounded(Math.abs(sample.im()), DIGITS)
                            + "j"
                        : ""))
        .toList();
  }

  /** A {@code [[line]]} with this response in place of its own. */
  public Table into(Table line) {
    Table measured =
        line.without(Keys.RESPONSE)
            .with(Keys.RESPONSE_STEP, Unit.NS.exact(step))
            .with(Keys.RESPONSE_SAMPLES, Lists.join(texts()));
    return isComplex() ? measured.with(Keys.IQ, "true") : measured;
  }
}
