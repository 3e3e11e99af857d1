package org.pulsewright.files.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pulsewright.model.InputException;
import org.pulsewright.model.Numbers;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Spelling;

/**
 * What a file says of one {@link Channel}.
 *
 * @param source the file, or the waveform in it, for messages
 * @param rates Ω in rad/ns
 */
record Signal(String source, Map<Axis, Steps> rates) {
  /** A part without a control may be left out if it turns a qubit by less than this, in rad. */
  private static final double NEGLIGIBLE_ANGLE = 1e-4;

  /** Less than this is the round-off of sin 180°, and not worth a note. */
  private static final double ROUND_OFF_ANGLE = 1e-9;

  /** The x and y rates of magnitudes and phases in rad, as two arrays. */
  static double[][] cartesian(double[] magnitudes, double[] phases) {
    double[][] rates = new double[2][magnitudes.length];
    for (int k = 0; k < magnitudes.length; k++) {
      rates[0][k] = magnitudes[k] * Math.cos(phases[k]);
      rates[1][k] = magnitudes[k] * Math.sin(phases[k]);
    }
    return rates;
  }

  /** Equal slices of x and y, whose 1 stands for a rate in rad/ns. */
  static Signal even(String source, double duration, double[][] xy, double scale) {
    return new Signal(
        source,
        Map.of(
            Axis.X, Steps.even(duration, xy[0]).times(scale),
            Axis.Y, Steps.even(duration, xy[1]).times(scale)));
  }

  /** The amplitudes that play these signals, by index of the control. */
  static Map<Integer, Steps> lanes(
      List<Signal> signals, Problem problem, Set<Axis> axes, Interview interview) {
    List<Channel> channels = Channel.of(problem, axes);
    List<Channel> drives = channels.stream().filter(Channel::isDrive).toList();
    List<Channel> obvious = signals.size() == drives.size() ? drives : channels;
    List<Channel> chosen =
        interview.require(
            Question.CONTROLS,
            "There %s for %s (%s). Name a control of each channel to fill."
                .formatted(
                    (signals.size() == 1 ? "is " : "are ")
                        + Spelling.count(signals.size(), "waveform"),
                    Spelling.count(channels.size(), "channel"),
                    channels.stream().map(Channel::label).collect(Collectors.joining("; "))),
            signals.size() == obvious.size() ? ControlList.text(names(obvious)) : "",
            text -> choose(channels, ControlList.parse(text, problem), signals.size()));
    Map<Integer, Steps> lanes = new TreeMap<>();
    for (int i = 0; i < signals.size(); i++) {
      signals.get(i).play(chosen.get(i), lanes, interview);
    }
    return lanes;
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

  private void play(Channel channel, Map<Integer, Steps> lanes, Interview interview) {
    for (Map.Entry<Axis, Steps> rate : new EnumMap<>(rates).entrySet()) {
      Channel.Part part = channel.parts().get(rate.getKey());
      double angle = rate.getValue().absoluteArea();
      if (part != null) {
        lanes.put(part.control(), rate.getValue().times(1 / part.gain()));
      } else if (angle > NEGLIGIBLE_ANGLE) {
        throw new InputException(
            "%s has a part along %s, but the problem has no control for it beside %s. Add one with the operator %2$s."
                .formatted(source, rate.getKey(), channel.label()));
      } else if (angle > ROUND_OFF_ANGLE) {
        interview.note(
            "The part of %s along %s has no control and is left out. It turns a qubit by %s rad at most."
                .formatted(source, rate.getKey(), Numbers.rounded(angle, 2)));
      }
    }
    if (!channel.isDrive()) {
      interview.note(
          channel.label() + " is no drive along X or Y, so it takes the amplitude as it stands.");
    }
  }
}
