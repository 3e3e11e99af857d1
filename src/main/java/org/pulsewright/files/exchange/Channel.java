package org.pulsewright.files.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The controls that an instrument plays as one waveform. Other tools speak of Rabi rates, with H =
 * ½(Ω_x X + Ω_y Y + Ω_z Z), where we have amplitudes that multiply any operator. So a control c·X
 * stands for Ω_x = 2c·u. A control that is no such drive is a channel of its own, with Ω_x = u.
 *
 * @param sites those that the drive turns, all alike; empty for a control that is no drive
 */
record Channel(List<Integer> sites, Map<DriveAxis, Part> parts) {
  private static final double SAME_FACTOR = 1e-12;

  /**
   * One control of a channel.
   *
   * @param gain Ω / u
   */
  record Part(int control, String name, double gain) {}

  Channel {
    sites = List.copyOf(sites);
    parts = Collections.unmodifiableMap(new EnumMap<>(parts));
  }

  /**
   * Every control in exactly one channel: drives by site, and then the other controls.
   *
   * @param axes those that the format holds
   */
  static List<Channel> of(Problem problem, Set<DriveAxis> axes) {
    List<Channel> channels = new ArrayList<>();
    for (int control = 0; control < problem.controls().size(); control++) {
      Channel single = single(problem.controls().get(control), control, axes);
      Optional<Channel> partner = channels.stream().filter(single::completes).findFirst();
      if (partner.isPresent()) {
        channels.set(channels.indexOf(partner.get()), partner.get().with(single));
      } else {
        channels.add(single);
      }
    }
    channels.sort(
        Comparator.comparingInt(each -> each.isDrive() ? each.sites().get(0) : Integer.MAX_VALUE));
    return channels;
  }

  boolean isDrive() {
    return !sites.isEmpty();
  }

  /** The names of its controls, for messages. */
  String label() {
    return parts.values().stream().map(Part::name).collect(Collectors.joining(", "));
  }

  boolean holds(int control) {
    return parts.values().stream().anyMatch(part -> part.control() == control);
  }

  /** Ω along an axis in rad/ns, slice by slice. */
  double[] rates(Pulse pulse, DriveAxis axis) {
    Part part = parts.get(axis);
    return part == null
        ? new double[pulse.grid().slices()]
        : Arrays.stream(pulse.waveform(part.control())).map(u -> u * part.gain() + 0.0).toArray();
  }

  /** The largest √(Ω_x² + Ω_y²). */
  double peak(Pulse pulse) {
    double[] x = rates(pulse, DriveAxis.X);
    double[] y = rates(pulse, DriveAxis.Y);
    return IntStream.range(0, x.length).mapToDouble(k -> Math.hypot(x[k], y[k])).max().orElse(0);
  }

  private boolean completes(Channel other) {
    return isDrive()
        && sites.equals(other.sites)
        && Collections.disjoint(parts.keySet(), other.parts.keySet());
  }

  private Channel with(Channel other) {
    Map<DriveAxis, Part> both = new EnumMap<>(parts);
    both.putAll(other.parts);
    return new Channel(sites, both);
  }

  private static Channel single(Control control, int index, Set<DriveAxis> axes) {
    for (DriveAxis axis : axes) {
      OptionalDouble multiple = multiple(control.operator(), axis);
      if (multiple.isPresent()) {
        Part part = new Part(index, control.name(), 2 * multiple.getAsDouble());
        return new Channel(control.operator().support(), Map.of(axis, part));
      }
    }
    return new Channel(List.of(), Map.of(DriveAxis.X, new Part(index, control.name(), 1)));
  }

  /** The c for which an operator is c times the sum of an axis's operator over some sites. */
  private static OptionalDouble multiple(Operator operator, DriveAxis axis) {
    Map<List<Integer>, Matrix> bySites = new HashMap<>();
    operator.terms().forEach(term -> bySites.merge(term.sites(), term.matrix(), Matrix::plus));
    OptionalDouble common = OptionalDouble.empty();
    for (Map.Entry<List<Integer>, Matrix> term : bySites.entrySet()) {
      OptionalDouble own =
          term.getKey().size() == 1 ? axis.multipleIn(term.getValue()) : OptionalDouble.empty();
      if (own.isEmpty()
          || Math.abs(common.orElse(own.getAsDouble()) / own.getAsDouble() - 1) > SAME_FACTOR) {
        return OptionalDouble.empty();
      }
      common = own;
    }
    return common;
  }
}
