package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Feature;

/** OpenQASM 3 with OpenPulse: each channel is a port that plays a list of complex samples. */
public final class OpenPulseCodec implements PulseReader, PulseWriter {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^(openqasm|defcal|cal\\s*+\\{|waveform\\s++\\w++\\s*+=)");
  private static final Pattern RATE = Pattern.compile("(?m)^// Sample rate: (.*)");
  private static final Pattern FULL_SCALE = Pattern.compile("(?m)^// Full scale: (.*)");
  private static final Pattern SIGN =
      Pattern.compile("(?m)^// A sample s drives .*\\(Re s X ([-+]) Im s Y\\)");

  @Override
  public List<String> endings() {
    return List.of("qasm");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.SIGNATURE.when(source.headHas(SIGNATURE));
  }

  @Override
  public void write(Export export) {
    new ProgramWriter(export).write();
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SITE_PHASES, Feature.SETTLING_TIME);
  }

  /** A delay lasts whole samples, and the free phases must be those at its end. */
  @Override
  public Problem played(Problem problem) {
    return problem.withSettle(problem.span().duration() - problem.grid().duration());
  }

  @Override
  public boolean hasSampleScale() {
    return true;
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    ImportSource source = sources.get(0);
    double step =
        prompts.factor(
            Question.RATE,
            "In OpenPulse the sample rate belongs to the port, not to the file.",
            source.find(RATE),
            Resampling::parseStep);
    double fullScale =
        problem.controls().stream().allMatch(Control::isPlain)
            ? 1
            : prompts.factor(
                Question.PEAK,
                "OpenPulse does not hold the Rabi frequency that a sample of 1 drives.",
                source.find(FULL_SCALE),
                Unit.Kind.FREQUENCY::parsePositive);
    Map<String, List<Complex>> played =
        played(
            source,
            prompts.isOpen(Question.RATE) ? OptionalDouble.empty() : OptionalDouble.of(step),
            problem,
            prompts);
    int sign = imaginary(source, prompts).sign();
    List<Signal> signals = new ArrayList<>();
    played.forEach(
        (name, samples) -> {
          double[][] xy = {
            samples.stream().mapToDouble(Complex::getReal).toArray(),
            samples.stream().mapToDouble(sample -> sign * sample.getImaginary()).toArray()
          };
          String place = source.name() + ": " + Spelling.quote(name);
          if (samples.stream().anyMatch(sample -> sample.isNaN() || sample.isInfinite())) {
            throw new InputException(place + " has a sample that is no finite number.");
          }
          signals.add(Signal.even(place, step * samples.size(), xy, fullScale));
        });
    return Signal.ofSamples(signals, fullScale, problem, prompts);
  }

  private static Map<String, List<Complex>> played(
      ImportSource source, OptionalDouble step, Problem problem, ImportPrompts prompts) {
    Interpreter interpreter = new Interpreter(source, step);
    FrameSchedule schedule = interpreter.run();
    if (problem.settle() > 0
        && step.isPresent()
        && schedule.dropFinalDelay(
            (int) Math.round(problem.grid().duration() / step.getAsDouble()))) {
      prompts.note(
          "The delay at the program's end is taken for the settling time, which is no part of the pulse.");
    }
    Map<String, List<Complex>> played = schedule.played();
    if (played.isEmpty()) {
      played = interpreter.waveforms();
      prompts.note("The program plays nothing, so its waveforms are read as playing at once.");
    } else if (played.size() > 1) {
      prompts.note(
          "The waveforms are those of the frames %s, in this order."
              .formatted(Spelling.listed(List.copyOf(played.keySet()))));
    }
    if (played.isEmpty()) {
      throw source.fault("There is no waveform, such as waveform w = {0.1 + 0.2im, 0.3};");
    }
    for (String file : interpreter.includes()) {
      prompts.note("The included file " + file + " is not read.");
    }
    if (schedule.hasSeveralFrequencies()) {
      prompts.note(
          "The ports play at different frequencies. Each is taken to be that of the problem's"
              + " rotating frame for its channel.");
    }
    List<String> shifts =
        schedule.finalPhases().entrySet().stream()
            .map(shift -> shift.getKey() + " by " + Numbers.rounded(shift.getValue(), 6) + " rad")
            .toList();
    if (!shifts.isEmpty()) {
      prompts.note(
          "The program ends with a phase shift of %s. That acts on later pulses only, and is no part of the waveforms. A target with free_phases allows for it."
              .formatted(String.join(", ", shifts)));
    }
    return played;
  }

  private static SampleScale.Imaginary imaginary(ImportSource source, ImportPrompts prompts) {
    String stated = source.find(SIGN);
    if (stated.isEmpty() && !prompts.isGiven(Question.IMAGINARY)) {
      prompts.note(
          "The imaginary part is read as +Y. For the specification's carrier exp(iωt), choose −Y"
              + " (--imaginary minus-y).");
    }
    SampleScale.Imaginary known =
        stated.equals("-") ? SampleScale.Imaginary.MINUS_Y : SampleScale.Imaginary.PLUS_Y;
    return prompts
        .ask(
            Question.IMAGINARY,
            stated.isEmpty()
                ? "On the specification's carrier exp(iωt) it drives −Y."
                : "Known from the file.",
            Keywords.of(known),
            SampleScale.Imaginary::parse)
        .orElse(known);
  }
}
