package org.pulsewright.dynamics.generator;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pulsewright.numerics.expression.Quadrature;
import org.pulsewright.numerics.linalg.Convolution;
import org.pulsewright.text.InputException;

/**
 * A real step response s as the linear map from a waveform, less its idle value, to a signal on
 * {@link SignalPieces}, with its adjoint. A slice of height 1 from t = 0 gives s(t) − s(t − slice).
 */
final class LineFilter {
  private final int terms;
  private final int slices;

  /** The numbers of a signal that lie before t = 0, where part of the delay is forgiven. */
  private final int early;

  /** Those of its whole pieces. */
  private final int whole;

  private final Convolution convolution;

  /** What each slice gives a last piece that is cut short; empty without one. */
  private final double[] last;

  private final boolean finite;

  /**
   * @param response is asked only for times that are not negative
   * @param corners of the response
   * @param advance see {@link Line}
   */
  LineFilter(
      UnaryOperator<double[]> response, double[] corners, double advance, SignalPieces pieces) {
    terms = pieces.terms();
    slices = pieces.pulse().slices();
    int lead = (int) Math.ceil(advance / pieces.pulse().step()) * pieces.perSlice();
    int count = pieces.count() - (pieces.endsShort() ? 1 : 0);
    early = lead * terms;
    whole = count * terms;
    int width = pieces.perSlice() * terms;
    double[] kernel =
        fit(
            response,
            corners,
            lead + count,
            i -> pieces.start(i - lead) + advance,
            i -> pieces.start(i - lead + 1) + advance);
    for (int i = kernel.length - 1; i >= width; i--) {
      kernel[i] -= kernel[i - width];
    }
    convolution = new Convolution(kernel, width, slices);
    IntToDoubleFunction lag = edge -> advance - pieces.pulse().start(edge);
    double[] edges = pieces.edges();
    double[] steps =
        fit(
            response,
            corners,
            pieces.endsShort() ? slices + 1 : 0,
            k -> edges[count] + lag.applyAsDouble(k),
            k -> edges[count + 1] + lag.applyAsDouble(k));
    last =
        IntStream.range(terms, steps.length)
            .mapToDouble(i -> steps[i - terms] - steps[i])
            .toArray();
    finite =
        Arrays.stream(kernel).allMatch(Double::isFinite)
            && Arrays.stream(last).allMatch(Double::isFinite);
  }

  /** The Legendre coefficients of the response on each of some stretches of time. */
  private double[] fit(
      UnaryOperator<double[]> response,
      double[] corners,
      int count,
      IntToDoubleFunction from,
      IntToDoubleFunction to) {
    UnaryOperator<double[]> causal =
        times -> {
          double[] values =
              response.apply(Arrays.stream(times).map(time -> Math.max(0, time)).toArray());
          Arrays.setAll(values, k -> times[k] < 0 ? 0 : values[k]);
          return values;
        };
    Quadrature nodes =
        new Quadrature(
            IntStream.range(0, count).mapToDouble(from).toArray(),
            IntStream.range(0, count).mapToDouble(to).toArray(),
            corners.length == 0 ? new double[] {0} : corners);
    double[] values = causal.apply(resolve(nodes, causal).points());
    double[] coefficients = new double[count * terms];
    for (int node = 0; node < values.length; node++) {
      for (int degree = 0; degree < terms; degree++) {
        coefficients[nodes.interval(node) * terms + degree] +=
            (2 * degree + 1)
                * nodes.weight(node)
                * SignalPieces.legendre(degree, nodes.position(node))
                * values[node];
      }
    }
    return coefficients;
  }

  /** {@link Quadrature#resolve} for a formula that a user wrote. */
  static Quadrature resolve(Quadrature nodes, UnaryOperator<double[]> formula) {
    try {
      return nodes.resolve(formula);
    } catch (ArithmeticException unresolved) {
      throw new InputException(
          "A strength or a line's response changes too fast to integrate over the pulse. Check the units in its formula.",
          unresolved);
    }
  }

  boolean isFinite() {
    return finite;
  }

  void add(double[] waveform, double factor, double[] signal) {
    double[] response = new double[early + whole];
    convolution.add(waveform, response);
    for (int i = 0; i < whole; i++) {
      signal[i] += factor * response[early + i];
    }
    for (int i = 0; i < last.length; i++) {
      signal[whole + i % terms] += factor * last[i] * waveform[i / terms];
    }
  }

  void addAdjoint(double[] bySignal, double factor, double[] byWaveform) {
    double[] byResponse = new double[early + whole];
    for (int i = 0; i < whole; i++) {
      byResponse[early + i] = factor * bySignal[i];
    }
    convolution.addAdjoint(byResponse, byWaveform);
    for (int i = 0; i < last.length; i++) {
      byWaveform[i / terms] += factor * last[i] * bySignal[whole + i % terms];
    }
  }
}
