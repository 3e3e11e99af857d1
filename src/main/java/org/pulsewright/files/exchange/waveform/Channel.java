package org.pulsewright.files.exchange.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Modulation;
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
public record Channel(
    List<Integer> sites, Transition transition, Modulation modulation, Map<DriveAxis, Part> parts) {
  private static final double SAME_FACTOR = 1e-12;

  /**
   * One control of a channel.
   *
   * @param gain Ω / u
   */
  public record Part(int control, String name, double gain) {}

  public Channel {
    sites = List.copyOf(sites);
    parts = Collections.unmodifiableMap(new EnumMap<>(parts));
  }

  /**
   * Every control in exactly one channel: drives by site, and then the other controls. A spin or a
   * pair of levels counts as driven only where it has both quadratures.
   *
   * @param axes those that the format holds
   */
  public static List<Channel> of(Problem problem, Set<DriveAxis> axes) {
    List<Channel> all = group(problem, axes, control -> true);
    return group(
        problem,
        axes,
        control -> all.stream().anyMatch(each -> each.holds(control) && each.parts.size() > 1));
  }

  /** The channels as release 1.0 wrote them: it knew no drives but those of a and a†. */
  public static List<Channel> ofOscillators(Problem problem, Set<DriveAxis> axes) {
    return group(problem, axes, control -> false);
  }

  private static List<Channel> group(
      Problem problem, Set<DriveAxis> axes, IntPredicate anyTransition) {
    List<Channel> channels = new ArrayList<>();
    for (int control = 0; control < problem.controls().size(); control++) {
      Channel single =
          single(problem.controls().get(control), control, axes, anyTransition.test(control));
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

  public boolean isDrive() {
    return !sites.isEmpty();
  }

  /** Its control, if that is a plain number, which has no rate. */
  public Optional<Control> plainControl(Problem problem) {
    return parts.values().stream()
        .map(part -> problem.controls().get(part.control()))
        .filter(Control::isPlain)
        .findAny();
  }

  /** The names of its controls, for messages. */
  public String label() {
    return parts.values().stream().map(Part::name).collect(Collectors.joining(", "));
  }

  public boolean holds(int control) {
    return parts.values().stream().anyMatch(part -> part.control() == control);
  }

  /** Ω along an axis in rad/ns, slice by slice. */
  public double[] rates(Pulse pulse, DriveAxis axis) {
    Part part = parts.get(axis);
    return part == null
        ? new double[pulse.grid().slices()]
        : Arrays.stream(pulse.waveform(part.control())).map(u -> u * part.gain() + 0.0).toArray();
  }

  /** The pulse with Ω_x + iΩ_y times exp(i angle), for a channel that has both. */
  public Pulse turned(Pulse pulse, double angle) {
    double[] x = rates(pulse, DriveAxis.X);
    double[] y = rates(pulse, DriveAxis.Y);
    Pulse turned = pulse;
    for (Map.Entry<DriveAxis, Part> part : parts.entrySet()) {
      double axis = part.getKey() == DriveAxis.X ? angle : angle - Math.PI / 2;
      turned =
          turned.withWaveform(
              part.getValue().control(),
              IntStream.range(0, x.length)
                  .mapToDouble(
                      k -> (x[k] * Math.cos(axis) - y[k] * Math.sin(axis)) / part.getValue().gain())
                  .toArray());
    }
    return turned;
  }

  /** The largest √(Ω_x² + Ω_y²). */
  public double peak(Pulse pulse) {
    double[] x = rates(pulse, DriveAxis.X);
    double[] y = rates(pulse, DriveAxis.Y);
    return IntStream.range(0, x.length).mapToDouble(k -> Math.hypot(x[k], y[k])).max().orElse(0);
  }

  private boolean completes(Channel other) {
    return isDrive()
        && sites.equals(other.sites)
        && transition.equals(other.transition)
        && modulation.equals(other.modulation)
        && Collections.disjoint(parts.keySet(), other.parts.keySet());
  }

  private Channel with(Channel other) {
    Map<DriveAxis, Part> both = new EnumMap<>(parts);
    both.putAll(other.parts);
    return new Channel(sites, transition, modulation, both);
  }

  /** A control on a carrier is no drive in this sense, since its amplitude is no Rabi rate. */
  private static Channel single(
      Control control, int index, Set<DriveAxis> axes, boolean anyTransition) {
    Modulation modulation = control.modulation();
    Map<List<Integer>, Matrix> bySites = new LinkedHashMap<>();
    control
        .operator()
        .terms()
        .forEach(term -> bySites.merge(term.sites(), term.matrix(), Matrix::plus));
    List<Matrix> matrices = List.copyOf(bySites.values());
    boolean local = bySites.keySet().stream().allMatch(sites -> sites.size() == 1);
    if (local && !matrices.isEmpty() && modulation.frequency() == 0) {
      for (Transition transition :
          anyTransition
              ? Transition.candidates(matrices.get(0))
              : List.of(new Transition.Oscillator())) {
        for (DriveAxis axis : axes) {
          OptionalDouble multiple = multiple(matrices, axis, transition);
          if (multiple.isPresent()) {
            Part part = new Part(index, control.name(), 2 * multiple.getAsDouble());
            return new Channel(
                control.operator().support(), transition, modulation, Map.of(axis, part));
          }
        }
      }
    }
    Part part = new Part(index, control.name(), 1);
    return new Channel(
        List.of(), new Transition.Oscillator(), modulation, Map.of(DriveAxis.X, part));
  }

  /** The c for which each site's matrix is c times an axis's operator. */
  private static OptionalDouble multiple(
      List<Matrix> matrices, DriveAxis axis, Transition transition) {
    OptionalDouble common = OptionalDouble.empty();
    for (Matrix matrix : matrices) {
      OptionalDouble own = axis.multipleIn(matrix, transition);
      if (own.isEmpty()
          || Math.abs(common.orElse(own.getAsDouble()) / own.getAsDouble() - 1) > SAME_FACTOR) {
        return OptionalDouble.empty();
      }
      common = own;
    }
    return common;
  }
}
