package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;

/** What each port plays. Frames and qubits each have a clock, which counts samples. */
final class FrameSchedule {
  private static final int MOST_PORTS = 2 * Limits.CONTROLS;

  /**
   * The samples of a port, in the rotating frame of its one frequency.
   *
   * @param frame the first to play on it
   */
  private record Output(Frame frame, List<Complex> samples) {}

  private final Tokens tokens;

  /** In the order in which their first frames were made. */
  private final Set<Value.Port> ports = new LinkedHashSet<>();

  private final Map<Value.Port, Output> outputs = new HashMap<>();
  private final Map<String, Integer> qubits = new HashMap<>();
  private final List<Frame> globalFrames = new ArrayList<>();

  /** The time of the last barrier or delay on all qubits, which holds for unused ones too. */
  private int allQubits;

  private int end;

  FrameSchedule(Tokens tokens) {
    this.tokens = tokens;
  }

  void add(Frame frame, boolean global) {
    ports.add(frame.port);
    if (ports.size() > MOST_PORTS) {
      throw tokens.fault("The program has more than " + MOST_PORTS + " ports.");
    }
    if (global) {
      globalFrames.add(frame);
    }
  }

  void play(Frame frame, List<Complex> waveform) {
    Output output =
        outputs.computeIfAbsent(frame.port, port -> new Output(frame, new ArrayList<>()));
    List<Complex> samples = output.samples();
    if (!frame.sharesFrequency(output.frame())) {
      throw tokens.fault(
          "The frames %s and %s both play on the port %s. Only one frequency to a port can be read."
              .formatted(output.frame().label(), frame.label(), frame.port.name()));
    }
    int start = frame.time;
    if (start < samples.size()) {
      throw tokens.fault(
          "The frame %s plays on the port %s at sample %s, but another frame plays there until sample %s. Put a barrier between them."
              .formatted(frame.name, frame.port.name(), start, samples.size()));
    }
    delay(frame, waveform.size());
    samples.addAll(Collections.nCopies(start - samples.size(), Complex.ZERO));
    Complex turn = new Complex(Math.cos(frame.phase), Math.sin(frame.phase));
    waveform.forEach(sample -> samples.add(sample.multiply(turn)));
  }

  void delay(Frame frame, long samples) {
    frame.time = reach(frame.time + samples);
  }

  /** Sets the frames' clocks to the latest of them and of a time, and returns that. */
  int align(Collection<Frame> frames, int earliest) {
    int latest = frames.stream().mapToInt(frame -> frame.time).reduce(earliest, Math::max);
    frames.forEach(frame -> frame.time = latest);
    return latest;
  }

  /** When these qubits are all free. No names stand for every qubit. */
  int free(List<String> names) {
    Collection<String> meant = names.isEmpty() ? qubits.keySet() : names;
    tokens.spend(meant.size());
    return meant.stream()
        .mapToInt(name -> qubits.getOrDefault(name, 0))
        .reduce(allQubits, Math::max);
  }

  /** Keeps these qubits busy until a time. No names stand for every qubit. */
  void hold(List<String> names, long until) {
    int time = reach(until);
    names.forEach(name -> qubits.put(name, time));
    if (names.isEmpty()) {
      allQubits = time;
    }
  }

  private int reach(long time) {
    long most = Math.min(Limits.SLICES, Limits.AMPLITUDES / Math.max(1, ports.size()));
    if (time > most) {
      throw tokens.fault("The program lasts more than " + most + " samples.");
    }
    end = Math.max(end, (int) time);
    return (int) time;
  }

  /**
   * Ends the program with its last play, or after so many samples if that is later. Returns whether
   * that shortens it.
   */
  boolean dropFinalDelay(int least) {
    int before = end;
    end =
        Math.min(
            end,
            outputs.values().stream()
                .mapToInt(output -> output.samples().size())
                .reduce(least, Math::max));
    return end < before;
  }

  /** The samples of each port that plays, all equally long, under the name of its first frame. */
  Map<String, List<Complex>> played() {
    Map<String, List<Complex>> played = new LinkedHashMap<>();
    for (Value.Port port : ports) {
      Output output = outputs.get(port);
      if (output != null) {
        List<Complex> padded = new ArrayList<>(output.samples());
        padded.addAll(Collections.nCopies(end - padded.size(), Complex.ZERO));
        String name = output.frame().name;
        played.put(played.containsKey(name) ? name + " on " + port.name() : name, padded);
      }
    }
    return played;
  }

  boolean hasSeveralFrequencies() {
    return outputs.values().stream()
            .map(output -> output.frame().frequency)
            .filter(Value.Scalar.class::isInstance)
            .mapToDouble(frequency -> ((Value.Scalar) frequency).number().getReal())
            .distinct()
            .count()
        > 1;
  }

  /** The shift in rad that each global frame is left with, where it has one. */
  Map<String, Double> finalPhases() {
    Map<String, Double> phases = new LinkedHashMap<>();
    for (Frame frame : globalFrames) {
      if (frame.phase != frame.initialPhase) {
        phases.put(frame.name, frame.phase - frame.initialPhase);
      }
    }
    return phases;
  }
}
