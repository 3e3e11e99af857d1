package org.pulsewright.files.exchange.codec;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** A pulse to be written, and the files and remarks that a {@link PulseWriter} makes of it. */
public final class Export {
  private static final String RABI_RATES =
      "Amplitudes are Rabi frequencies: H = ½(Ωx X + Ωy Y), whatever the controls' own factors.";

  private final Problem problem;
  private final Pulse pulse;
  private final SampleScale scale;
  private final List<Double> phases;
  private final ExecutionContext execution;
  private final List<byte[]> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Export(
      Problem problem,
      Pulse pulse,
      SampleScale scale,
      List<Double> phases,
      ExecutionContext execution) {
    this.problem = problem;
    this.pulse = pulse;
    this.scale = scale;
    this.phases = List.copyOf(phases);
    this.execution = execution;
  }

  /** The problem, on the pulse's grid. */
  public Problem problem() {
    return problem;
  }

  public Pulse pulse() {
    return pulse;
  }

  /** For a writer that simulates the pulse. */
  public ExecutionContext execution() {
    return execution;
  }

  public SampleScale scale() {
    return scale;
  }

  public Optional<FreePhases> freePhases() {
    return problem.target() instanceof Target.Isometry isometry
        ? isometry.freePhases()
        : Optional.empty();
  }

  /** The best values of the free phases in rad. There are none where the target has none. */
  public List<Double> phases() {
    return phases;
  }

  /**
   * The problem's channels. This also notes which is which.
   *
   * @param axes those that the format holds
   * @param noun what holds a channel in this format, such as "File"
   */
  public List<Channel> channels(Set<DriveAxis> axes, String noun) {
    List<Channel> channels = Channel.of(problem, axes);
    if (channels.size() > 1) {
      note(
          IntStream.range(0, channels.size())
              .mapToObj(i -> noun + " " + (i + 1) + ": " + channels.get(i).label() + ".")
              .collect(Collectors.joining(" ")));
    }
    if (channels.stream().anyMatch(Channel::isDrive)) {
      note(RABI_RATES);
    }
    List<String> others =
        channels.stream()
            .filter(channel -> !channel.isDrive() && channel.plainControl(problem).isEmpty())
            .map(Channel::label)
            .toList();
    if (!others.isEmpty()) {
      note(
          "These controls are no drives along X or Y, so their amplitudes stand as they are: %s."
              .formatted(Spelling.listed(others)));
    }
    return channels;
  }

  /** For a format whose amplitudes are all frequencies. */
  public void refusePlainControls() {
    List<String> plain = ControlList.plain(problem);
    if (!plain.isEmpty()) {
      throw new InputException(
          "This format holds frequencies only, and no plain number such as %s. Export as csv, npz or qutip."
              .formatted(Spelling.listed(plain)));
    }
  }

  /** For a table whose other columns are in rad/ns. */
  public void notePlainControls() {
    List<String> plain = ControlList.plain(problem);
    if (!plain.isEmpty()) {
      note("These are plain numbers and not in rad/ns: %s.".formatted(Spelling.listed(plain)));
    }
  }

  public void addFile(String text) {
    addFile(text.getBytes(StandardCharsets.UTF_8));
  }

  public void addFile(byte[] bytes) {
    files.add(bytes);
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** For what would give a wrong result if the files were played as they are. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public List<byte[]> files() {
    return List.copyOf(files);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
