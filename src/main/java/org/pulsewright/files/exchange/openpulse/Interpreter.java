package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.openpulse.Calibrations.Calibration;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * Runs an OpenPulse program that has no control flow and no assignments, and collects what its
 * ports play. A statement that could change the waveforms and is not followed is refused by name.
 */
final class Interpreter {
  /** Stands in for the time between samples, in ns, until that is given. No delay is then long. */
  private static final double PROVISIONAL_STEP = 1e9;

  private final Tokens tokens;
  private final Scope scope;
  private final Expressions expressions;
  private final Calibrations calibrations;
  private final FrameSchedule schedule;
  private final FrameInstructions frames;
  private final Map<String, Value> waveforms = new LinkedHashMap<>();
  private final List<String> includes = new ArrayList<>();
  private boolean called;

  /** Takes the time between samples in ns, without which delays in seconds are not yet right. */
  Interpreter(ImportSource source, OptionalDouble step) {
    tokens = new Tokens(source);
    scope = new Scope(tokens);
    expressions = new Expressions(tokens, scope, step.orElse(PROVISIONAL_STEP));
    calibrations = new Calibrations(tokens, expressions);
    schedule = new FrameSchedule(tokens);
    frames = new FrameInstructions(tokens, scope, expressions, schedule, step);
  }

  /**
   * Runs the program. Where that plays and calls nothing, its only calibration that plays is run.
   */
  FrameSchedule run() {
    while (!tokens.atEnd()) {
      topLevelStatement();
    }
    List<Calibration> playing = calibrations.playing();
    if (schedule.played().isEmpty() && called) {
      throw tokens.fault("The defcal blocks that the program calls play nothing.");
    }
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

  /** The global waveforms that the program declares, by name. */
  Map<String, List<Complex>> waveforms() {
    Map<String, List<Complex>> samples = new LinkedHashMap<>();
    waveforms.forEach((name, value) -> samples.put(name, expressions.samples(value)));
    return samples;
  }

  /** The files that the program includes, in their quotes. */
  List<String> includes() {
    return List.copyOf(includes);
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
      List<Value> arguments = tokens.take("(") ? expressions.list(")") : List.of();
      List<String> qubits = tokens.operands();
      if (!qubits.stream().allMatch(Tokens::isPhysicalQubit)) {
        throw tokens.fault(
            "The call of %s on %s needs physical qubits, such as $0."
                .formatted(Spelling.quote(word), Spelling.listed(qubits)));
      }
      endStatement();
      call(calibrations.find(word, arguments.size(), qubits), arguments, qubits);
    } else {
      statement(false);
    }
  }

  private void block() {
    while (!tokens.take("}")) {
      statement(true);
    }
  }

  private void statement(boolean inBlock) {
    if (tokens.take(";")) {
      return;
    }
    if (Set.of("const", "input", "output").contains(tokens.peek())) {
      tokens.next();
    }
    Optional<ScalarType> type = expressions.type();
    if (type.isPresent()) {
      String name = tokens.name();
      scope.declare(name, expressions.convert(initialValue(name), type.get()));
    } else {
      instruction(tokens.next(), inBlock);
    }
    endStatement();
  }

  private void instruction(String word, boolean inBlock) {
    switch (word) {
      case "defcalgrammar" -> {
        String grammar = tokens.next();
        if (!grammar.matches("[\"']openpulse[\"']")) {
          throw tokens.fault("Only the grammar \"openpulse\" can be read, not " + grammar + ".");
        }
      }
      case "include" -> includes.add(tokens.next());
      case "extern" -> extern(inBlock);
      case "qubit", "qreg", "bit", "creg", "bool" -> declareUnused();
      case "waveform" -> declareWaveform();
      case "port" -> declarePort();
      case "frame" -> declareFrame();
      case "play" -> frames.play();
      case "delay" -> frames.delay(inBlock);
      case "barrier" -> frames.barrier(inBlock);
      case "shift_phase", "set_phase" -> {
        tokens.expect("(");
        String frame = tokens.next();
        tokens.expect(",");
        frames.changePhase(frame, word.equals("set_phase") ? "=" : "+=");
        tokens.expect(")");
      }
      default -> other(word);
    }
  }

  private void other(String word) {
    String member = tokens.take(".") ? "." + tokens.next() : "";
    if (member.equals(".phase") && Set.of("=", "+=", "-=").contains(tokens.peek())) {
      frames.changePhase(word, tokens.next());
    } else if (tokens.peek().endsWith("=")) {
      throw refusal("The assignment to " + Spelling.quote(word + member));
    } else {
      throw refusal(Spelling.quote(word + member));
    }
  }

  private InputException refusal(String what) {
    return tokens.fault(
        what
            + " cannot be followed. An import follows declarations, play, delay, barrier, frame"
            + " phases, and calls of the file's own defcal blocks.");
  }

  private void endStatement() {
    if (!tokens.atEnd()) {
      tokens.expect(";");
    }
  }

  /** A function's signature says nothing of what is played. */
  private void extern(boolean inBlock) {
    String word = tokens.name();
    if (word.equals("port") || word.equals("frame")) {
      instruction(word, inBlock);
    } else {
      tokens.expect("(");
      tokens.upTo(")");
      tokens.expect(")");
      if (tokens.take("->")) {
        tokens.next();
        skipSize();
      }
    }
  }

  private void skipSize() {
    if (tokens.take("[")) {
      tokens.upTo("]");
      tokens.expect("]");
    }
  }

  private Value initialValue(String name) {
    return tokens.take("=")
        ? expressions.value()
        : Expressions.noValue(tokens.position() - 1, name);
  }

  private void declareUnused() {
    skipSize();
    String name = tokens.name();
    skipSize();
    if (tokens.take("=")) {
      throw refusal(Spelling.quote(tokens.next()));
    }
    scope.declare(name, Expressions.noValue(tokens.position() - 1, name));
  }

  private void declareWaveform() {
    String name = tokens.name();
    Value value = initialValue(name);
    scope.declare(name, value);
    if (!scope.isLocal()) {
      waveforms.put(name, value);
    }
  }

  private void declarePort() {
    String name = tokens.name();
    if (tokens.take("=")) {
      scope.declare(name, frames.port(tokens.upTo(";")));
    }
  }

  private void declareFrame() {
    String name = tokens.name();
    if (!tokens.take("=")) {
      frames.frame(name);
    } else if (tokens.take("newframe")) {
      frames.newFrame(name);
    } else {
      throw refusal(Spelling.quote(tokens.next()));
    }
  }

  private void call(Calibration calibration, List<Value> arguments, List<String> qubits) {
    called = true;
    int after = tokens.position();
    scope.enter();
    for (int i = 0; i < calibration.parameters().size(); i++) {
      Calibrations.Parameter parameter = calibration.parameters().get(i).orElse(null);
      if (parameter != null) {
        scope.declare(
            parameter.name(),
            i < arguments.size()
                ? expressions.convert(arguments.get(i), parameter.type())
                : Expressions.noValue(calibration.body() - 1, parameter.name()));
      }
    }
    tokens.moveTo(calibration.body());
    frames.runCalibration(qubits, calibration.words(), this::block);
    scope.leave();
    tokens.moveTo(after);
  }
}
