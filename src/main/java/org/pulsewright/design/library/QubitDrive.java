package org.pulsewright.design.library;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

/**
 * The one or two controls that rotate a site's qubit about axes of the equator, whatever their
 * scale and direction.
 */
final class QubitDrive {
  private static final double NEGLIGIBLE = 1e-9;

  /** A control at amplitude u adds u·(x X + y Y)/2 on levels 0 and 1. */
  private record Axis(int control, double x, double y) {
    double length() {
      return Math.hypot(x, y);
    }

    double cross(double otherX, double otherY) {
      return x * otherY - y * otherX;
    }
  }

  private final int site;
  private final List<Axis> axes;

  private QubitDrive(int site, List<Axis> axes) {
    this.site = site;
    this.axes = axes;
  }

  /** Prefers controls that touch few sites. Empty where no control can rotate the site. */
  static Optional<QubitDrive> of(Problem problem, int site) {
    List<Control> controls = problem.controls();
    List<Axis> candidates =
        IntStream.range(0, controls.size())
            .boxed()
            .sorted(Comparator.comparingInt(c -> controls.get(c).operator().support().size()))
            .flatMap(control -> axis(problem, control, site).stream())
            .toList();
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Axis first = candidates.get(0);
    Stream<Axis> second =
        candidates.stream().filter(other -> !isAlong(first, other.x(), other.y())).limit(1);
    return Optional.of(new QubitDrive(site, Stream.concat(Stream.of(first), second).toList()));
  }

  Stream<Integer> controls() {
    return axes.stream().map(Axis::control);
  }

  int firstControl() {
    return axes.get(0).control();
  }

  /** The pulse with this drive's controls set to play Rabi frequencies about x and y, in rad/ns. */
  Pulse play(Pulse pulse, double[] aboutX, double[] aboutY) {
    Axis a = axes.get(0);
    int slices = aboutX.length;
    double[] first = new double[slices];
    if (axes.size() == 1) {
      for (int k = 0; k < slices; k++) {
        if (!isAlong(a, aboutX[k], aboutY[k])) {
          throw new InputException(
              "Qubit %d can be driven about one axis only, and this pulse needs another. Give it both an X and a Y control."
                  .formatted(site + 1));
        }
        first[k] = (a.x() * aboutX[k] + a.y() * aboutY[k]) / (a.length() * a.length());
      }
      return pulse.withWaveform(a.control(), first);
    }
    Axis b = axes.get(1);
    double[] second = new double[slices];
    double determinant = a.cross(b.x(), b.y());
    for (int k = 0; k < slices; k++) {
      // Round-off in cos(π/2) must not put a one-sided control below zero.
      first[k] =
          isAlong(b, aboutX[k], aboutY[k]) ? 0 : -b.cross(aboutX[k], aboutY[k]) / determinant;
      second[k] =
          isAlong(a, aboutX[k], aboutY[k]) ? 0 : a.cross(aboutX[k], aboutY[k]) / determinant;
    }
    return pulse.withWaveform(a.control(), first).withWaveform(b.control(), second);
  }

  /** Why a control's waveform alone does not set its term, as the library's shapes assume. */
  static Optional<String> obstacle(Problem problem, int index) {
    Control control = problem.controls().get(index);
    if (control.constant() || !control.modulation().isNone()) {
      return Optional.of("is constant or has a frequency or an envelope");
    }
    if (control.operator().terms().isEmpty() || !problem.isLinearIn(index)) {
      return Optional.of("acts through a formula");
    }
    return control.idle() == 0 ? Optional.empty() : Optional.of("is not zero when idle");
  }

  private static boolean isAlong(Axis axis, double x, double y) {
    return Math.abs(axis.cross(x, y)) <= 1e-12 * axis.length() * Math.hypot(x, y);
  }

  private static Optional<Axis> axis(Problem problem, int index, int site) {
    Control control = problem.controls().get(index);
    List<Operator.Term> touching =
        control.operator().terms().stream().filter(term -> term.sites().contains(site)).toList();
    if (control.min() == control.max()
        || obstacle(problem, index).isPresent()
        || touching.stream().anyMatch(term -> term.sites().size() > 1)) {
      return Optional.empty();
    }
    Matrix local = new Operator(touching).on(List.of(site), problem.sites());
    Axis axis = new Axis(index, 2 * local.re(1, 0), 2 * local.im(1, 0));
    double aboutZ = Math.abs(local.re(0, 0) - local.re(1, 1));
    return aboutZ < NEGLIGIBLE * axis.length() ? Optional.of(axis) : Optional.empty();
  }
}
