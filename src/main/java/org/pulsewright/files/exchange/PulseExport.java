package org.pulsewright.files.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** A pulse in the format of another tool, ready to be looked at or saved. */
public final class PulseExport {
  private static final String RABI_RATES =
      "Amplitudes are Rabi frequencies: H = ½(Ωx X + Ωy Y), whatever the controls' own factors.";

  /** A sample may pass full scale by this share, which is round-off. */
  private static final double ROUND_OFF = 1e-12;

  private final Problem problem;
  private final Pulse pulse;
  private final List<byte[]> contents = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private PulseExport(Problem problem, Pulse pulse) {
    this.problem = problem;
    this.pulse = pulse;
  }

  /**
   * Writes a pulse, on whatever grid it has, into memory.
   *
   * @param fullScale for OpenPulse, the Rabi frequency in rad/ns that a sample of 1 drives; the
   *     pulse's peak if absent
   */
  public static PulseExport of(
      PulseFormat format, Problem problem, Pulse pulse, OptionalDouble fullScale) {
    PulseExport export = new PulseExport(problem.withGrid(pulse.grid()), pulse);
    export.write(format, fullScale);
    return export;
  }

  /** Sentences on what whoever reads the files must know. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The first file as text, for the formats that are text. */
  public String text() {
    return new String(contents.get(0), StandardCharsets.UTF_8);
  }

  /** Where saving under a name puts the files: there, or under numbered names, one per channel. */
  public List<Path> files(Path name) {
    return contents.size() == 1
        ? List.of(name)
        : IntStream.rangeClosed(1, contents.size())
            .mapToObj(channel -> ChannelFiles.numbered(name, channel))
            .toList();
  }

  /** Saves the files, and returns them. */
  public List<Path> save(Path name) {
    List<Path> files = files(name);
    for (int i = 0; i < files.size(); i++) {
      AtomicFile.write(files.get(i), contents.get(i));
    }
    return files;
  }

  private void write(PulseFormat format, OptionalDouble fullScale) {
    switch (format) {
      case CSV -> add(PulseFile.text(problem, pulse));
      case QUTIP -> {
        add(TableFiles.writeQutip(pulse));
        notes.add(
            "The file holds no units or names. Its columns are the time in ns, then %s in rad/ns."
                .formatted(Spelling.listed(ControlList.names(problem))));
      }
      case NPZ -> {
        contents.add(NpzFile.write(problem, pulse));
        notes.add(
            "The arrays are time and duration (ns), amplitudes (rad/ns, a row per slice) and controls.");
      }
      case OPEN_CONTROLS -> {
        channels(OpenControlsFile.AXES, "File")
            .forEach(channel -> add(OpenControlsFile.write(channel, pulse)));
      }
      case BRUKER -> writeBruker();
      case OPENPULSE -> writeOpenPulse(fullScale);
      case QUTIP_SCRIPT -> {
        add(QutipScript.write(problem, pulse));
        notes.add("The script needs Python with QuTiP 4 or 5, and prints the fidelity.");
      }
      case QUANDARY, KROTOV -> throw new IllegalArgumentException(format + " cannot be written");
    }
  }

  private void writeBruker() {
    List<String> peaks = new ArrayList<>();
    for (Channel channel : channels(DriveAxis.IN_PLANE, "File")) {
      add(BrukerFile.write(problem.name() + " (" + channel.label() + ")", channel, pulse));
      peaks.add(Unit.Kind.FREQUENCY.format(channel.peak(pulse)));
    }
    notes.add(
        "On the spectrometer, set the length to %s and the power for a Rabi frequency of %s at 100 %%."
            .formatted(Unit.Kind.TIME.format(pulse.grid().duration()), String.join(", ", peaks)));
  }

  private void writeOpenPulse(OptionalDouble wanted) {
    List<Channel> channels = channels(DriveAxis.IN_PLANE, "Port");
    double peak = channels.stream().mapToDouble(channel -> channel.peak(pulse)).max().orElse(0);
    double fullScale = wanted.orElse(peak > 0 ? peak : Unit.MHZ.toInternal(1));
    if (peak > fullScale * (1 + ROUND_OFF)) {
      throw new InputException(
          "The pulse reaches a Rabi frequency of %s, above the full scale of %s."
              .formatted(Unit.Kind.FREQUENCY.format(peak), Unit.Kind.FREQUENCY.format(fullScale)));
    }
    add(OpenPulseFile.write(problem, channels, pulse, fullScale));
    notes.add(
        "The ports must run at %s, and a sample of 1 must drive a Rabi frequency of %s."
            .formatted(
                Resampling.rate(pulse.grid().step()), Unit.Kind.FREQUENCY.format(fullScale)));
  }

  /** The problem's channels, with notes on which is which. */
  private List<Channel> channels(Set<DriveAxis> axes, String noun) {
    List<Channel> channels = Channel.of(problem, axes);
    if (channels.size() > 1) {
      notes.add(
          IntStream.range(0, channels.size())
              .mapToObj(i -> noun + " " + (i + 1) + ": " + channels.get(i).label() + ".")
              .collect(Collectors.joining(" ")));
    }
    if (channels.stream().anyMatch(Channel::isDrive)) {
      notes.add(RABI_RATES);
    }
    List<String> others =
        channels.stream().filter(channel -> !channel.isDrive()).map(Channel::label).toList();
    if (!others.isEmpty()) {
      notes.add(
          "These controls are no drives along X or Y, so their amplitudes stand as they are: %s."
              .formatted(Spelling.listed(others)));
    }
    return channels;
  }

  private void add(String text) {
    contents.add(text.getBytes(StandardCharsets.UTF_8));
  }
}
