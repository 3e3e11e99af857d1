package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.exchange.PulseExport;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.PulseImport;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Convert a pulse to or from the format of another tool.",
    footer = {
      "Examples:",
      "  pulsewright convert run --to openpulse --resample 2.4GS/s --out x.qasm",
      "  pulsewright convert nmr.toml shape.pk --duration 1ms --peak 6kHz \\",
      "      --to csv --out pulse.csv"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The problem file, or a run folder.")
  private Path problemPath = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PULSE",
      description =
          "The pulse in any format that is read, or a file for each channel or control"
              + " (default: the pulse of the run folder PROBLEM).")
  private List<Path> pulsePaths = new ArrayList<>();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      completionCandidates = WritableFormats.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String to = "";

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write. A file per channel is numbered: shape-1.pk, shape-2.pk.")
  private Path out = Path.of("");

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Option(
      names = "--resample",
      paramLabel = "RATE",
      description = "Resample to an instrument's rate or step, such as 2.4GS/s or 0.25ns.")
  private @Nullable String resample;

  @Option(
      names = "--full-scale",
      paramLabel = "FREQUENCY",
      description = "For openpulse: the Rabi frequency of a sample of 1 (default: the peak).")
  private @Nullable String fullScale;

  @Option(
      names = "--imaginary",
      paramLabel = "AXIS",
      description =
          "What the imaginary part of an OpenPulse sample drives: plus-y (the default), or minus-y,"
              + " as on the specification's carrier. It applies to the output if that is OpenPulse,"
              + " and otherwise to the input.")
  private String imaginary = "";

  @Mixin private ParameterOptions parameters = new ParameterOptions();
  @Mixin private final ImportOptions answers = new ImportOptions();

  static final class WritableFormats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return PulseFormat.keys(PulseFormat.writable()).iterator();
    }
  }

  @Override
  void run() {
    PulseFormat format = option("--to", () -> PulseFormat.parseWritable(to));
    SampleScale scale = new SampleScale(fullScale(format), writtenImaginary(format));
    Problem problem = warnOf(parameters.read(problemPath)).resolve();
    ImportPrompts prompts = answers.prompts(format.hasSampleScale() ? "" : imaginary);
    PulseImport imported = PulseImport.read(inputs(), problem, prompts);
    Pulse pulse = resampled(problem, imported.pulse());
    PulseExport export = PulseExport.of(format, problem, pulse, scale, execution("Checking"));
    List<Path> files = export.files(out);
    files.forEach(file -> AnalysisOutput.requireFree(file, force));
    double fidelity = Resampling.fidelity(problem, pulse, execution("Checking"));

    List<String> notes = new ArrayList<>(prompts.notes());
    if (format == PulseFormat.CSV && !pulse.grid().equals(problem.grid())) {
      notes.add(
          "To use this pulse, give the problem duration = \"%s\" and slices = %s."
              .formatted(Unit.NS.exact(pulse.grid().duration()), pulse.grid().slices()));
    }
    notes.addAll(export.notes());
    List<String> warnings = new ArrayList<>(imported.warnings());
    export.warnings().stream()
        .filter(Predicate.not(imported.warnings()::contains))
        .forEach(warnings::add);
    for (Question unused : prompts.unused()) {
      warnings.add(unused.flag() + " does not apply to this input, and was not used.");
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("from", imported.format().key());
    json.put("to", format.key());
    json.put("files", files.stream().map(Path::toString).toList());
    json.put("duration_ns", pulse.grid().duration());
    json.put("slices", pulse.grid().slices());
    json.put("fidelity", fidelity);
    PulseDetails details =
        PulseDetails.ofTarget(problem.withGrid(pulse.grid()), pulse, execution("Checking"));
    json.putAll(details.toJson());
    if (!export.phases().isEmpty()) {
      json.put("phases", export.phases());
    }
    Summary summary = new Summary().line("Read", imported.format().title());
    files.forEach(file -> summary.line("Wrote", file.toString()));
    summary.line("Pulse", Resampling.describe(pulse.grid())).fidelity(fidelity, details);
    if (resample != null) {
      double before = Resampling.fidelity(problem, imported.pulse(), execution("Checking"));
      json.put("fidelity_before", before);
      summary.line(
          "Before",
          Numbers.fixed(before, 9) + "  (on " + Resampling.describe(imported.pulse().grid()) + ")");
    }
    json.put("notes", notes);
    json.put("warnings", warnings);
    export.save(out);
    notes.forEach(this::note);
    warnings.forEach(this::warn);
    report(json, summary.text());
  }

  private List<Path> inputs() {
    if (pulsePaths.isEmpty() && !Files.isDirectory(problemPath)) {
      throw new InputException("Give a pulse file after the problem file, or one run folder.");
    }
    return (pulsePaths.isEmpty() ? List.of(problemPath) : pulsePaths)
        .stream().map(RunFolder::pulseAt).toList();
  }

  private Pulse resampled(Problem problem, Pulse pulse) {
    String rate = resample;
    return rate == null
        ? pulse
        : option("--resample", () -> Resampling.to(Resampling.parseStep(rate), problem, pulse));
  }

  private SampleScale.Imaginary writtenImaginary(PulseFormat format) {
    return format.hasSampleScale() && !imaginary.isEmpty()
        ? option("--imaginary", () -> SampleScale.Imaginary.parse(imaginary))
        : SampleScale.DEFAULT.imaginary();
  }

  private OptionalDouble fullScale(PulseFormat format) {
    String text = fullScale;
    if (text == null) {
      return OptionalDouble.empty();
    }
    if (!format.hasSampleScale()) {
      throw new InputException("--full-scale applies only with --to openpulse.");
    }
    return OptionalDouble.of(option("--full-scale", () -> Unit.Kind.FREQUENCY.parsePositive(text)));
  }
}
