package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pulsewright.model.Input;
import org.pulsewright.model.Line;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.expression.Expression.Variable;

/**
 * The affine map from the waveforms to the signals that the system receives, on {@link
 * SignalPieces}, with its adjoint. Threads may share it.
 */
final class ReceivedSignals {
  /**
   * A response's derivative is a central difference over this share of σ, which follows jumps too.
   */
  private static final double DIFFERENCE = 1e-3;

  /** A signal gains factor times a control's waveform after a filter. */
  private record Path(Variable signal, int control, LineFilter filter, double factor) {}

  /** One part of a line's response, with an error moved by so many σ. */
  private record Part(int line, boolean imaginary, int error, double sigmas) {}

  private final Problem problem;
  private final SignalPieces pieces;
  private final Set<Variable> wanted;
  private final double[] point;
  private final Map<Part, LineFilter> filters = new HashMap<>();
  private final List<Path> paths = new ArrayList<>();

  /**
   * @param wanted {@link Input.Signal}s and {@link Strengths.SignalSlope}s
   * @param point the ε of the first uncertainties
   */
  ReceivedSignals(Problem problem, SignalPieces pieces, Set<Variable> wanted, double[] point) {
    this.problem = problem;
    this.pieces = pieces;
    this.wanted = wanted;
    this.point = point;
    for (Variable variable : wanted) {
      if (variable instanceof Strengths.SignalSlope slope) {
        double width = 2 * DIFFERENCE * problem.errorCouplings().get(slope.error()).sigma();
        addPaths(slope, slope.control(), slope.error(), DIFFERENCE, 1 / width);
        addPaths(slope, slope.control(), slope.error(), -DIFFERENCE, -1 / width);
      } else {
        addPaths(variable, ((Input.Signal) variable).control(), GeneratorTerm.NONE, 0, 1);
      }
    }
  }

  /** The same at other values of the errors. */
  ReceivedSignals at(double[] other) {
    boolean fixed = problem.lines().stream().allMatch(line -> line.response().shifts().isEmpty());
    return fixed ? this : new ReceivedSignals(problem, pieces, wanted, other);
  }

  /** x + iy passes as one signal, so x gains −Im s · y, and y gains Im s · x. */
  private void addPaths(Variable signal, int control, int error, double sigmas, double factor) {
    Line line = problem.lineOf(control).orElse(null);
    if (line == null) {
      return;
    }
    int index = problem.lines().indexOf(line);
    paths.add(new Path(signal, control, filter(new Part(index, false, error, sigmas)), factor));
    if (line.response().isComplex()) {
      int inPhase = line.controls().indexOf(control);
      int partner =
          inPhase >= 0
              ? line.quadratures().get(inPhase)
              : line.controls().get(line.quadratures().indexOf(control));
      paths.add(
          new Path(
              signal,
              partner,
              filter(new Part(index, true, error, sigmas)),
              inPhase >= 0 ? -factor : factor));
    }
  }

  private LineFilter filter(Part part) {
    Line line = problem.lines().get(part.line);
    if (!line.response().shifts().isEmpty()
        && !filters.containsKey(part)
        && line.response().runsAway(problem.endTime(), shift -> shift(shift, part))) {
      throw new OutsideDomainException(part.line, problem, point);
    }
    LineFilter filter =
        filters.computeIfAbsent(
            part,
            missing ->
                new LineFilter(
                    times -> line.response().at(times, part.imaginary, shift -> shift(shift, part)),
                    line.response().corners(),
                    line.advance(),
                    pieces));
    if (!filter.isFinite()) {
      throw new OutsideDomainException(
          "The response of line " + (part.line + 1), "", problem, point);
    }
    return filter;
  }

  private double shift(Variable shift, Part part) {
    double sum = 0;
    for (int j = 0; j < problem.uncertainties().size(); j++) {
      Uncertainty error = problem.uncertainties().get(j);
      if (Strengths.shifts(error, shift)) {
        sum +=
            (j < point.length ? point[j] : 0) + (j == part.error ? part.sigmas * error.sigma() : 0);
      }
    }
    return sum;
  }

  /** A signal of zeros for each variable. */
  Map<Variable, double[]> allocate() {
    Map<Variable, double[]> signals = new HashMap<>();
    wanted.forEach(variable -> signals.put(variable, new double[pieces.count() * pieces.terms()]));
    return signals;
  }

  /** Takes amplitudes in the order of {@link Pulse#toArray}. */
  Map<Variable, double[]> apply(double[] amplitudes) {
    int slices = problem.grid().slices();
    Map<Variable, double[]> signals = allocate();
    signals.forEach(
        (variable, values) -> {
          if (variable instanceof Input.Signal signal) {
            int sent = unfiltered(signal);
            double idle = problem.controls().get(signal.control()).idle();
            for (int piece = 0; piece < pieces.count(); piece++) {
              values[piece * pieces.terms()] =
                  piece < sent
                      ? amplitudes[signal.control() * slices + piece / pieces.perSlice()]
                      : idle;
            }
          }
        });
    double[] waveform = new double[slices];
    for (Path path : paths) {
      double idle = problem.controls().get(path.control).idle();
      for (int k = 0; k < slices; k++) {
        waveform[k] = amplitudes[path.control * slices + k] - idle;
      }
      path.filter.add(waveform, path.factor, Objects.requireNonNull(signals.get(path.signal)));
    }
    return signals;
  }

  /** Adds a gradient by the signals to one by the amplitudes. */
  void pullBack(Map<Variable, double[]> bySignals, double[] byAmplitudes) {
    int slices = problem.grid().slices();
    bySignals.forEach(
        (variable, values) -> {
          if (variable instanceof Input.Signal signal) {
            for (int piece = 0, sent = unfiltered(signal); piece < sent; piece++) {
              byAmplitudes[signal.control() * slices + piece / pieces.perSlice()] +=
                  values[piece * pieces.terms()];
            }
          }
        });
    for (Path path : paths) {
      double[] byWaveform = new double[slices];
      path.filter.addAdjoint(
          Objects.requireNonNull(bySignals.get(path.signal)), path.factor, byWaveform);
      for (int k = 0; k < slices; k++) {
        byAmplitudes[path.control * slices + k] += byWaveform[k];
      }
    }
  }

  /** How many of the first pieces hold the waveform as it is sent: none behind a line. */
  private int unfiltered(Input.Signal signal) {
    return problem.lineOf(signal.control()).isPresent()
        ? 0
        : problem.grid().slices() * pieces.perSlice();
  }
}
