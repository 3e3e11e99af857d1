package org.pulsewright.design.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.SignalRange;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Eigensystem;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * What the eigenstates of the constant drift suggest for a guess: the frequencies at which a
 * control drives transitions, and the constant amplitudes at which it makes coupled levels cross.
 */
final class DriftSpectrum {
  /** Larger systems are not diagonalised, and suggest nothing. */
  private static final int LARGEST_DIMENSION = 128;

  /** A coupling counts if it can turn a state by this many radians during the pulse. */
  private static final double LEAST_ANGLE = 0.1;

  /** The importance of a level that the target does not involve, where one that it does has 1. */
  private static final double LEAST_IMPORTANCE = 0.05;

  private static final int MOST_KEPT = 24;

  /**
   * @param frequency at which the control's amplitude must oscillate, in rad/ns
   * @param coupling the magnitude of the control's matrix element
   */
  record Transition(double frequency, double coupling, double importance) {}

  /**
   * @param amplitudes one, or one on each side of idle at which the same two levels cross. Held for
   *     half the time each, those two cancel an offset of the control, as an echo does
   */
  record Resonance(int control, List<Double> amplitudes, double importance) {}

  private final Problem problem;
  private final double duration;
  private final List<Matrix> operators = new ArrayList<>();
  private final List<ControlScan> scans = new ArrayList<>();
  private final SignalRange range;
  private final List<List<Transition>> transitions = new ArrayList<>();
  private final List<Resonance> resonances;
  private final double[] energies;
  private final double[] importance;

  DriftSpectrum(Problem problem) {
    this.problem = problem;
    duration = problem.grid().duration();
    range = new SignalRange(problem);
    int size = problem.sites().dimension() <= LARGEST_DIMENSION ? problem.sites().dimension() : 0;
    importance = new double[size];
    energies = size == 0 ? new double[0] : diagonalise();
    List<Resonance> found = new ArrayList<>();
    for (int control = 0; control < problem.controls().size(); control++) {
      List<Transition> driven = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          addTransition(control, i, j, driven);
          addResonance(control, i, j, found);
        }
      }
      transitions.add(
          distinct(
              driven,
              Transition::importance,
              (a, b) -> Math.abs(a.frequency - b.frequency) * duration < 1));
    }
    resonances = distinct(found, Resonance::importance, this::alike);
  }

  /** The most important first. */
  List<Transition> transitions(int control) {
    return transitions.get(control);
  }

  /** The most important first. */
  List<Resonance> resonances() {
    return resonances;
  }

  /** Somewhat more than the largest distance from idle at which a control has a resonance. */
  double reach(int control) {
    return resonances.stream()
        .filter(resonance -> resonance.control == control)
        .flatMap(resonance -> resonance.amplitudes.stream())
        .mapToDouble(
            amplitude -> 1.3 * Math.abs(amplitude - problem.controls().get(control).idle()))
        .max()
        .orElse(0);
  }

  private double[] diagonalise() {
    Eigensystem drift = Eigensystem.of(problem.constantDrift().dense(problem.sites()));
    Matrix toEigenbasis = drift.vectors().dagger();
    Function<Operator, Matrix> inEigenbasis =
        operator -> toEigenbasis.times(operator.dense(problem.sites())).times(drift.vectors());
    for (int control = 0; control < problem.controls().size(); control++) {
      operators.add(inEigenbasis.apply(range.slope(control)));
      scans.add(new ControlScan(problem, range, control, inEigenbasis));
    }
    addImportance(toEigenbasis.times(problem.target().inputs(problem.sites())));
    if (problem.target() instanceof Target.Isometry isometry) {
      addImportance(toEigenbasis.times(isometry.outputs(problem.sites())));
    }
    return drift.values();
  }

  private void addImportance(Matrix kets) {
    for (int level = 0; level < kets.rows(); level++) {
      for (int ket = 0; ket < kets.columns(); ket++) {
        importance[level] += Math.pow(magnitude(kets, level, ket), 2) / 2;
      }
    }
  }

  private void addTransition(int index, int i, int j, List<Transition> driven) {
    Control control = problem.controls().get(index);
    double coupling = magnitude(operators.get(index), i, j);
    double frequency =
        Math.abs(energies[i] - energies[j] - Math.abs(control.modulation().frequency()));
    double angle = coupling * control.limit() * duration;
    if (!control.constant()
        && angle > LEAST_ANGLE
        && frequency < Math.min(problem.shaping().bandwidth(), Math.PI / problem.grid().step())) {
      driven.add(new Transition(frequency, coupling, importance(i, j, angle)));
    }
  }

  private void addResonance(int index, int i, int j, List<Resonance> found) {
    double gap = energies[i] - energies[j];
    if (gap * duration < Math.PI) {
      return;
    }
    double driven = 0;
    for (int other = 0; other < operators.size(); other++) {
      driven +=
          other == index
              ? 0
              : problem.controls().get(other).limit() * magnitude(operators.get(other), i, j);
    }
    // The importance of each crossing, by its amplitude.
    NavigableMap<Double, Double> crossings = new TreeMap<>();
    for (ControlScan.Crossing crossing : scans.get(index).crossings(i, j, gap)) {
      double coupling = driven + crossing.coupling();
      // Where the coupling is as large as the gap, the levels mix without any help.
      if (coupling * duration > LEAST_ANGLE && coupling < gap) {
        crossings.put(crossing.amplitude(), importance(i, j, coupling * duration));
      }
    }
    double idle = problem.controls().get(index).idle();
    List<Map.Entry<Double, Double>> nearest =
        Stream.of(crossings.higherEntry(idle), crossings.lowerEntry(idle))
            .filter(Objects::nonNull)
            .toList();
    if (nearest.size() == 2 && !problem.controls().get(index).constant()) {
      found.add(
          new Resonance(
              index,
              nearest.stream().map(Map.Entry::getKey).toList(),
              Math.max(nearest.get(0).getValue(), nearest.get(1).getValue())));
    }
    nearest.forEach(
        each -> found.add(new Resonance(index, List.of(each.getKey()), each.getValue())));
  }

  private double importance(int i, int j, double angle) {
    return (LEAST_IMPORTANCE + importance[i] + importance[j]) * Math.min(1, angle);
  }

  private boolean alike(Resonance a, Resonance b) {
    double rate = problem.controls().get(a.control).isPlain() ? range.spread(a.control) : 1;
    return a.control == b.control
        && a.amplitudes.size() == b.amplitudes.size()
        && Math.abs(a.amplitudes.get(0) - b.amplitudes.get(0)) * rate * duration < 1;
  }

  private static <T> List<T> distinct(
      List<T> all, ToDoubleFunction<T> importance, BiPredicate<T, T> alike) {
    List<T> kept = new ArrayList<>();
    for (T each : all.stream().sorted(Comparator.comparingDouble(importance).reversed()).toList()) {
      if (kept.size() < MOST_KEPT && kept.stream().noneMatch(other -> alike.test(each, other))) {
        kept.add(each);
      }
    }
    return kept;
  }

  private static double magnitude(Matrix matrix, int row, int column) {
    return Math.hypot(matrix.re(row, column), matrix.im(row, column));
  }
}
