package org.pulsewright.files.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.model.Control;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Names what a pulse needs and a format cannot hold. */
final class Omissions {
  private static final int DIGITS = 7;

  private Omissions() {}

  static void report(PulseWriter writer, Export export) {
    Consumer<String> tell = writer.accompaniesProblem() ? export::note : export::warn;
    for (PulseWriter.Feature feature : PulseWriter.Feature.values()) {
      if (!writer.features().contains(feature)) {
        // An instrument is meant to get the waveform before its line.
        sentences(feature, export)
            .forEach(feature == PulseWriter.Feature.LINES ? export::note : tell);
      }
    }
  }

  private static Stream<String> sentences(PulseWriter.Feature feature, Export export) {
    return switch (feature) {
      case MODULATION -> modulation(export.problem());
      case CONSTANT_CONTROLS -> constantControls(export.problem());
      case LINES -> lines(export.problem());
      case IDLE_VALUES -> idleValues(export.problem());
      case SETTLING_TIME ->
          Stream.of(export.problem().settle())
              .filter(time -> time > 0)
              .map(
                  time ->
                      "This format does not hold the settling time. The fidelity is that of %s after the pulse's end, with every control idle."
                          .formatted(Unit.Kind.TIME.format(time)));
      case SITE_PHASES ->
          phases(export, FreePhases.Kind.Z, "Undo exp(i Σ θ N) after the pulse, with θ by site");
      case STATE_PHASES ->
          phases(export, FreePhases.Kind.ALL, "The results carry exp(iθ), with θ by basis state");
    };
  }

  private static Stream<String> modulation(Problem problem) {
    Map<Modulation, List<String>> controls = new LinkedHashMap<>();
    for (Control control : problem.controls()) {
      if (!control.modulation().isNone()) {
        controls
            .computeIfAbsent(control.modulation(), key -> new ArrayList<>())
            .add(control.name());
      }
    }
    List<String> sentences = new ArrayList<>();
    controls.forEach(
        (modulation, names) ->
            sentences.add(
                "This format does not hold %s of %s. Multiply the amplitudes by that."
                    .formatted(describe(modulation), Spelling.listed(names))));
    List<String> drifts =
        problem.varyingDrifts().stream()
            .filter(VaryingDrift::dependsOnTime)
            .map(
                drift ->
                    drift.modulation().isNone()
                        ? "a strength with t"
                        : describe(drift.modulation()))
            .distinct()
            .toList();
    if (!drifts.isEmpty()) {
      sentences.add(
          "The drift depends on the time since the pulse began, which this format does not hold: %s."
              .formatted(String.join("; ", drifts)));
    }
    return sentences.stream();
  }

  private static String describe(Modulation modulation) {
    List<String> parts = new ArrayList<>();
    if (modulation.frequency() != 0 || modulation.phase() != 0) {
      parts.add(
          "the carrier (%s, phase %s rad)"
              .formatted(
                  Unit.Kind.FREQUENCY.format(modulation.frequency()),
                  Numbers.rounded(modulation.phase(), DIGITS)));
    }
    if (!modulation.envelope().equals(Modulation.NONE.envelope())) {
      parts.add("the envelope");
    }
    return String.join(" and ", parts);
  }

  private static Stream<String> lines(Problem problem) {
    List<String> names =
        IntStream.range(0, problem.controls().size())
            .filter(control -> problem.lineOf(control).isPresent())
            .mapToObj(control -> problem.controls().get(control).name())
            .toList();
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "This is the waveform as it is sent, before the line of %s. The fidelity is that of the signal behind it."
                .formatted(Spelling.listed(names)));
  }

  private static Stream<String> idleValues(Problem problem) {
    DisplayUnits units = DisplayUnits.of(problem);
    List<String> values =
        problem.controls().stream()
            .filter(control -> control.idle() != 0)
            .map(control -> control.name() + " = " + units.format(control, control.idle()))
            .toList();
    return values.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "This format does not hold the idle values. The waveforms include them, and the instrument must keep them before and after the pulse: %s."
                .formatted(Spelling.listed(values)));
  }

  private static Stream<String> constantControls(Problem problem) {
    return problem.controls().stream()
        .filter(Control::constant)
        .map(
            control ->
                "This format does not mark %s as a constant control: its value is written in every slice."
                    .formatted(control.name()));
  }

  private static Stream<String> phases(Export export, FreePhases.Kind kind, String advice) {
    return export.freePhases().filter(free -> free.kind() == kind).stream()
        .map(
            free ->
                "This format does not hold the free phases, which the fidelity relies on. %s: %s rad."
                    .formatted(
                        advice,
                        export.phases().stream()
                            .map(phase -> Numbers.rounded(phase, DIGITS))
                            .collect(Collectors.joining(", "))));
  }
}
