package org.pulsewright.files.exchange.openpulse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.openpulse.Calibrations.Calibration;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Runs an OpenPulse program that has no control flow, and collects what its frames play. A
 * statement that could change the waveforms and is not followed is refused by name.
 */
final class Interpreter {
  private static final double WHOLE = 1e-6;

  private static final Set<String> DECLARATIONS_WITHOUT_EFFECT =
      Set.of("defcalgrammar", "include", "input", "output", "port", "qubit", "qreg", "bit", "creg");
  static final Set<String> TYPES =
      Set.of("waveform", "float", "angle", "complex", "duration", "int", "uint");

  private final Tokens tokens;
  private final Map<String, Expressions.Value> variables = new LinkedHashMap<>();
  private final Set<String> waveformNames = new HashSet<>();
  private final Calibrations calibrations;
  private final Expressions expressions;
  private final FrameSchedule schedule;
  private final boolean stepKnown;
  private int blockStart;

  /** Takes the time between samples in ns, without which delays in seconds are not yet right. */
  Interpreter(ImportSource source, OptionalDouble step) {
    tokens = new Tokens(source);
    stepKnown = step.isPresent();
    expressions = new Expressions(tokens, variables, step.orElse(Double.POSITIVE_INFINITY));
    calibrations = new Calibrations(tokens);
    schedule = new FrameSchedule(tokens);
  }

  /** Runs the program. Where that plays nothing, its only calibration that plays is run. */
  FrameSchedule run() {
    while (!tokens.atEnd()) {
      topLevelStatement();
    }
    List<Calibration> playing = calibrations.playing();
    if (schedule.played().isEmpty() && !playing.isEmpty()) {
      if (playing.size() > 1) {
        throw tokens.fault(
            "The program defines %s and calls none. End it with the one to read, as in %s %s;"
                .formatted(
                    Spelling.listed(playing.stream().map(Calibration::name).toList()),
                    playing.get(0).name(),
                    String.join(", ", playing.get(0).qubits())));
      }
      call(playing.get(0), List.of(), playing.get(0).qubits());
    }
    return schedule;
  }

  /** The waveforms that the program declares, by name. */
  Map<String, List<Complex>> waveforms() {
    Map<String, List<Complex>> waveforms = new LinkedHashMap<>();
    variables.forEach(
        (name, value) -> {
          if (waveformNames.contains(name)) {
            waveforms.put(name, expressions.samples(value));
          }
        });
    return waveforms;
  }

  private void topLevelStatement() {
    String word = tokens.peek();
    if (tokens.take("OPENQASM")) {
      tokens.next();
      tokens.take(";");
    } else if (tokens.take("cal")) {
      tokens.expect("{");
      block();
    } else if (tokens.take("defcal")) {
      calibrations.define();
    } else if (calibrations.has(word) && !word.equals("measure")) {
      tokens.next();
      List<Expressions.Value> arguments = tokens.take("(") ? expressions.list(")") : List.of();
      List<String> qubits = tokens.operands();
      endStatement();
      call(calibrations.find(word, arguments.size(), qubits), arguments, qubits);
    } else {
      statement();
    }
  }

  private void block() {
    while (!tokens.take("}")) {
      statement();
    }
  }

  private void statement() {
    tokens.take("const");
    String word = tokens.next();
    switch (word) {
      case ";" -> {
        return;
      }
      case "extern" -> {
        if (tokens.take("frame")) {
          schedule.declare(tokens.next(), "", 0, 0);
        }
        tokens.upTo(";");
      }
      case "frame" -> newFrame();
      case "play" -> play();
      case "delay" -> delay();
      case "barrier" -> schedule.align(operandsOrAll());
      case "shift_phase", "set_phase" -> {
        tokens.expect("(");
        String frame = tokens.next();
        tokens.expect(",");
        changePhase(frame, word.equals("set_phase") ? "=" : "+=");
        tokens.expect(")");
      }
      default -> other(word);
    }
    endStatement();
  }

