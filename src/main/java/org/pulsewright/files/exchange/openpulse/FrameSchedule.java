package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;

/** What each frame plays. Frames and qubits each have a clock, which counts samples. */
final class FrameSchedule {
  /** A frame's state. Its samples have the phase that it had when they were played. */
  private static final class Frame {
    private final List<Complex> samples = new ArrayList<>();
    private String port = "";
    private double phase;
    private double initialPhase;
  }

  private final Tokens tokens;
  private final Map<String, Frame> frames = new LinkedHashMap<>();
  private final Map<String, Integer> clocks = new HashMap<>();

  FrameSchedule(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Makes a frame, or resets one that a calibration declares at each call. */
  void declare(String name, String port, double phase, int time) {
    Frame frame = frame(name);
    frame.port = port;
    frame.phase = phase;
    frame.initialPhase = phase;
    clocks.merge(name, time, Math::max);
  }

  /** A frame that was never declared is the device's own, and starts with a phase of zero. */
  private Frame frame(String name) {
    if (!frames.containsKey(name) && frames.size() > 2 * Limits.CONTROLS) {
      throw tokens.fault("The program has more than " + 2 * Limits.CONTROLS + " frames.");
    }
    return frames.computeIfAbsent(name, unknown -> new Frame());
  }

  double phase(String name) {
    return frame(name).phase;
  }

  void setPhase(String name, double phase) {
    frame(name).phase = phase;
  }

  void play(String name, List<Complex> waveform) {
    Frame frame = frame(name);
    frames.forEach(
        (other, rival) -> {
          if (!other.equals(name)
              && !rival.samples.isEmpty()
              && !frame.port.isEmpty()
              && rival.port.equals(frame.port)) {
            throw tokens.fault(
                "The frames %s and %s both play on the port %s. Only one frame to a port can be read."
                    .formatted(other, name, frame.port));
          }
        });
    int start = align(List.of(name));
    delay(List.of(name), waveform.size());
    frame.samples.addAll(Collections.nCopies(start - frame.samples.size(), Complex.ZERO));
    Complex turn = new Complex(Math.cos(frame.phase), Math.sin(frame.phase));
    waveform.forEach(sample -> frame.samples.add(sample.multiply(turn)));
  }

  int latest(Collection<String> names) {
    tokens.spend(names.size());
    return names.stream().mapToInt(name -> clocks.getOrDefault(name, 0)).max().orElse(0);
  }

  /** Sets clocks to the latest of them, and returns that time. */
  int align(Collection<String> names) {
    int latest = latest(names);
    names.forEach(name -> clocks.put(name, latest));
    return latest;
  }

  void delay(Collection<String> names, long samples) {
    long end = align(names) + samples;
    long most = Math.min(Limits.SLICES, Limits.AMPLITUDES / Math.max(1, frames.size()));
    if (end > most) {
      throw tokens.fault("The program lasts more than " + most + " samples.");
    }
    names.forEach(name -> clocks.put(name, (int) end));
  }

  /** The frames and qubits that the program has used so far. */
  List<String> names() {
    tokens.spend(clocks.size());
    return Stream.concat(frames.keySet().stream(), clocks.keySet().stream()).distinct().toList();
  }

  /** The samples of each frame that plays, in the order of declaration, and all equally long. */
  Map<String, List<Complex>> played() {
    int end = clocks.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    Map<String, List<Complex>> played = new LinkedHashMap<>();
    frames.forEach(
        (name, frame) -> {
          if (!frame.samples.isEmpty()) {
            List<Complex> padded = new ArrayList<>(frame.samples);
            padded.addAll(Collections.nCopies(end - padded.size(), Complex.ZERO));
            played.put(name, padded);
          }
        });
    return played;
  }

  /**
   * The phase in rad that each frame is left with, where that is not the one that it began with.
   */
  Map<String, Double> finalPhases() {
    Map<String, Double> phases = new LinkedHashMap<>();
    frames.forEach(
        (name, frame) -> {
          if (frame.phase != frame.initialPhase) {
            phases.put(name, frame.phase - frame.initialPhase);
          }
        });
    return phases;
  }
}
