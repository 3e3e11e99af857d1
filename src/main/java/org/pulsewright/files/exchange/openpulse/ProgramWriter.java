package org.pulsewright.files.exchange.openpulse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.Escapes;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.model.Control;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;

/** Writes a pulse as a program. Users' names stand in comments only; every identifier is ours. */
final class ProgramWriter {
  private static final int DIGITS = 15;

  /** A sample may pass full scale by this share, which is round-off. */
  private static final double ROUND_OFF = 1e-12;

  /** Sites on one drive can share a frame change if their phases are this close, in rad. */
  private static final double SAME_PHASE = 1e-6;

  /** A second play is right if it adds less than this share to the gate's own error. */
  private static final double ADDED_ERROR = 0.1;

  /** A smaller loss of fidelity does not show in a report. */
  private static final double LEAST_LOSS = 1e-6;

  private final Export export;
  private final Pulse pulse;
  private final List<Channel> channels;
  private final int sign;
  private final double fullScale;
  private final StringBuilder inputs = new StringBuilder();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int frames;

  ProgramWriter(Export export) {
    this.export = export;
    pulse = export.pulse();
    channels = export.channels(DriveAxis.IN_PLANE, "Port");
    sign = export.scale().imaginary().sign();
    double peak =
        channels.stream()
            .filter(channel -> plain(channel).isEmpty())
            .mapToDouble(channel -> channel.peak(pulse))
            .max()
            .orElse(0);
    fullScale = export.scale().fullScale().orElse(peak > 0 ? peak : Unit.MHZ.toInternal(1));
    if (peak > fullScale * (1 + ROUND_OFF)) {
      throw new InputException(
          "The pulse reaches a Rabi frequency of %s, above the full scale of %s."
              .formatted(Unit.Kind.FREQUENCY.format(peak), Unit.Kind.FREQUENCY.format(fullScale)));
    }
  }

  private Optional<Control> plain(Channel channel) {
    return channel.plainControl(export.problem());
  }

  /** A plain control's samples are its own numbers. */
  private String describePlain(Control control, double peak) {
    if (peak > 1 + ROUND_OFF) {
      throw new InputException(
          "A sample may reach 1, but the plain control %s reaches %s. Write the control as a part of the generator's full scale, with that factor in the strengths, or export as csv, npz or qutip."
              .formatted(ControlList.labelled(control), Numbers.rounded(peak, 6)));
    }
    export.note(
        "The samples of %s are its plain numbers, with no full scale. Give its frame the frequency 0."
            .formatted(ControlList.labelled(control)));
    return ControlList.labelled(control) + ", in plain numbers and at the frequency 0";
  }

  private boolean allPlain() {
    return export.problem().controls().stream().allMatch(Control::isPlain);
  }

  private String scaleComments() {
    return """
        // Full scale: %s
        // A sample s drives H = pi * full scale * (Re s X %s Im s Y).
        // %s
        """
        .formatted(
            Unit.suiting(Unit.Kind.FREQUENCY, fullScale).exact(fullScale),
            sign > 0 ? "+" : "-",
            sign > 0
                ? "That suits a port that emits Re[s exp(-i w t)]. The specification's carrier has the other sign."
                : "That suits a port that emits Re[s exp(+i w t)], as in the specification.");
  }

  private void settle() {
    int samples = export.problem().span().slices() - pulse.grid().slices();
    if (samples > 0) {
      body.append("  // The settling time\n");
      IntStream.rangeClosed(1, frames)
          .forEach(n -> body.append("  delay[%sdt] frame%s;\n".formatted(samples, n)));
      export.note(
          "The calibration waits %s after the pulse, which is the settling time in whole samples."
              .formatted(Unit.Kind.TIME.format(export.problem().settle())));
    }
  }

  void write() {
    for (Channel channel : channels) {
      int n =
          addFrame(
              "Controls: "
                  + plain(channel)
                      .map(control -> describePlain(control, channel.peak(pulse)))
                      .orElse(channel.label()));
      declarations.append("  waveform wave%s = {\n%s\n  };\n".formatted(n, samples(channel)));
      body.append("  play(frame%1$s, wave%1$s);\n".formatted(n));
    }
    settle();
    export
        .freePhases()
        .filter(free -> free.kind() == FreePhases.Kind.Z)
        .ifPresent(this::shiftFrames);
    export.addFile(
        """
        OPENQASM 3.0;
        defcalgrammar "openpulse";

        // Problem: %s
        // Sample rate: %s
        %s// Each port must run at the sample rate.

        %s
        cal {
        %s}

        defcal designed_pulse %s {
        %s}

        designed_pulse %6$s;
        """
            .formatted(
                Escapes.asciiLine(export.problem().name()),
                Resampling.exactRate(pulse.grid().step()),
                allPlain() ? "" : scaleComments(),
                inputs,
                declarations,
                export.problem().sites().all().stream()
                    .map(site -> "$" + site)
                    .collect(Collectors.joining(", ")),
                body));
    String rate = "The ports must run at " + Resampling.rate(pulse.grid().step());
    if (allPlain()) {
      export.note(rate + ".");
      return;
    }
    export.note(
        "%s, and a sample of 1 must drive a Rabi frequency of %s."
            .formatted(rate, Unit.Kind.FREQUENCY.format(fullScale)));
    export.note(
        sign > 0
            ? "The imaginary part is written as +Y. For the specification's carrier exp(iωt),"
                + " choose −Y (--imaginary minus-y)."
            : "The imaginary part is written as −Y, as it acts on the specification's carrier"
                + " exp(iωt).");
  }