  private void other(String word) {
    if (DECLARATIONS_WITHOUT_EFFECT.contains(word)) {
      tokens.upTo(";", "=");
      if (tokens.take("=") && !word.equals("port")) {
        throw refusal(tokens.next());
      }
      tokens.upTo(";");
    } else if (TYPES.contains(word)) {
      declare(word);
    } else if (tokens.take(".")) {
      String member = tokens.next();
      if (!member.equals("phase") || !Set.of("=", "+=", "-=").contains(tokens.peek())) {
        throw refusal(word + "." + member);
      }
      changePhase(word, tokens.next());
    } else if (variables.containsKey(word) && tokens.take("=")) {
      variables.put(word, expressions.value());
    } else {
      throw refusal(word);
    }
  }

  private InputException refusal(String what) {
    return tokens.fault(
        "%s cannot be followed. An import follows play, delay, barrier, frame phases, and calls of the file's own defcal blocks."
            .formatted(Spelling.quote(what)));
  }

  private void endStatement() {
    if (!tokens.atEnd()) {
      tokens.expect(";");
    }
  }

  private void declare(String type) {
    if (tokens.take("[")) {
      tokens.upTo("]");
      tokens.expect("]");
    }
    int at = tokens.position();
    String name = tokens.next();
    variables.put(
        name,
        tokens.take("=")
            ? expressions.value()
            : new Expressions.Unknown(at, Spelling.quote(name) + " has no value."));
    if (type.equals("waveform")) {
      waveformNames.add(name);
    }
  }

  /** The frame's frequency is that of the problem's rotating frame, so its value is not needed. */
  private void newFrame() {
    String name = tokens.next();
    if (!tokens.take("=")) {
      schedule.declare(name, "", 0, 0);
      return;
    }
    if (!tokens.take("newframe")) {
      throw refusal(tokens.next());
    }
    tokens.expect("(");
    String port = String.join("", tokens.upTo(",", ")"));
    tokens.expect(",");
    tokens.upTo(",", ")");
    double phase = tokens.take(",") ? expressions.real(expressions.value()) : 0;
    tokens.expect(")");
    schedule.declare(name, port, phase, blockStart);
  }

  /** Versions of the specification differ in whether the frame or the waveform comes first. */
  private void play() {
    tokens.expect("(");
    int start = tokens.position();
    String first = tokens.next();
    String frame = first;
    Expressions.Value waveform;
    if (!variables.containsKey(first) && tokens.take(",")) {
      waveform = expressions.value();
    } else {
      tokens.moveTo(start);
      waveform = expressions.value();
      tokens.expect(",");
      frame = tokens.next();
    }
    tokens.expect(")");
    schedule.play(frame, expressions.samples(waveform));
  }

  private void delay() {
    tokens.expect("[");
    double samples = expressions.real(expressions.value());
    tokens.expect("]");
    if (samples < 0 || (stepKnown && Math.abs(samples - Math.rint(samples)) > WHOLE)) {
      throw tokens.fault(
          "A delay must last a whole number of samples, but this one lasts %s."
              .formatted(Numbers.rounded(samples, 9)));
    }
    schedule.delay(operandsOrAll(), (long) Math.min(Math.rint(samples), Integer.MAX_VALUE));
  }

  private void changePhase(String frame, String assignment) {
    double angle = expressions.real(expressions.value());
    double before = assignment.equals("=") ? 0 : schedule.phase(frame);
    schedule.setPhase(frame, before + (assignment.equals("-=") ? -angle : angle));
  }

  private List<String> operandsOrAll() {
    List<String> operands = tokens.operands();
    return operands.isEmpty() ? schedule.names() : operands;
  }

  /** A calibration starts when its qubits and frames are free, and holds the qubits to its end. */
  private void call(
      Calibration calibration, List<Expressions.Value> arguments, List<String> qubits) {
    Map<String, Expressions.Value> outer = new LinkedHashMap<>(variables);
    tokens.spend(outer.size());
    variables.keySet().removeAll(calibration.parameters());
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(calibration.parameters().get(i), arguments.get(i));
    }
    int after = tokens.position();
    blockStart = schedule.align(clocksOf(calibration, qubits));
    tokens.moveTo(calibration.body());
    block();
    int end = schedule.latest(clocksOf(calibration, qubits));
    schedule.delay(qubits, end - schedule.latest(qubits));
    blockStart = 0;
    tokens.moveTo(after);
    variables.clear();
    variables.putAll(outer);
  }

  private List<String> clocksOf(Calibration calibration, List<String> qubits) {
    return Stream.concat(
            qubits.stream(), schedule.names().stream().filter(calibration.words()::contains))
        .toList();
  }
}
