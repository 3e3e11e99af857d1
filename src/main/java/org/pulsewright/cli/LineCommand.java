package org.pulsewright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.line.MeasuredLine;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.ComplexNumber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "line",
    description = "Print a measured line's step response, for a problem's [[line]].",
    footer = {
      "Examples:",
      "  pulsewright line cryoscope.csv --step 1ns",
      "  pulsewright line filter.s2p --step 0.5ns --carrier 500MHz --normalize"
    })
final class LineCommand extends Subcommand {
  private static final int SAMPLES_PER_ROW = 4;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table of times and values, or a Touchstone file, whose S21 is taken.")
  private Path file = Path.of("");

  @Option(
      names = "--step",
      paramLabel = "DT",
      description =
          "The time between samples, or their rate (default: one that resolves the response).")
  private @Nullable String step;

  @Option(
      names = "--carrier",
      paramLabel = "F",
      description = "Give the complex response about this frequency, for I and Q.")
  private String carrier = "0 Hz";

  @Option(names = "--normalize", description = "Make the gain 1 (default: as measured).")
  private boolean normalize;

  @Override
  void run() {
    MeasuredLine line =
        MeasuredLine.read(
            file,
            new MeasuredLine.Options(
                step(),
                option("--carrier", () -> Unit.Kind.FREQUENCY.parseNotNegative(carrier)),
                normalize));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("step_ns", line.step());
    json.put(
        "samples",
        line.isComplex() ? line.texts() : line.samples().stream().map(ComplexNumber::re).toList());
    json.put("delay_ns", line.delay());
    json.put("notes", line.notes());
    json.put("warnings", line.warnings());
    line.notes().forEach(this::note);
    line.warnings().forEach(this::warn);
    report(json, keys(line));
  }

  private OptionalDouble step() {
    String text = step;
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(option("--step", () -> Resampling.parseStep(text)));
  }

  /** The lines of TOML that go below a line's {@code controls}. */
  private static String keys(MeasuredLine line) {
    String quote = line.isComplex() ? "\"" : "";
    StringBuilder text =
        new StringBuilder(
            "# A delay of %s was taken out.\n".formatted(Unit.NS.format(line.delay())));
    text.append(line.isComplex() ? "iq = true\n" : "");
    text.append("step = \"%s\"\nsamples = [".formatted(Unit.NS.exact(line.step())));
    List<String> samples = line.texts();
    for (int k = 0; k < samples.size(); k++) {
      text.append(k % SAMPLES_PER_ROW == 0 ? "\n  " : " ")
          .append(quote)
          .append(samples.get(k))
          .append(quote)
          .append(',');
    }
    return text.append("\n]\n").toString();
  }
}
