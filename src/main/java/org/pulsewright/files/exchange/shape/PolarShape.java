package org.pulsewright.files.exchange.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Pulse;

/**
 * The rows of a shaped pulse.
 *
 * @param amplitudes as fractions of the full scale
 * @param phases in rad
 * @param lengths in proportion to how long each row lasts
 */
@SuppressWarnings("ArrayRecordComponent") // Shapes are never compared, and stay in this package.
record PolarShape(double[] amplitudes, double[] phases, double[] lengths) {
  private static final double TURN = 2 * Math.PI;

  /** Rows of equal length. */
  static PolarShape even(double[] amplitudes, double[] phases) {
    double[] lengths = new double[amplitudes.length];
    Arrays.fill(lengths, 1);
    return new PolarShape(amplitudes, phases, lengths);
  }

  /** A channel's waveform, with its peak as the full scale and phases from 0 to 2π. */
  static PolarShape of(Channel channel, Pulse pulse) {
    double[] x = channel.rates(pulse, DriveAxis.X);
    double[] y = channel.rates(pulse, DriveAxis.Y);
    double peak = channel.peak(pulse);
    double[] amplitudes = new double[x.length];
    double[] phases = new double[x.length];
    Arrays.setAll(amplitudes, k -> peak == 0 ? 0 : Math.hypot(x[k], y[k]) / peak);
    Arrays.setAll(phases, k -> (Math.atan2(y[k], x[k]) + TURN) % TURN);
    return even(amplitudes, phases);
  }

  static double[] each(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  int rows() {
    return amplitudes.length;
  }

  double largest() {
    return Arrays.stream(amplitudes).map(Math::abs).max().orElseThrow();
  }

  /** The real and the imaginary part of the mean of a·exp(iφ) over time. */
  private double[] mean() {
    double total = Arrays.stream(lengths).sum();
    return Stream.of(Signal.cartesian(amplitudes, phases))
        .mapToDouble(part -> Steps.of(lengths, part).area() / total)
        .toArray();
  }

  /** |mean of a·exp(iφ)|, which is 1 for a square pulse at full scale. */
  double integral() {
    double[] mean = mean();
    return Math.hypot(mean[0], mean[1]);
  }

  /** Whether the rows have one phase, or two opposite ones. */
  boolean hasOneAxis(double tolerance) {
    double axis =
        IntStream.range(0, rows())
            .boxed()
            .max(Comparator.comparingDouble(k -> Math.abs(amplitudes[k])))
            .map(k -> phases[k])
            .orElseThrow();
    return IntStream.range(0, rows())
        .allMatch(k -> Math.abs(amplitudes[k] * Math.sin(phases[k] - axis)) < tolerance);
  }

  /** The signal, for a duration in ns and the Rabi rate at full scale in rad/ns. */
  Signal signal(String source, double duration, double fullScale) {
    double[][] xy = Signal.cartesian(amplitudes, phases);
    return new Signal(
        source,
        Map.of(
            DriveAxis.X, Steps.of(lengths, xy[0]).lasting(duration).times(fullScale),
            DriveAxis.Y, Steps.of(lengths, xy[1]).lasting(duration).times(fullScale)));
  }
}