  /** Returns its number. A parser finds the end of a cal block by its braces, even in comments. */
  private int addFrame(String comment) {
    frames++;
    inputs.append("input float[64] frequency%s;\n".formatted(frames));
    declarations.append(
        """
          // %2$s
          extern port port%1$s;
          frame frame%1$s = newframe(port%1$s, frequency%1$s, 0.0);
        """
            .formatted(frames, Escapes.asciiLine(comment).replaceAll("[{}]", "?")));
    return frames;
  }

  /**
   * The pulse leaves exp(i Σ θ N) behind. A later drive s a† + h.c. acts as meant if it is
   * conjugated by that too, which turns s into s exp(iθ). A site whose phase no drive of its levels
   * 0 and 1 follows gets a frame of its own, for the drive that other gates use.
   */
  private void shiftFrames(FreePhases free) {
    List<Double> phases = export.phases();
    SecondPlay play = new SecondPlay(export.problem(), pulse, free, phases, export.execution());
    FrameShifts found = new FrameShifts(export.problem(), channels, phases, play);
    body.append("  // The free phases of the target\n");
    Set<Integer> unshifted = new TreeSet<>(export.problem().sites().all());
    for (int n = 0; n < channels.size(); n++) {
      Channel channel = channels.get(n);
      double phase = found.shifts().get(n);
      if (channel.isDrive()) {
        shift(n + 1, phase);
        if (channel.transition().entry(0, 1, 2) != 0
            && channel.sites().stream().allMatch(site -> same(phases.get(site), phase))) {
          unshifted.removeAll(channel.sites());
        }
      }
    }
    for (int site : unshifted) {
      shift(addFrame("The drive of site " + (site + 1) + " in other gates"), phases.get(site));
    }
    export.note(
        "The calibration ends with shift_phase for the free phases. These hold for frames at the"
            + " frequency of the problem's rotating frame.");
    reportSecondPlay(play, found.firstFidelity(), found.secondFidelity());
  }

  private void reportSecondPlay(SecondPlay play, double first, double second) {
    if (!play.isRepeatable()) {
      export.note(
          "The pulse ends in other states than it starts from, so its frame shifts cannot be"
              + " checked by playing it twice.");
    } else if (first - second > Math.max(LEAST_LOSS, ADDED_ERROR * (1 - first))) {
      export.warn(
          "No frame shift makes this gate right when it is repeated. Without decoherence its fidelity is %s, but %s in a second play after the best shifts found. In place of shift_phase, undo exp(i Σ θ N) with real Z rotations, with θ by site: %s rad. Or design without free_phases."
              .formatted(
                  Numbers.fixed(first, 6),
                  Numbers.fixed(second, 6),
                  export.phases().stream()
                      .map(phase -> Numbers.rounded(phase, 7))
                      .collect(Collectors.joining(", "))));
    }
  }

  private void shift(int frame, double phase) {
    body.append(
        "  shift_phase(frame%s, %s);\n".formatted(frame, Numbers.rounded(sign * phase, DIGITS)));
  }

  private static boolean same(double phase, double other) {
    return Math.abs(Math.IEEEremainder(phase - other, 2 * Math.PI)) < SAME_PHASE;
  }

  private String samples(Channel channel) {
    double[] x = channel.rates(pulse, DriveAxis.X);
    double[] y = channel.rates(pulse, DriveAxis.Y);
    double scale = plain(channel).isPresent() ? 1 : fullScale;
    return IntStream.range(0, x.length)
        .mapToObj(k -> sample(x[k] / scale, sign * y[k] / scale))
        .collect(Collectors.joining(",\n"));
  }

  /** Instruments refuse a modulus above 1. Off the axes, rounding both parts could raise it. */
  private static String sample(double re, double im) {
    double most = re == 0 || im == 0 ? 1 : 1 - Math.pow(10, 1 - DIGITS);
    double excess = Math.max(1, Math.hypot(re, im) / most);
    return "    %s %s %sim"
        .formatted(
            Numbers.rounded(re / excess, DIGITS),
            im < 0 ? "-" : "+",
            Numbers.rounded(Math.abs(im) / excess, DIGITS));
  }
}
