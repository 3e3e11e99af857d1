package org.pulsewright.files.exchange.codec;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * What a file says of one {@link Channel}.
 *
 * @param source the file, or the waveform in it, for messages
 * @param rates Ω in rad/ns
 */
public record Signal(String source, Map<DriveAxis, Steps> rates) {
  /** A part without a control may be left out if it turns a qubit by less than this, in rad. */
  private static final double NEGLIGIBLE_ANGLE = 1e-4;

  private static final double ROUND_OFF = 1e-14;

  /** The x and y rates of magnitudes and phases in rad, as two arrays. */
  public static double[][] cartesian(double[] magnitudes, double[] phases) {
    double[][] rates = new double[2][magnitudes.length];
    for (int k = 0; k < magnitudes.length; k++) {
      rates[0][k] = magnitudes[k] * clean(Math.cos(phases[k]));
      rates[1][k] = magnitudes[k] * clean(Math.sin(phases[k]));
    }
    return rates;
  }

  /**
   * A control that a phase of 180° leaves at 1e-16 would seem to be on, with a spectrum of its own.
   */
  private static double clean(double sine) {
    return Math.abs(sine) < ROUND_OFF ? 0 : sine;
  }

  /** Equal slices of x and y, whose 1 stands for a rate in rad/ns. */
  public static Signal even(String source, double duration, double[][] xy, double scale) {
    return new Signal(
        source,
        Map.of(
            DriveAxis.X, Steps.even(duration, xy[0]).times(scale),
            DriveAxis.Y, Steps.even(duration, xy[1]).times(scale)));
  }

  /** The amplitudes that play these signals, by index of the control. */
  public static Map<Integer, Steps> waveforms(
      List<Signal> signals, Problem problem, Set<DriveAxis> axes, ImportPrompts prompts) {
    Map<Integer, Steps> waveforms = played(signals, problem, axes, prompts);
    for (int index : waveforms.keySet()) {
      Control control = problem.controls().get(index);
      if (control.isPlain()) {
        throw new InputException(
            "This format holds frequencies only, but %s is a plain number. Import it from a table."
                .formatted(ControlList.labelled(control)));
      }
    }
    return waveforms;
  }

  /**
   * The same for samples that were multiplied by a full scale. A plain control takes them as they
   * were.
   */
  public static Map<Integer, Steps> ofSamples(
      List<Signal> signals, double fullScale, Problem problem, ImportPrompts prompts) {
    Map<Integer, Steps> waveforms = played(signals, problem, DriveAxis.IN_PLANE, prompts);
    waveforms.replaceAll(
        (control, steps) ->
            problem.controls().get(control).isPlain() ? steps.times(1 / fullScale) : steps);
    return waveforms;
  }

  private static Map<Integer, Steps> played(
      List<Signal> signals, Problem problem, Set<DriveAxis> axes, ImportPrompts prompts) {
    // Release 1.0 wrote the two quadratures of a spin as two waveforms, so it has more of them.
    List<Channel> current = Channel.of(problem, axes);
    List<Channel> older = Channel.ofOscillators(problem, axes);
    List<Channel> channels = signals.size() == older.size() ? older : current;
    boolean noChoice = signals.size() == 1 && channels.size() == 1;
    List<Channel> chosen = noChoice ? channels : ask(signals.size(), channels, problem, prompts);
    prompts.requireAnswers();
    Map<Integer, Steps> waveforms = new TreeMap<>();
    for (int i = 0; i < signals.size(); i++) {
      signals.get(i).play(chosen.get(i), waveforms, prompts);
    }
    return waveforms;
  }

  private static List<Channel> ask(
      int waveforms, List<Channel> channels, Problem problem, ImportPrompts prompts) {
    List<Channel> drives = channels.stream().filter(Channel::isDrive).toList();
    List<Channel> obvious = waveforms == drives.size() ? drives : channels;
    return prompts.require(
        Question.CONTROLS,
        "The input has %s and the problem %s (%s). Name a control of each channel to fill, in order."
            .formatted(
                Spelling.count(waveforms, "waveform"),
                Spelling.count(channels.size(), "channel"),
                channels.stream().map(Channel::label).collect(Collectors.joining("; "))),
        waveforms == obvious.size() ? ControlList.text(names(obvious)) : "",
        text -> choose(channels, ControlList.parse(text, problem), waveforms));
  }

  private static List<String> names(List<Channel> channels) {
    return channels.stream()
        .flatMap(channel -> channel.parts().values().stream())
        .map(Channel.Part::name)
        .toList();
  }

  private static List<Channel> choose(List<Channel> channels, List<Integer> controls, int wanted) {
    List<Channel> chosen =
        controls.stream()
            .flatMap(control -> channels.stream().filter(channel -> channel.holds(control)))
            .distinct()
            .toList();
    if (chosen.size() != wanted) {
      throw new InputException(
          "These controls make %s, but the input holds %s."
              .formatted(
                  Spelling.count(chosen.size(), "channel"), Spelling.count(wanted, "waveform")));
    }
    return chosen;
  }

  private void play(Channel channel, Map<Integer, Steps> waveforms, ImportPrompts prompts) {
    for (Map.Entry<DriveAxis, Steps> rate : new EnumMap<>(rates).entrySet()) {
      Channel.Part part = channel.parts().get(rate.getKey());
      double angle = rate.getValue().absoluteArea();
      if (part != null) {
        waveforms.put(part.control(), rate.getValue().times(1 / part.gain()));
      } else if (angle > NEGLIGIBLE_ANGLE) {
        throw new InputException(
            "%s has a part along %s, but the problem has no control for it beside %s. Add one with the operator %2$s."
                .formatted(source, rate.getKey(), channel.label()));
      } else if (angle > 0) {
        prompts.note(
            "The part of %s along %s has no control and is left out. It turns a qubit by %s rad at most."
                .formatted(source, rate.getKey(), Numbers.rounded(angle, 2)));
      }
    }
    if (!channel.isDrive()) {
      prompts.note(
          channel.label() + " is no drive along X or Y, so it takes the amplitude as it stands.");
    }
  }
}
