package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.VaryingDrift;

/**
 * The affine map from a pulse's amplitudes to the {@link Coefficients} of each step, with its
 * adjoint.
 *
 * <p>A carrier or an envelope f(t) changes within a slice. Each pair of steps is then one step of
 * the fourth-order commutator-free Magnus method (Blanes and Moan, 2006): with x running from −1 to
 * 1 over the pair, f is held at ⟨f⟩ − 2⟨xf⟩ in the first and at ⟨f⟩ + 2⟨xf⟩ in the second.
 */
public final class CoefficientMap {
  /** Three-point Gauss-Legendre quadrature on [−1, 1]. */
  private static final double[] NODES = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};

  private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  private final TimeGrid grid;
  private final int stepsPerSlice;
  private final Coefficients limits;

  /** The control that each coefficient is a multiple of, or {@link GeneratorTerm#NONE}. */
  private final int[] controls;

  /** That multiple in each step. */
  private final double[][] factors;

  CoefficientMap(Problem problem, int stepsPerSlice) {
    this.stepsPerSlice = stepsPerSlice;
    grid = new TimeGrid(problem.grid().duration(), problem.grid().slices() * stepsPerSlice);
    limits = Coefficients.atLimits(problem);
    controls =
        IntStream.range(0, limits.size())
            .map(c -> c < problem.controls().size() ? c : GeneratorTerm.NONE)
            .toArray();
    factors = modulations(problem).stream().map(this::factors).toArray(double[][]::new);
  }

  /** The modulation of each coefficient. */
  public static List<Modulation> modulations(Problem problem) {
    return Stream.concat(
            problem.controls().stream().map(Control::modulation),
            problem.varyingDrifts().stream().map(VaryingDrift::modulation))
        .toList();
  }

  TimeGrid grid() {
    return grid;
  }

  /** One step, with every coefficient at its largest magnitude. */
  public Coefficients limits() {
    return limits;
  }

  /** Takes amplitudes in the order of {@link Pulse#toArray}. */
  public Coefficients apply(double[] amplitudes) {
    int steps = grid.slices();
    double[] values = new double[controls.length * steps];
    for (int c = 0; c < controls.length; c++) {
      double[] factor = factors[c];
      int first = controls[c] * (steps / stepsPerSlice);
      for (int slice = 0, step = 0; step < steps; slice++) {
        double amplitude = first < 0 ? 1 : amplitudes[first + slice];
        for (int end = step + stepsPerSlice; step < end; step++) {
          values[c * steps + step] = amplitude * factor[step];
        }
      }
    }
    return new Coefficients(values, steps);
  }

  /** Adds a gradient by the coefficients of these amplitudes to one by the amplitudes. */
  public void pullBack(double[] amplitudes, double[] byCoefficients, double[] byAmplitudes) {
    int steps = grid.slices();
    for (int c = 0; c < controls.length; c++) {
      double[] factor = factors[c];
      int first = controls[c] * (steps / stepsPerSlice);
      for (int slice = 0, step = 0; first >= 0 && step < steps; slice++) {
        for (int end = step + stepsPerSlice; step < end; step++) {
          byAmplitudes[first + slice] += byCoefficients[c * steps + step] * factor[step];
        }
      }
    }
  }

  private double[] factors(Modulation modulation) {
    double[] held = new double[grid.slices()];
    if (modulation.isNone()) {
      Arrays.fill(held, 1);
      return held;
    }
    double segment = grid.duration() / (modulation.envelope().size() - 1);
    for (int step = 0; step < held.length; step += 2) {
      double centre = grid.start(step + 1);
      double end = grid.start(step + 2);
      double from = grid.start(step);
      // The quadrature is cut at the envelope's corners.
      for (int corner = (int) (from / segment) + 1; from < end; corner++) {
        double to = Math.min(end, corner * segment);
        for (int i = 0; i < NODES.length; i++) {
          double time = (from + to + NODES[i] * (to - from)) / 2;
          double share =
              WEIGHTS[i] * (to - from) / (4 * grid.step()) * modulation.at(time, grid.duration());
          double x = (time - centre) / grid.step();
          held[step] += share * (1 - 2 * x);
          held[step + 1] += share * (1 + 2 * x);
        }
        from = to;
      }
    }
    return held;
  }
}
