package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Runs the statements that make frames and act on them, each from after its first word. */
final class FrameInstructions {
  private static final double WHOLE = 1e-6;
  private static final double SECONDS_PER_NS = 1e-9;

  private final Tokens tokens;
  private final Scope scope;
  private final Expressions expressions;
  private final FrameSchedule schedule;
  private final OptionalDouble step;

  /** The frames of the calibration that is running. */
  private final List<Frame> used = new ArrayList<>();

  /** When that calibration began. A cal block begins at 0, wherever it stands. */
  private int blockStart;

  FrameInstructions(
      Tokens tokens,
      Scope scope,
      Expressions expressions,
      FrameSchedule schedule,
      OptionalDouble step) {
    this.tokens = tokens;
    this.scope = scope;
    this.expressions = expressions;
    this.schedule = schedule;
    this.step = step;
  }

  /** A calibration starts when its qubits and frames are free, and holds the qubits to its end. */
  void runCalibration(List<String> qubits, Collection<String> words, Runnable body) {
    for (String word : words) {
      if (scope.find(word).orElse(null) instanceof Frame frame) {
        used.add(frame);
      }
    }
    blockStart = schedule.align(used, schedule.free(qubits));
    body.run();
    schedule.hold(
        qubits, used.stream().mapToInt(frame -> frame.time).reduce(blockStart, Math::max));
    used.clear();
    blockStart = 0;
  }

  /** A frame that was never declared is the device's own, on a port of its own. */
  Frame frame(String name) {
    Value value = scope.find(name).orElse(null);
    if (value instanceof Frame frame) {
      return frame;
    }
    if (value != null || !Tokens.isName(name)) {
      throw tokens.fault(
          "%s is no frame. Name frames, or outside cal and defcal blocks physical qubits such as $0."
              .formatted(Spelling.quote(name)));
    }
    Value frequency = new Value.Unknown(tokens.position() - 1, "");
    Frame frame = new Frame(name, new Value.Port("of " + name), frequency, blockStart);
    scope.link(name, frame);
    add(frame, true);
    return frame;
  }

  void newFrame(String name) {
    tokens.expect("(");
    Value.Port port = port(tokens.upTo(",", ")"));
    tokens.expect(",");
    Value frequency = expressions.convert(expressions.value(), ScalarType.FLOAT);
    double phase = tokens.take(",") ? expressions.real(expressions.value()) : 0;
    tokens.expect(")");
    Frame frame = new Frame(name, port, frequency, blockStart);
    setPhase(frame, phase);
    frame.initialPhase = frame.phase;
    scope.declare(name, frame);
    add(frame, !scope.isLocal());
  }

  /** The port that some words stand for. */
  Value.Port port(List<String> words) {
    String text = String.join("", words);
    if (words.stream().skip(1).anyMatch(Tokens::isName)) {
      throw tokens.fault(
          "The port " + Spelling.quote(text) + " is computed. Name the port itself.");
    }
    return scope.find(text).orElse(null) instanceof Value.Port port ? port : new Value.Port(text);
  }

  private void add(Frame frame, boolean global) {
    schedule.add(frame, global);
    if (scope.isLocal()) {
      used.add(frame);
    }
  }

  /** Versions of the specification differ in whether the frame or the waveform comes first. */
  void play() {
    tokens.expect("(");
    int start = tokens.position();
    String frame = tokens.next();
    Value waveform;
    if (scope.find(frame).map(Frame.class::isInstance).orElse(true) && tokens.take(",")) {
      waveform = expressions.value();
    } else {
      tokens.moveTo(start);
      waveform = expressions.value();
      tokens.expect(",");
      frame = tokens.next();
    }
    tokens.expect(")");
    schedule.play(frame(frame), expressions.samples(waveform));
  }

  /** A delay starts on several qubits when all are free, but advances each frame by itself. */
  void delay(boolean inBlock) {
    tokens.expect("[");
    double samples = expressions.duration(expressions.value());
    tokens.expect("]");
    if (step.isPresent() && (samples < -WHOLE || Math.abs(samples - Math.rint(samples)) > WHOLE)) {
      throw tokens.fault(
          "A delay must last a whole number of samples, but this one lasts %s."
              .formatted(Numbers.rounded(samples, 9)));
    }
    long length = Math.max(0, (int) Math.rint(samples));
    List<String> operands = tokens.operands();
    if (areQubits(operands, inBlock)) {
      schedule.hold(operands, schedule.free(operands) + length);
    } else {
      frames("delay", operands).forEach(frame -> schedule.delay(frame, length));
    }
  }

  void barrier(boolean inBlock) {
    List<String> operands = tokens.operands();
    if (areQubits(operands, inBlock)) {
      schedule.hold(operands, schedule.free(operands));
    } else {
      schedule.align(frames("barrier", operands), 0);
    }
  }

  /** Only the device knows which frames belong to a qubit, so a block must name its frames. */
  private static boolean areQubits(List<String> operands, boolean inBlock) {
    return !inBlock && operands.stream().allMatch(Tokens::isPhysicalQubit);
  }

  private List<Frame> frames(String instruction, List<String> names) {
    if (names.isEmpty()) {
      throw tokens.fault("A " + instruction + " in a cal or defcal block must name its frames.");
    }
    return names.stream().distinct().map(this::frame).toList();
  }

  /** Reads a phase, and applies it by =, += or -=. */
  void changePhase(String name, String assignment) {
    Frame frame = frame(name);
    double angle = expressions.real(expressions.value());
    if (assignment.equals("=")) {
      setPhase(frame, angle);
    } else {
      frame.phase += assignment.equals("-=") ? -angle : angle;
    }
  }

  /** A phase that is set replaces the 2π f t that the rotating frame has accrued by then. */
  private void setPhase(Frame frame, double phase) {
    double turns = 0;
    if (frame.time > 0) {
      if (frame.frequency instanceof Value.Unknown) {
        throw tokens.fault(
            "The phase of %s is set at sample %s, by newframe or set_phase. What that does depends on the frame's frequency, which cannot be told from the file. Give it as a number, or use shift_phase on a frame of a cal block."
                .formatted(frame.name, frame.time));
      }
      turns = expressions.real(frame.frequency) * frame.time * step.orElse(0) * SECONDS_PER_NS;
    }
    frame.phase = phase - 2 * Math.PI * (turns - Math.rint(turns));
  }
}
